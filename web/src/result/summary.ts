// A result in a word and a sentence, for the page and the exports.
import type { Answer, Declaration, Reason, Result, Statement } from '../../../wasm/src/types.js';
import { count, listed } from '../shared/words.js';
import type { Narrowed } from './evidence.js';

export interface Summary {
  word: string;
  tone: 'good' | 'bad' | 'warn' | 'plain';
  sentence: string;
}

const REASONS: Record<Reason, string> = {
  timeout: 'Time ran out before a proof or a countermodel was found.',
  memory: 'Memory ran out before a proof or a countermodel was found.',
  stopped: 'The search was stopped.',
  exhausted: 'The search ended with neither a proof nor a countermodel.',
};

export function summarize(result: Narrowed): Summary {
  if (result.status === 'error') {
    const { line, column, message } = result.error ?? {};
    return { word: 'Error', tone: 'bad', sentence: `Line ${line}, column ${column}: ${message}` };
  }
  if (result.dilemma) {
    const sentence = result.dilemma.verdict;
    if (result.dilemma.plans?.complete === false)
      return { word: 'Best so far', tone: 'warn', sentence };
    return result.dilemma.contenders.length > 0
      ? { word: 'Not settled', tone: 'warn', sentence }
      : { word: 'Judged', tone: 'plain', sentence };
  }
  if (result.status === 'unknown') {
    const sentence = result.answers?.length
      ? `The search was cut short after ${count(result.answers.length, 'answer')}.`
      : REASONS[result.reason ?? 'exhausted'];
    return { word: 'Unknown', tone: 'warn', sentence };
  }
  if (result.status === 'refuted' && result.causation?.settles_goal && !result.answers) {
    return {
      word: 'Refuted',
      tone: 'bad',
      sentence: 'The conclusion is false in the course of events.',
    };
  }
  if (result.status === 'refuted') {
    const sentence = result.answers
      ? 'No answer follows from the assumptions.'
      : result.assumptions?.length
        ? 'The conclusion does not follow from the assumptions.'
        : 'The formula is not valid: it can be false.';
    return { word: 'Refuted', tone: 'bad', sentence };
  }
  return { word: 'Proved', tone: result.contradictory ? 'warn' : 'good', sentence: why(result) };
}

function why({ contradictory, indefinite, answers, answers_complete, assumptions }: Narrowed) {
  if (contradictory) return 'But the assumptions are contradictory, so anything follows.';
  if (indefinite?.kind === 'unnamed')
    return 'There is an answer, but the problem has no name for it.';
  if (indefinite) return 'There is an answer, but the assumptions do not settle which it is.';
  if (answers?.length) {
    const others = answers_complete ? 'and there are no others' : 'and there may be others';
    return `${count(answers.length, 'answer')}, ${others}.`;
  }
  return assumptions?.length
    ? 'The conclusion follows from the assumptions.'
    : 'The formula is valid: it needs no assumptions.';
}

export function contradictionSentence(labels: string[]): string {
  return labels.length === 1
    ? `The assumption ${listed(labels)} contradicts itself.`
    : `The assumptions ${listed(labels)} contradict each other.`;
}

type Bound = Pick<Answer, 'bindings' | 'and_later' | 'and_earlier'>;

/** Which other times are answers too. */
export function openSide({ and_later, and_earlier }: Bound, variable: string): string | undefined {
  if (and_later?.includes(variable)) return 'and later';
  return and_earlier?.includes(variable) ? 'and earlier' : undefined;
}

/** "x = joe, t = t2 and later" */
export function answerText(answer: Bound): string {
  return Object.entries(answer.bindings)
    .map(([name, term]) => `${name} = ${term} ${openSide(answer, name) ?? ''}`.trimEnd())
    .join(', ');
}

/** As in "t is a time and n is a number." */
export function sortsSentence(variables: NonNullable<Statement['sorts']>): string {
  return `${listed(variables.map(({ variable, sort }) => `${variable} is a ${sort}`))}.`;
}

/** All the lines of a dilemma, whose verdict cites them by number. */
export function inLineOrder(assumptions: Statement[], declarations: Declaration[]) {
  return [...assumptions, ...declarations].sort((left, right) => left.line - right.line);
}

/** The labels of the assumptions that no proof of the result needs. */
export function unusedIn(result: Result | undefined): Set<string> {
  if (!result || result.counterfactual) return new Set();
  const proofs = [result, ...(result.answers ?? [])].flatMap(({ proof }) => proof ?? []);
  const used = new Set(proofs.flatMap((proof) => proof.used));
  return new Set(proofs[0]?.unused.filter((label) => !used.has(label)));
}
