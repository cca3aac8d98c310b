// The theories of a judgement, and which cell of its tables is open.
import type {
  Assessment,
  Clause,
  Dilemma,
  DilemmaFinding,
  JudgedOption,
  Permission,
  Question,
  Standing,
  Theory,
} from '../../../wasm/src/types.js';

export const STANDINGS: Record<Standing, { sign: string; tone: string; verb: string }> = {
  met: { sign: '✓', tone: 'good', verb: 'meets' },
  failed: { sign: '✗', tone: 'bad', verb: 'fails' },
  undecided: { sign: '?', tone: 'warn', verb: 'may or may not meet' },
};

const PERMISSIONS: Record<Permission, { sign: string; tone: string }> = {
  permitted: STANDINGS.met,
  'not permitted': STANDINGS.failed,
  undecided: STANDINGS.undecided,
};

export const INTENDED: Record<Question['answer'], string> = {
  proved: 'yes',
  refuted: 'no',
  unknown: 'undecided',
};

export const BESIDE_THE_POINT = { sign: '–', tone: 'muted' };

/** Double effect has no say over doing nothing, though its clauses would refuse that. */
export function permissionOf(assessment: Assessment | undefined) {
  const { standing = 'undecided', applies = true } = assessment ?? {};
  return applies
    ? { ...PERMISSIONS[standing], text: standing }
    : { ...BESIDE_THE_POINT, text: 'does not apply' };
}

/** With a true minus sign, and both ends where the text leaves it open. */
export function amount(numeral: string, [least, most] = [numeral, numeral]): string {
  return (least === most ? least : `${least} to ${most}`).replaceAll('-', '−');
}

export const netOf = (judged: JudgedOption | undefined): string =>
  amount(judged?.net ?? '', judged?.net_bounds);

/** "the doctrine of double effect (DDE)" */
export const fullName = ({ name, title }: Theory): string => (title ? `${title} (${name})` : name);

export const isInaction = ({ options, timelines }: Dilemma, position: number): boolean =>
  timelines[options[position]?.timeline ?? -1]?.option === null;

/** The option `nothing` is doing nothing. */
export function optionName(dilemma: Dilemma, position: number): string {
  const { option = '', english = option } = dilemma.options[position] ?? {};
  return isInaction(dilemma, position) ? 'doing nothing' : english;
}

/** Of the plans that were found, only the best. */
export const shownOptions = ({ options, plans }: Dilemma): number[] =>
  plans?.shown ?? [...options.keys()];

export function standingText({ plans }: Dilemma, theory: Theory, position: number): string {
  const { options, best, contenders } = theory;
  const isBest = options.length > 1 && best.includes(position) && contenders.length === 0;
  const { text } = permissionOf(options[position]);
  if (plans?.complete === false) return isBest ? 'best so far' : `${text} so far`;
  return isBest ? 'permitted, most ethical' : text;
}

/** By utility alone, with doing nothing in its place. That has no position unless it is an option. */
export function rankedOptions(dilemma: Dilemma) {
  const shown = new Set(shownOptions(dilemma));
  const positions = dilemma.ranking.filter((position) => shown.has(position));
  const ranked: { position?: number; name: string; net: string }[] = positions.map((position) => ({
    position,
    name: optionName(dilemma, position),
    net: netOf(dilemma.options[position]),
  }));
  if (!positions.some((position) => isInaction(dilemma, position))) {
    const firstLoss = ranked.findIndex(({ net }) => net.startsWith('−'));
    ranked.splice(firstLoss < 0 ? ranked.length : firstLoss, 0, {
      name: 'doing nothing',
      net: '0',
    });
  }
  return ranked;
}

/** Positions from 0. Without a clause, the option as a whole is open. */
export interface Detail {
  theory: number;
  option: number;
  clause?: number;
  /** Among the proofs and countermodels of the clause. */
  finding?: number;
}

/** As a link stores it: "0", "0.4" or "0.4.1", and "0.4.1@2" under a theory after the first. */
export function writeDetail({ theory, option, clause, finding }: Detail): string {
  const cell = [option, clause, finding].filter((part) => part !== undefined).join('.');
  return theory > 0 ? `${cell}@${theory}` : cell;
}

/** What does not fit the dilemma gives way to its best option, or else its first. */
export function readDetail(text: string | undefined, dilemma: Dilemma): Detail {
  const [, cell, theory = '0'] = /^(\d+(?:\.\d+){0,2})(?:@(\d+))?$/.exec(text ?? '') ?? [];
  const [option = -1, clause, finding] = cell?.split('.').map(Number) ?? [];
  const assessment = dilemma.theories?.[Number(theory)]?.options[option];
  if (!assessment) return { theory: 0, option: dilemma.best[0] ?? shownOptions(dilemma)[0] ?? 0 };
  const whole = { theory: Number(theory), option };
  return assessment.clauses[clause ?? -1] ? { ...whole, clause, finding } : whole;
}

export interface Evidence extends Pick<DilemmaFinding, 'proof' | 'model'> {
  name: string;
}

/** The findings about the agent, first those that go against the option, and then the clause's own proof. */
export function evidenceFor(
  { questions, findings, derivations }: Dilemma,
  clause: Clause,
): Evidence[] {
  const positions = new Set(clause.questions.map((question) => questions[question]?.finding));
  const adverse = clause.clause === 'C3b' ? 'proved' : 'refuted';
  const isAdverse = ({ status }: DilemmaFinding) => Number(status === adverse);
  const aboutAgent = findings
    .filter((_, position) => positions.has(position))
    .sort((left, right) => isAdverse(right) - isAdverse(left))
    .map(({ proof, model }) => ({ proof, model, name: proof ? 'Proof' : 'Countermodel' }));
  const derivation = derivations?.[clause.derivation ?? -1];
  return derivation ? [...aboutAgent, { proof: derivation.proof, name: 'The clause' }] : aboutAgent;
}
