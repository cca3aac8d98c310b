import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { keysOf, packed, unpacked } from '../../web/src/course/stored-answers.js';

const STORED = readFileSync('tests/fixtures/exercises/suspend-data.txt', 'utf8').trim();
const ANSWERS = new Map([
  ['Table', 'T T | T\ninvalid'],
  ['#2', '∀x (Dx → Bx)'],
]);

test('what a course system has kept opens whole', () => {
  expect(unpacked(STORED)).toEqual(ANSWERS);
  expect(unpacked(packed(ANSWERS))).toEqual(ANSWERS);
});

test('what was cut short is not taken for less work', () => {
  expect(() => unpacked(STORED.slice(0, 42))).toThrow();
});

test('an exercise goes by its name, unless it has none of its own', () => {
  expect(keysOf(['a', '', 'a', 'b'])).toEqual(['a', '#2', '#3', 'b']);
});
