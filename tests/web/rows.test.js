import { expect, test } from 'vitest';
import { premiseTest, stepRows } from '../../web/src/proof/rows.ts';

const proof = {
  contexts: [
    { id: 1, parent: null },
    { id: 2, parent: 1 },
    { id: 3, parent: null },
  ],
  steps: [null, 2, 2, 1, 3, null].map((context, i) => ({
    id: i + 1,
    context,
    premises: i ? [i] : [],
  })),
};

const sketch = (rows) =>
  rows.map((row) => (row.step?.id ?? `[${row.hidden.join()}`) + ']'.repeat(row.closes)).join(' ');

test('boxes open and close around the steps of their contexts', () => {
  expect(sketch(stepRows(proof))).toBe('1 [ [ 2 3] 4] [ 5] 6');
});

test('a folded box holds the steps of the boxes inside it', () => {
  expect(sketch(stepRows(proof, new Set([2])))).toBe('1 [ [2,3] 4] [ 5] 6');
  expect(sketch(stepRows(proof, new Set([1, 2])))).toBe('1 [2,3,4] [ 5] 6');
});

test('a folded box is lit for a premise that it hides', () => {
  const rows = stepRows(proof, new Set([3]));
  expect(sketch(rows.filter(premiseTest(rows.at(-1))))).toBe('[5]');
});
