// What is drawn of a model: the lines in each world, and the arrows that no cluster stands for.
import type { Picture } from '../../../wasm/src/types.js';

type Edge = Picture['edges'][number];

export interface Sketch {
  worlds: { name: string; lines: string[] }[];
  /** An arrow that goes both ways stands for two with the same labels. */
  edges: (Edge & { isTwoWay: boolean })[];
  clusters: NonNullable<Picture['clusters']>;
  path: number[];
}

export const idleAtoms = ({ worlds }: Picture): number =>
  worlds.reduce((sum, { idle_facts = 0 }) => sum + idle_facts, 0);

/** The listed arrows together with those that they imply. */
function allEdges({ edges, implied = [] }: Picture): Edge[] {
  return joined([...edges, ...implied]);
}

/** With one edge from a world to another. */
function joined(edges: Edge[]): Edge[] {
  const merged = new Map<string, Edge>();
  for (const { from, to, labels } of edges) {
    const before = merged.get(`${from} ${to}`)?.labels ?? [];
    merged.set(`${from} ${to}`, { from, to, labels: [...before, ...labels] });
  }
  return [...merged.values()].sort((one, other) => one.from - other.from || one.to - other.to);
}

type ModelEntry = [name: string, lines: string[]];

/** The whole model, of which a sketch may leave some out. */
export function modelEntries(picture: Picture): ModelEntry[] {
  const { sorts = [], functions, worlds, clusters = [] } = picture;
  const nameOf = (world: number) => worlds[world]?.name ?? '';
  const entries: ModelEntry[] = [
    ...sorts.map(({ title, elements }): ModelEntry => [title, elements]),
    ['Functions', functions],
    ...worlds.flatMap(({ name, facts, order, remarks = [] }): ModelEntry[] => [
      [`True at ${name}`, [...facts, ...order]],
      [`About ${name}`, remarks],
    ]),
    ...clusters.map(({ worlds, label }): ModelEntry => [worlds.map(nameOf).join(', '), [label]]),
    ...allEdges(picture).map(({ from, to, labels }): ModelEntry => [
      `${nameOf(from)} → ${nameOf(to)}`,
      labels,
    ]),
  ];
  return entries.filter(([, lines]) => lines.length > 0);
}

export function sketchOf(picture: Picture, showsAllAtoms: boolean): Sketch {
  const { clusters = [], path } = picture;
  const edges = allEdges(picture).filter(
    ({ from, to }) => !clusters.some(({ worlds }) => worlds.includes(from) && worlds.includes(to)),
  );
  return {
    worlds: picture.worlds.map((world) => ({
      name: world.name,
      lines: linesOf(world, showsAllAtoms),
    })),
    edges: withTwoWayArrows(edges),
    clusters,
    path,
  };
}

export function withTwoWayArrows(arrows: Edge[]): Sketch['edges'] {
  const edges = joined(arrows);
  const hasWayBack = ({ from, to, labels }: Edge) =>
    from !== to &&
    edges.some(
      (back) => back.from === to && back.to === from && back.labels.join() === labels.join(),
    );
  return edges
    .map((edge) => ({ ...edge, isTwoWay: hasWayBack(edge) }))
    .filter(({ from, to, isTwoWay }) => !isTwoWay || from < to);
}

export function linesOf(world: Picture['worlds'][number], showsAllAtoms: boolean): string[] {
  const { facts, key_facts = facts, idle_facts = 0, order, remarks = [] } = world;
  const atoms = showsAllAtoms ? [...facts] : [...key_facts];
  if (!showsAllAtoms && idle_facts > 0) atoms.push(`(${idle_facts} left out)`);
  return [...remarks, ...order, ...(atoms.length > 0 ? atoms : ['no atom is true'])];
}
