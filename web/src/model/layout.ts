// Where the worlds and arrows of a model go. It is loaded when the first model is drawn.
import dagre from '@dagrejs/dagre';
import type { Sketch } from './sketch.js';

export const FONT_SIZE = 15;
export const LABEL_SIZE = 13.5;
export const LINE_HEIGHT = 20;
export const FONT_FAMILY =
  "'Gnomon Text', 'Gnomon Symbols', 'STIX Two Text', Cambria, Georgia, serif";
export const LOOP_REACH = 24;

const PADDING = 12;
const MARGIN = 8;
/** A saved picture may be shown in a wider font than the one measured here. */
const SPARE = 1.05;
const CLUSTER_COLUMNS = 2;
const MOST_FACTS = 8;
const MOST_LABELS = 4;
const LONGEST_LINE = 52;
/** In letters. What is true at a world may be twice as long as a label. */
const SHORTER_LINES = [18, 10];

export interface Point {
  x: number;
  y: number;
}

/** Lines of text in a box, of which `x` and `y` are the middle. */
export interface Block extends Point {
  width: number;
  height: number;
  lines: string[];
}

export interface PlacedWorld extends Block {
  name: string;
  /** The labels of its arrow to itself. */
  loop?: Block;
}

export interface Arrow {
  from: number;
  to: number;
  isTwoWay: boolean;
  points: Point[];
  label: Block;
}

export interface Layout {
  width: number;
  height: number;
  worlds: PlacedWorld[];
  arrows: Arrow[];
  /** The frame round each cluster, with its label as its one line. */
  clusters: Block[];
}

export const worldTitle = (name: string, position: number) =>
  position === 0 ? `${name}, the actual world` : name;

/** The first layout that fits in `room`, with its text in ever shorter lines, or else the narrowest. */
export function layOut(sketch: Sketch, room: number): Layout {
  let layout = layOutWith(sketch, Infinity);
  for (const letters of SHORTER_LINES) {
    if (layout.width > room) layout = layOutWith(sketch, letters);
  }
  return layout;
}

function layOutWith({ worlds, edges, clusters }: Sketch, letters: number): Layout {
  const labelOf = (labels: string[]) =>
    block(wrapped(abridged(labels, MOST_LABELS), letters), LABEL_SIZE);
  const graph = new dagre.graphlib.Graph({ compound: clusters.length > 0 });
  graph.setGraph({ ranksep: 36, nodesep: 24, edgesep: 16, marginx: MARGIN, marginy: MARGIN });

  const boxes = worlds.map(({ name, lines: all }, position) => {
    const lines = wrapped(abridged(all, MOST_FACTS), 2 * letters);
    const text = block([worldTitle(name, position), ...lines], FONT_SIZE);
    const box = { name, lines, width: text.width + 2 * PADDING, height: text.height + PADDING };
    const labels = edges.find(({ from, to }) => from === position && to === position)?.labels;
    const loop = labels && labelOf(labels);
    // dagre's own loops are cramped, so a loop gets room beside its world instead.
    const beside = loop ? LOOP_REACH + 6 + loop.width : 0;
    const height = Math.max(box.height, loop?.height ?? 0);
    graph.setNode(`${position}`, { width: box.width + beside, height });
    return { box, loop, beside };
  });
  const between = edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to, labels, isTwoWay }) => {
      const label = labelOf(labels);
      graph.setEdge(`${from}`, `${to}`, { ...label, labelpos: 'c' });
      return { from, to, isTwoWay, label };
    });
  clusters.forEach((cluster, position) => addCluster(graph, cluster, `cluster ${position}`));
  dagre.layout(graph);

  const placed = boxes.map(({ box, loop, beside }, position): PlacedWorld => {
    const { x, y, width } = graph.node(`${position}`);
    const right = x + width / 2;
    return {
      ...box,
      x: x - beside / 2,
      y,
      loop: loop && { ...loop, x: right - loop.width / 2, y },
    };
  });
  const arrows = between.flatMap(({ from, to, isTwoWay, label }): Arrow[] => {
    const { points, x, y } = graph.edge(`${from}`, `${to}`) as Point & { points: Point[] };
    const via = points.slice(1, -1);
    const [start, end, first, last] = [placed[from], placed[to], via[0], via.at(-1)];
    if (!start || !end || !first || !last) return [];
    const route = [door(start, first), ...via, door(end, last)];
    return [{ from, to, isTwoWay, points: route, label: { ...label, x, y } }];
  });
  const { width = 0, height = 0 } = graph.graph();
  const frames = clusters.map(({ label }, position): Block => {
    const { x, y, width, height } = graph.node(`cluster ${position}`);
    return { x, y, width, height, lines: [label] };
  });
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  return { ...size, worlds: placed, arrows, clusters: frames };
}

/** Unseen arrows set its worlds in rows, and leave room for its label below them. */
function addCluster(
  graph: dagre.graphlib.Graph,
  { worlds, label }: Sketch['clusters'][number],
  id: string,
) {
  const foot = `${id} label`;
  graph.setNode(id, {});
  graph.setNode(foot, { width: block([label], LABEL_SIZE).width, height: 1 });
  graph.setParent(foot, id);
  worlds.forEach((world, place) => {
    graph.setParent(`${world}`, id);
    graph.setEdge(`${world}`, `${worlds[place + CLUSTER_COLUMNS] ?? foot}`, {});
  });
}

/** Where an arrow meets the top or the foot of a world, as nearly upright as it can. */
function door(world: Block, outside: Point): Point {
  const reach = world.width / 2 - PADDING;
  const lean = Math.max(-reach, Math.min(reach, outside.x - world.x));
  return { x: world.x + lean, y: world.y + (Math.sign(outside.y - world.y) * world.height) / 2 };
}

/** The table beside the picture has everything in full. */
function abridged(lines: string[], most: number): string[] {
  const rest = lines.length - most + 1;
  const kept = rest > 1 ? [...lines.slice(0, most - 1), `and ${rest} more`] : lines;
  return kept.map((line) =>
    line.length > LONGEST_LINE ? `${[...line].slice(0, LONGEST_LINE - 1).join('')}…` : line,
  );
}

/** Breaks at spaces. */
function wrapped(lines: string[], letters: number): string[] {
  return lines.flatMap((line) => {
    const parts: string[] = [];
    for (const word of line.split(' ')) {
      const last = parts.at(-1);
      if (last !== undefined && last.length + word.length < letters)
        parts[parts.length - 1] = `${last} ${word}`;
      else parts.push(word);
    }
    return parts;
  });
}

function block(lines: string[], size: number): Omit<Block, keyof Point> {
  const ruler = document.createElement('canvas').getContext('2d');
  if (ruler) ruler.font = `${size}px ${FONT_FAMILY}`;
  const widths = lines.map((line) => ruler?.measureText(line).width ?? (line.length * size) / 2);
  return {
    lines,
    width: Math.ceil(Math.max(...widths) * SPARE),
    height: lines.length * LINE_HEIGHT,
  };
}
