// Where nodes and arrows are drawn: in ranks, where the user put them, or in one column.
import dagre from '@dagrejs/dagre';
import { inReadingOrder, type Node, type Point } from './workspace.js';

export interface Size {
  width: number;
  height: number;
}
export type Box = Point & Size;
export type SizeOf = (node: Node) => Size;

export interface Arrow {
  premise: Node;
  claim: Node;
  /** As SVG path data. */
  path: string;
}

export interface Layout extends Size {
  boxes: Map<number, Box>;
  arrows: Arrow[];
}

const MARGIN = 20;
const RANK_GAP = 52;
const COLUMN_GAP = 22;
/** Beside a column, for its arrows. */
export const GUTTER = 48;
/** Ranking takes too long past this many nodes and arrows, and the result cannot be read. */
const MOST_TO_RANK = 400;

export function suitsRanks(nodes: Node[]): boolean {
  return nodes.reduce((count, node) => count + 1 + node.from.length, 0) <= MOST_TO_RANK;
}

/** Ranks are centred in `room`. */
export function graphLayout(nodes: Node[], sizeOf: SizeOf, room = 0): Layout {
  return nodes.some((node) => node.at) ? asPlaced(nodes, sizeOf) : ranked(nodes, sizeOf, room);
}

/** Like a numbered proof, for narrow screens and large graphs. */
export function columnLayout(nodes: Node[], sizeOf: SizeOf): Layout {
  const boxes = new Map<number, Box>();
  let y = MARGIN / 2;
  for (const node of inReadingOrder(nodes)) {
    boxes.set(node.id, { ...sizeOf(node), x: GUTTER, y });
    y += sizeOf(node).height + COLUMN_GAP;
  }
  return withArrows(nodes, boxes, (from, to) => {
    const start = from.y + from.height * 0.7;
    const end = to.y + to.height * 0.35;
    // Longer arrows swing wider, so that they clear the shorter ones.
    const lane = Math.max(4, GUTTER - 12 - Math.sqrt(end - start) * 1.3);
    return (
      `M${GUTTER},${start} Q${lane},${start} ${lane},${start + 14} ` +
      `V${end - 14} Q${lane},${end} ${GUTTER - 8},${end} H${GUTTER}`
    );
  });
}

function ranked(nodes: Node[], sizeOf: SizeOf, room: number): Layout {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ ranksep: RANK_GAP, nodesep: 20, marginx: MARGIN, marginy: MARGIN });
  for (const node of nodes) graph.setNode(`${node.id}`, { ...sizeOf(node) });
  for (const [premise, claim] of rankingEdges(nodes)) graph.setEdge(`${premise}`, `${claim}`, {});
  dagre.layout(graph);

  const shift = Math.max(0, (room - (graph.graph().width ?? 0)) / 2);
  const boxes = new Map(
    nodes.map((node) => {
      const { x, y, width, height } = graph.node(`${node.id}`);
      return [node.id, { x: x - width / 2 + shift, y: y - height / 2, width, height }];
    }),
  );
  return withArrows(nodes, boxes, (from, to, { premise, claim }) => {
    // Of dagre's points, those at the ranks that an arrow passes keep it clear of other nodes.
    const { points } = graph.edge(`${premise.id}`, `${claim.id}`);
    const passed = points.slice(1, -1).filter((_, i) => i % 2 === 1);
    const via = passed.flatMap(({ x, y }) => [-30, 30].map((dy) => ({ x: x + shift, y: y + dy })));
    return downwards(from, via, to);
  });
}

/** The arrows, and unseen ones that hold a claim without premises below the assumptions. */
function rankingEdges(nodes: Node[]): [number, number][] {
  const assumptions = nodes.filter((node) => node.kind === 'assumption').map((node) => node.id);
  return nodes.flatMap((node) => {
    const above = node.kind === 'claim' && node.from.length === 0 ? assumptions : node.from;
    return above.map((id): [number, number] => [id, node.id]);
  });
}

function asPlaced(nodes: Node[], sizeOf: SizeOf): Layout {
  let bottom = Math.max(...nodes.map((node) => (node.at ? node.at.y + sizeOf(node).height : 0)));
  const boxes = new Map<number, Box>();
  for (const node of nodes) {
    const corner = node.at ?? { x: MARGIN, y: bottom + RANK_GAP };
    if (!node.at) bottom = corner.y + sizeOf(node).height;
    boxes.set(node.id, { ...corner, ...sizeOf(node) });
  }
  return withArrows(nodes, boxes, (from, to) => downwards(from, [], to));
}

function withArrows(
  nodes: Node[],
  boxes: Map<number, Box>,
  route: (from: Box, to: Box, ends: Omit<Arrow, 'path'>) => string,
): Layout {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const arrows = nodes.flatMap((claim) =>
    claim.from.flatMap((id) => {
      const [premise, from, to] = [byId.get(id), boxes.get(id), boxes.get(claim.id)];
      if (!premise || !from || !to) return [];
      return { premise, claim, path: route(from, to, { premise, claim }) };
    }),
  );
  const all = [...boxes.values()];
  const width = Math.max(0, ...all.map((box) => box.x + box.width)) + MARGIN / 2;
  const height = Math.max(0, ...all.map((box) => box.y + box.height)) + MARGIN;
  return { boxes, arrows, width, height };
}

export const footOf = (box: Box): Point => ({ x: box.x + box.width / 2, y: box.y + box.height });

/** From the foot of one box to the top of another, on the side that the arrow comes from. */
function downwards(from: Box, via: Point[], to: Box): string {
  const middle = to.x + to.width / 2;
  const lean = ((via.at(-1) ?? footOf(from)).x - middle) / 4;
  const x = middle + Math.max(-to.width / 3, Math.min(to.width / 3, lean));
  return `${curveThrough([footOf(from), ...via, { x, y: to.y - 8 }])} V${to.y}`;
}

export function curveThrough(points: Point[]): string {
  const segment = ({ x, y }: Point, i: number) => {
    const previous = points[i - 1];
    if (!previous) return `M${x},${y}`;
    const bend = Math.max(Math.abs(y - previous.y) / 2, y < previous.y ? 40 : 0);
    return `C${previous.x},${previous.y + bend} ${x},${y - bend} ${x},${y}`;
  };
  return points.map(segment).join(' ');
}
