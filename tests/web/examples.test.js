// Each example gives the verdict that it states, and so does each change that it suggests.
import { describe, expect, test } from 'vitest';
import { course, WAYS_IN } from '../../web/src/gallery/course.ts';
import { ordersWorlds } from '../../web/src/shared/logics.ts';
import { asStated, results, verdicts } from './verdicts.js';

test('the course has at least thirty examples, each with a title of its own', () => {
  expect(course.length).toBeGreaterThanOrEqual(30);
  expect(new Set(course.map(({ title }) => title)).size).toBe(course.length);
});

test('each way in leads to an example', () => {
  const titles = course.map(({ title }) => title);
  expect(titles).toEqual(expect.arrayContaining(WAYS_IN.map(({ title }) => title)));
});

test('every proof of an example has a Fitch proof, if its system has such rules', () => {
  const proved = course
    .flatMap(({ text }) => results(text, '--fitch'))
    .filter((result) => !ordersWorlds(result))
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
