// What each clause of double effect asks, and which cell of the table is open.
import type { ClauseName, Dilemma, Standing } from '../../../wasm/src/types.js';

/** A demand completes "C1 asks that". */
export const CLAUSES: Record<ClauseName, { word: string; demand: string }> = {
  C1: { word: 'allowed', demand: 'the agent believe the option not to be forbidden' },
  C2: { word: 'worth it', demand: 'the net utility exceed the threshold' },
  C3a: { word: 'good meant', demand: 'the intended good outweigh the harm' },
  C3b: { word: 'harm not meant', demand: 'no bad effect be intended' },
  C4: { word: 'not a means', demand: 'no bad effect be a means to a good one' },
  C5: { word: 'no better way', demand: 'no allowed option do the same good with less harm' },
};

export const STANDINGS: Record<Standing, { sign: string; tone: string; verb: string }> = {
  met: { sign: '✓', tone: 'good', verb: 'meets' },
  failed: { sign: '✗', tone: 'bad', verb: 'fails' },
  undecided: { sign: '?', tone: 'warn', verb: 'may or may not meet' },
};

/** Positions from 0. Without a clause, the option's timeline is open. */
export interface Detail {
  option: number;
  clause?: number;
  /** Among the findings of the clause. */
  finding?: number;
}

/** As a link stores it: "0", "0.4" or "0.4.1". */
export function writeDetail({ option, clause, finding }: Detail): string {
  return [option, clause, finding].filter((part) => part !== undefined).join('.');
}

/** What does not fit the dilemma gives way to its best option, or else its first. */
export function readDetail(text: string | undefined, { options, best }: Dilemma): Detail {
  const [option, clause, finding] = /^\d+(\.\d+){0,2}$/.test(text ?? '')
    ? (text ?? '').split('.').map(Number)
    : [];
  if (option === undefined || !options[option]) return { option: best[0] ?? 0 };
  return clause !== undefined && options[option].clauses[clause]
    ? { option, clause, finding }
    : { option };
}
