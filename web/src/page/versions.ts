// A draft's earlier versions. Each is stored as the one change that leads back to it.
import { isRecord, type PageState, stateFrom } from '../shared/state.js';

/** In the later version, what stands from `from` to `to` was `old`. */
export interface Change {
  from: number;
  to: number;
  old: string;
}

export interface Version extends Change {
  /** When it was written, in milliseconds. */
  saved: number;
}

export function changeBetween(earlier: string, later: string): Change {
  const shorter = Math.min(earlier.length, later.length);
  let from = 0;
  while (from < shorter && earlier[from] === later[from]) from++;
  let tail = 0;
  while (from + tail < shorter && earlier.at(-1 - tail) === later.at(-1 - tail)) tail++;
  return { from, to: later.length - tail, old: earlier.slice(from, earlier.length - tail) };
}

export const undone = (later: string, { from, to, old }: Change): string =>
  later.slice(0, from) + old + later.slice(to);

/** What the reader has made, without how it is seen. */
export const workOf = ({ text, handIn, workspace }: PageState): string =>
  JSON.stringify({ text, handIn, workspace });

/** The state as it was `steps` versions ago. The versions are in the order of time. */
export function stateBefore(state: PageState, versions: Version[], steps: number): PageState {
  const json = versions.slice(versions.length - steps).reduceRight(undone, workOf(state));
  try {
    const { text, handIn, workspace } = stateFrom(JSON.parse(json)) ?? state;
    return { ...state, text, handIn, workspace };
  } catch {
    // Storage is anyone's to write.
    return state;
  }
}

export const isVersion = (value: unknown): value is Version =>
  isRecord(value) &&
  typeof value.old === 'string' &&
  [value.from, value.to, value.saved].every(Number.isInteger);
