// What the workspace asks of the prover: to read one formula, and to judge one step.
//
// Only the prover's own printing of a formula ever goes into a problem. Whatever is typed into a
// node, it therefore cannot add an assumption or change the logic of a step.
import type { Prover } from '../../../wasm/src/prover.js';
import type { Justification, Result, Statement } from '../../../wasm/src/types.js';
import { type Logic, WHOLE_CALCULUS } from './workspace.js';

export type Reading = { statement: Statement; hints: string[] } | { error: string };

export interface Step {
  premises: string[];
  claim: string;
  by: string;
  /** In seconds. */
  timeout: number;
}

export interface Judgement {
  /** "other-rule" is a claim that follows, though the chosen justification does not show it. */
  kind: 'follows' | 'other-rule' | 'refuted' | 'undecided' | 'error';
  result: Result;
  /** Whether the justification was still being tried when time ran out. */
  cutShort?: boolean;
}

const WHOLE: Justification = {
  id: WHOLE_CALCULUS,
  title: 'The whole calculus',
  explanation: 'Any rules, any number of times.',
};

const header = ({ calculus, system }: Logic) => `calculus: ${calculus}\nsystem: ${system}\n`;

/** The label that a step's problem gives to the premise in this position. */
export const premiseLabel = (position: number) => `premise_${position}_`;

/** A copy of a step's proof or model that calls its premises by these labels. */
export function withLabels(evidence: unknown, labels: string[]): unknown {
  const relabel = (text: string) =>
    text.replace(/\bpremise_(\d+)_\b/g, (own, position: string) => labels[Number(position)] ?? own);
  return JSON.parse(JSON.stringify(evidence), (_, value: unknown) =>
    typeof value === 'string' ? relabel(value) : value,
  );
}

/** From the narrowest to the whole calculus. */
export async function listJustifications(prover: Prover, logic: Logic): Promise<Justification[]> {
  const { problems } = await prover.describe(`${header(logic)}prove p`);
  const asSentence = (clause: string) => `${clause.replace(/^./, (first) => first.toUpperCase())}.`;
  const rules = problems[0]?.justifications ?? [];
  return [...rules.map((rule) => ({ ...rule, explanation: asSentence(rule.explanation) })), WHOLE];
}

export async function readFormula(prover: Prover, logic: Logic, typed: string): Promise<Reading> {
  const line = typed.replace(/[\s\u0085]+/g, ' ').trim();
  if (line === '') return { error: 'There is no formula yet.' };
  // As an assumption it shows any statement that it trails, and as a goal any that it leads.
  const [asGoal, asBoth] = await Promise.all([
    prover.describe(`${header(logic)}prove ${line}`),
    prover.describe(`${header(logic)}formula: ${line}\nprove ${line}`),
  ]);
  const error = asGoal.problems.flatMap((problem) => problem.errors)[0];
  if (error) return { error: error.message };

  const [problem, ...others] = asBoth.problems;
  if (!problem?.goal || problem.assumptions.length !== 1 || others.length > 0) {
    return { error: 'Write one formula here, and nothing else.' };
  }
  if (problem.goal.plain.endsWith('…')) return { error: 'This is too long for a workspace.' };
  return { statement: problem.goal, hints: asGoal.problems[0]?.hints.map((h) => h.message) ?? [] };
}

async function attempt(prover: Prover, logic: Logic, step: Step, signal: AbortSignal) {
  const lines = [
    ...(step.by === WHOLE_CALCULUS ? [] : [`by: ${step.by}`]),
    ...step.premises.map((premise, i) => `${premiseLabel(i)}: ${premise}`),
    `prove ${step.claim}`,
  ];
  const text = header(logic) + lines.join('\n');
  const [result] = await prover.prove(text, { timeout: step.timeout, signal });
  if (!result) throw new Error('The prover gave no result.');
  return result;
}

/** `step.by` must be one of listJustifications, and its formulas from readFormula. */
export async function judgeStep(
  prover: Prover,
  logic: Logic,
  step: Step,
  signal: AbortSignal,
): Promise<Judgement> {
  const kinds = {
    proved: 'follows',
    refuted: 'refuted',
    unknown: 'undecided',
    error: 'error',
  } as const;
  const result = await attempt(prover, logic, step, signal);
  if (result.status !== 'unknown' || step.by === WHOLE_CALCULUS) {
    return { kind: kinds[result.status], result };
  }
  const whole = await attempt(prover, logic, { ...step, by: WHOLE_CALCULUS }, signal);
  const kind = whole.status === 'proved' ? 'other-rule' : kinds[whole.status];
  return { kind, result: whole, cutShort: result.reason !== 'exhausted' };
}
