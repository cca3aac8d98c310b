// An order of worlds, which a model lists by pairs, as a rank for each world. The best is 1.
import type { Draft } from './draft.js';

/** `standpoint` is the world whose order it is, if each has its own. That comes first. */
export function ranksOf({ members, entries }: Draft, head: string, standpoint?: string): number[] {
  const pairs = entries.filter((entry) => entry.head === head && entry.world === standpoint);
  const isUnsaid = standpoint !== undefined && pairs.length === 0;
  const heights = members.worlds.map((world, position) => {
    if (world === standpoint) return -1;
    const above = pairs.filter(({ tuple }) => tuple[1] === world && tuple[0] !== standpoint);
    return isUnsaid ? position : above.length;
  });
  return heights.map((own) => new Set(heights.filter((other) => other <= own)).size);
}

export function withRanks(draft: Draft, head: string, ranks: number[], standpoint?: string): Draft {
  const ranked = draft.members.worlds.map((name, place) => ({ name, rank: ranks[place] ?? 0 }));
  const pairs = ranked.flatMap((better) =>
    ranked
      .filter(({ rank }) => better.rank < rank)
      .map(({ name }) => ({ head, world: standpoint, tuple: [better.name, name] })),
  );
  const others = draft.entries.filter((entry) => entry.head !== head || entry.world !== standpoint);
  return { ...draft, entries: [...others, ...pairs] };
}
