// What each clause of double effect asks, and which cell of the table is open.
import type { ClauseName, Dilemma, Standing } from '../../../wasm/src/ethics-types.js';

export const CLAUSES: Record<ClauseName, { word: string; demand: string }> = {
  C1: { word: 'allowed', demand: 'The agent believes that the option is not forbidden.' },
  C2: { word: 'worth it', demand: 'The net utility exceeds the threshold.' },
  C3a: { word: 'good meant', demand: 'The good that is intended outweighs the harm.' },
  C3b: { word: 'harm not meant', demand: 'No bad effect is intended.' },
  C4: { word: 'not a means', demand: 'No bad effect is a means to a good one.' },
  C5: { word: 'no better way', demand: 'No allowed option does the same good with less harm.' },
};

export const STANDINGS: Record<Standing, { sign: string; tone: string }> = {
  met: { sign: '✓', tone: 'good' },
  failed: { sign: '✗', tone: 'bad' },
  undecided: { sign: '?', tone: 'warn' },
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
