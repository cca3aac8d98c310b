// The scenarios and outcomes of a dilemma with chances, in words.
import type { Dilemma, Outcome } from '../../../wasm/src/types.js';
import { amount } from './clauses.js';

/** As in "where Icy and Late(bus) hold". */
export const scenarioText = ({ scenarios }: Dilemma, position: number): string =>
  scenarios?.[position]?.where ?? '';

/** Empty where all is certain. */
export function scenarioOfTimeline(dilemma: Dilemma, timeline: number): string {
  const scenario = dilemma.timelines[timeline]?.scenario;
  return scenario === undefined ? '' : scenarioText(dilemma, scenario);
}

const rounded = (value: number): string =>
  value.toLocaleString('en', {
    maximumFractionDigits: 3,
    useGrouping: false,
    signDisplay: 'negative',
  });

export const outcomeText = ({ least, most }: Outcome): string =>
  amount('', [rounded(least), rounded(most)]);

/** A chance that is nearly 1 is not shown as a certainty. */
export function chanceText(chance: number): string {
  if (chance > 0.9995 && chance < 1 - 1e-12) return 'over 99.9%';
  if (chance < 1e-6) return 'under 0.0001%';
  return chance.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 3 });
}
