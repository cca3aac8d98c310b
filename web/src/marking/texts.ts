// The texts that the page writes for the prover to mark. docs/exercises.md has their format.
import type { ProblemDescription, Statement } from '../../../wasm/src/types.js';

const SET_HEADING = /^(?:[ \t]*(?:[#%].*)?\r?\n)*[ \t]*exercises[ \t]*:/i;
const EXERCISE_HEADING = /^[ \t]*exercise[ \t]*:/im;
const STUDENTS_PART = /^[ \t]*(?:student|answer[ \t]*\d+)[ \t]*:[^]*/im;

/** A guess, for what to show until the prover has read the text. */
export const looksLikeSet = (text: string): boolean =>
  SET_HEADING.test(text) && EXERCISE_HEADING.test(text);

/** Its address must not be passed on, since it may have solutions that students are not to see. */
export const mayKeepSolutionsBack = (text: string): boolean =>
  looksLikeSet(text) &&
  /^\s*feedback\s*:\s*off/im.test(text) &&
  /^[\s#%]*solution\s*:/im.test(text);

export const withoutWork = (set: string): string => set.replace(STUDENTS_PART, '');

export const titleOfSet = (set: string): string =>
  /^[ \t]*exercises[ \t]*:(.*)/im.exec(set)?.[1]?.trim() || 'Exercises';

export const hasWork = (text: string): boolean => looksLikeSet(text) && STUDENTS_PART.test(text);

export const studentIn = (handIn: string): string =>
  /^[ \t]*student[ \t]*:(.*)/im.exec(handIn)?.[1]?.trim() ?? '';

/** What the student wrote, without the headings. */
export const answerRows = (handIn: string): string[] =>
  handIn
    .slice(withoutWork(handIn).length)
    .split('\n')
    .filter((row) => !/^\s*($|student\s*:|answer\s*\d+\s*:\s*$)/i.test(row));

const asRows = (text: string) => (text === '' || text.endsWith('\n') ? text : `${text}\n`);

export const withRow = (proof: string, row: string): string => `${asRows(proof.trimEnd())}${row}\n`;

export function withWork(set: string, student: string, work: string[]): string {
  const answers = work.map((text, i) => (text.trim() ? `answer ${i + 1}:\n${text}\n` : ''));
  return `${asRows(set)}student: ${student}\n${answers.join('')}`;
}

export function premiseRows(assumptions: Statement[] = []): string {
  return assumptions
    .map(({ formula, global }) => `${formula}  :${global ? 'AX' : 'PR'}\n`)
    .join('');
}

export function proofToWrite(problem: ProblemDescription): string {
  const title = problem.name && `title: ${problem.name}\n`;
  return `${title}${problem.to_prove ?? ''}\nproof:\n${premiseRows(problem.assumptions)}`;
}

export function setOf(problems: ProblemDescription[]): string {
  return [
    'exercises: Problem set\n# The rules are "all", "basic", or a list such as "basic, MT, DS".\nrules: all\nhints: on\n# An exercise may also have "ask: table", "ask: model", "ask: either" and "points: 5".\n',
    ...problems.map((problem) => `exercise: ${problem.name}\n${problem.to_prove ?? ''}`),
    '# exercise: Dogs\n# symbolise: Every dog barks.\n# key: D(x): x is a dog\n# key: B(x): x barks\n# solution: ∀x (D(x) → B(x))\n',
  ].join('\n');
}
