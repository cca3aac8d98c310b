// Lays timelines side by side: one row for each fluent or event, one lane for each timeline.
import type { Entry, Glossary } from '../../../wasm/src/types.js';

/** A run of moments at which a fluent holds, or an event happens. */
export interface Stretch {
  first: number;
  last: number;
  /** The entries that start and end it. */
  start: Entry;
  end?: Entry;
}

export interface Row {
  name: string;
  english?: string;
  isEvent: boolean;
  lanes: Stretch[][];
  /** Whether the timelines disagree about it. */
  differs: boolean;
}

function extend(lane: Stretch[], entry: Entry, horizon: number): void {
  const [moment, kind] = entry;
  const latest = lane.at(-1);
  if (kind === 'initially' || kind === 'initiates') {
    lane.push({ first: kind === 'initially' ? 0 : moment + 1, last: horizon, start: entry });
  } else if (kind === 'terminates' && latest) {
    latest.last = moment;
    latest.end = entry;
  } else if (latest?.last === moment - 1) {
    latest.last = moment;
  } else {
    lane.push({ first: moment, last: moment, start: entry });
  }
}

const outline = (lane: Stretch[]) => lane.map(({ first, last }) => `${first}-${last}`).join();
const earliest = ({ lanes }: Row) => Math.min(...lanes.map((lane) => lane[0]?.first ?? Infinity));

/** Brings at(1), at(2) and so on together, where the first of them stands. */
function byFamily(rows: Row[]): Row[] {
  const families = new Map<string, Row[]>();
  for (const row of rows) {
    const name = row.name.replace(/\(.*/, '');
    const family = families.get(name) ?? [];
    family.push(row);
    families.set(name, family);
  }
  return [...families.values()].flat();
}

/** In the order in which things first happen or hold. Facts have no row. */
export function rowsOf({ terms, horizon }: Glossary, timelines: Entry[][]): Row[] {
  const rows = new Map<string, Row>();
  timelines.forEach((timeline, position) => {
    for (const entry of timeline) {
      const [, kind, subject] = entry;
      if (kind === 'fact') continue;
      const isEvent = kind === 'happens';
      const key = `${isEvent} ${subject}`;
      const name = terms[subject]?.text ?? '';
      const row = rows.get(key) ?? {
        name,
        english: terms[subject]?.english,
        isEvent,
        lanes: timelines.map(() => []),
        differs: false,
      };
      rows.set(key, row);
      extend(row.lanes[position] ?? [], entry, horizon);
    }
  });
  for (const row of rows.values()) row.differs = new Set(row.lanes.map(outline)).size > 1;
  return byFamily(
    [...rows.values()].sort(
      (left, right) =>
        earliest(left) - earliest(right) || Number(left.isEvent) - Number(right.isEvent),
    ),
  );
}

/** A fluent or an event as part of a sentence. The words of a key may be a whole clause. */
export function called(symbols: string, english?: string): string {
  return english ? `“${english}”` : symbols;
}

/** "holds from 4 to 6, initiated by hit(fay) (law death)" */
export function describeStretch({ terms, laws }: Glossary, stretch: Stretch): string {
  const { first, last, start, end } = stretch;
  const origin = ([, kind, , law, cause]: Entry) => {
    const verb = kind === 'initiates' ? 'initiated' : 'terminated';
    const event = cause === null ? undefined : terms[cause];
    const by = event ? `, ${verb} by ${called(event.text, event.english)}` : '';
    return law === null ? ', by choice' : `${by} (law ${laws[law]})`;
  };
  const when = first === last ? `at ${first}` : `from ${first} to ${last}`;
  const verb = start[1] === 'happens' ? 'happens' : 'holds';
  return `${verb} ${when}${origin(start)}${end ? origin(end) : ''}`;
}

/** The moments to number on an axis that has room for about `most`. */
export function ticks(horizon: number, most: number): number[] {
  const steps = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];
  const step = steps.find((size) => horizon / size < most) ?? horizon;
  return Array.from({ length: Math.floor(horizon / step) + 1 }, (_, index) => index * step);
}
