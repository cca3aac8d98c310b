// A model as it is being edited: its members and its tuples, and the rows that say so.
import type { Sheet, SheetEntry, SheetSymbol } from '../../../../wasm/src/types.js';

export type Realm = SheetSymbol['places'][number];
export type Draft = Pick<Sheet, 'members' | 'realms' | 'symbols' | 'entries'>;

/** In a function's tuple, whatever no other tuple has. */
const ANY_OTHER = '_';

export const isSameEntry = (one: SheetEntry, other: SheetEntry): boolean =>
  one.head === other.head && one.world === other.world && one.tuple.join() === other.tuple.join();

export const isAtWorlds = ({ role }: SheetSymbol): boolean =>
  ['predicate', 'equality', 'order', 'closer'].includes(role);

export function withEntries(draft: Draft, entries: SheetEntry[], isListed = true): Draft {
  const others = draft.entries.filter((old) => !entries.some((entry) => isSameEntry(entry, old)));
  return { ...draft, entries: isListed ? [...others, ...entries] : others };
}

export function valueOf({ entries }: Draft, head: string, args: string[]): string | undefined {
  const at = (wanted: string[]) =>
    entries.find(
      (entry) => entry.head === head && entry.tuple.slice(0, -1).join() === wanted.join(),
    );
  return (at(args) ?? at(args.map(() => ANY_OTHER)))?.tuple.at(-1);
}

export function withValue(draft: Draft, head: string, args: string[], value: string): Draft {
  const old = { head, tuple: [...args, valueOf(draft, head, args) ?? ''] };
  return withEntries(withEntries(draft, [old], false), [{ head, tuple: [...args, value] }]);
}

/** The pairs that put a new world last in each order that has been given. */
function belowAll({ members, symbols, entries }: Draft, newcomer: string): SheetEntry[] {
  return symbols.flatMap(({ role, head }) => {
    const pairsAt = (world?: string) =>
      members.worlds.map((old): SheetEntry => ({ head, world, tuple: [old, newcomer] }));
    const hasOrder = (world: string) =>
      entries.some((entry) => entry.head === head && entry.world === world);
    if (role === 'closer') return members.worlds.filter(hasOrder).flatMap(pairsAt);
    return role === 'ranks' ? pairsAt() : [];
  });
}

export function withNewMember(draft: Draft, realm: Realm): Draft {
  const members = draft.members[realm];
  let number = 0;
  const name = () => (realm === 'worlds' ? `w${number}` : `${number}`);
  while (members.includes(name())) number++;
  const grown = { ...draft, members: { ...draft.members, [realm]: [...members, name()] } };
  // A function that had a value for each argument needs one for the newcomer.
  const defaults = draft.symbols.flatMap(({ role, head, places, idle }) => {
    const others = places.slice(1).map(() => ANY_OTHER);
    if (role !== 'function' || idle || valueOf(draft, head, others) !== undefined) return [];
    return [{ head, tuple: [...others, draft.members[places.at(-1) ?? realm][0] ?? ''] }];
  });
  const last = realm === 'worlds' ? belowAll(draft, name()) : [];
  return withEntries(grown, [...defaults, ...last]);
}

/** What had it for a value takes the first that is left. */
export function withoutMember(draft: Draft, realm: Realm, member: string): Draft {
  const members = draft.members[realm].filter((each) => each !== member);
  const entries = draft.entries.flatMap((entry) => {
    const symbol = draft.symbols.find(({ head }) => head === entry.head);
    const place = entry.tuple.findIndex(
      (each, i) => each === member && symbol?.places[i] === realm,
    );
    if (realm === 'worlds' && entry.world === member) return [];
    if (place < 0) return [entry];
    const isValue = symbol?.role === 'function' && place === entry.tuple.length - 1;
    return isValue ? [{ ...entry, tuple: [...entry.tuple.slice(0, -1), members[0] ?? ''] }] : [];
  });
  return { ...draft, members: { ...draft.members, [realm]: members }, entries };
}

export const tupleText = (tuple: string[]): string =>
  tuple.length > 1 ? `(${tuple.join(',')})` : (tuple[0] ?? 'true');

/** docs/models.md has the format. */
export function rowsOf({ members, realms, symbols, entries }: Draft): string {
  const hasWorlds = realms.includes('worlds') || members.worlds.length > 1;
  const listed = new Set<Realm>(hasWorlds ? [...realms, 'worlds'] : realms);
  const rows = [...listed].map((realm) => `${realm}: ${members[realm].join(', ')}`);
  for (const symbol of symbols) {
    const { head, places } = symbol;
    for (const world of isAtWorlds(symbol) ? members.worlds : [undefined]) {
      const own = entries.filter((entry) => entry.head === head && entry.world === world);
      const list = own.map(({ tuple }) => tupleText(tuple)).join(', ');
      const start = world && hasWorlds ? `${head} at ${world}` : head;
      const isOwnName = symbol.role === 'function' && list === head;
      if (list && !isOwnName) rows.push(`${start}: ${list}`);
      else if (places.length === 0 && !hasWorlds) rows.push(`${start}: false`);
    }
  }
  return rows.join('\n') || `worlds: ${members.worlds.join(', ')}`;
}
