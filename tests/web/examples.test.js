// Each example gives the verdict that it states, and so does each change that it suggests.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { course } from '../../web/src/gallery/course.ts';
import { answerText } from '../../web/src/result/summary.ts';

function results(text, ...flags) {
  const options = { input: text, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const run = spawnSync(
    'build/bin/gnomon',
    ['prove', '-', '--json', '--timeout', '60', ...flags],
    options,
  );
  if (run.error) throw run.error;
  return run.stdout.trim().split('\n').map(JSON.parse);
}

const verdicts = (text) => results(text).map(verdict).join(', ');

/** Options are parted by ";", and an option's theories by "/". */
function judgement({ options, theories }) {
  const standing = ({ standing, clauses }) => {
    const failed = clauses.filter((clause) => clause.standing === 'failed');
    return failed.length > 0 ? `fails ${failed.map(({ clause }) => clause).join(' ')}` : standing;
  };
  const row = (_, option) => theories.map((theory) => standing(theory.options[option])).join(' / ');
  return options.map(row).join('; ');
}

function verdict({ status, answers = [], error, dilemma }) {
  if (dilemma) return judgement(dilemma);
  if (error) return `${error.line}:${error.column} ${error.message}`;
  return answers.length > 0 ? `${status} [${answers.map(answerText).sort().join('; ')}]` : status;
}

/** An example need not list its answers. */
const asStated = (found, stated) =>
  stated.includes('[') ? found : found.replace(/ \[.*?\](?=,|$)/g, '');

test('the course has at least thirty examples, each with a title of its own', () => {
  expect(course.length).toBeGreaterThanOrEqual(30);
  expect(new Set(course.map(({ title }) => title)).size).toBe(course.length);
});

test('every proof of an example has a Fitch proof', () => {
  const proved = course
    .flatMap(({ text }) => results(text, '--fitch'))
    .flatMap((result) => result.answers ?? result.counterfactual?.findings ?? result)
    .filter(({ proof }) => proof);
  expect(proved.length).toBeGreaterThan(30);
  expect(proved.filter(({ fitch }) => !fitch).map(({ goal }) => goal)).toEqual([]);
});

describe.each(course)('$title', ({ title, lesson, suggestion, text, expected, changes }) => {
  const heading = `title: ${title}\n# ${lesson}\n# ${suggestion}\n`;

  test('says what it teaches and what to change, and hides its verdict', () => {
    expect(text.slice(0, heading.length)).toBe(heading);
    expect(lesson).toMatch(/[.?]”?$/);
    expect(suggestion).toMatch(/[.?]”?$/);
    expect(text).not.toContain('expect:');
  });

  test(`gives ${expected}`, () => {
    expect(asStated(verdicts(text), expected)).toBe(expected);
  });

  test.each(changes)('gives $expected with $to for $from', ({ from, to, expected }) => {
    const problem = text.slice(heading.length);
    expect(problem).toContain(from);
    expect(asStated(verdicts(problem.replace(from, to)), expected)).toBe(expected);
  });
});
