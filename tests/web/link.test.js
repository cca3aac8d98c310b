// The prover reads links: tests/core/teaching/link_test.cpp has the damaged ones.
import { expect, test } from 'vitest';
import { encodeLink } from '../../web/src/shared/link.ts';
import { stateFrom, stateOf } from '../../web/src/shared/state.ts';

test('a link has only letters and digits', async () => {
  expect(await encodeLink(stateOf('𝒜 “é” \u2028 <b>\r\n%20 Z+/'))).toMatch(/^#v1=[A-Za-z\d]+$/);
});

test('fields that make no sense are dropped', () => {
  const odd = {
    text: 'p',
    settings: { calculus: 'x', timeout: 1e9 },
    place: { step: -1 },
    view: 3,
  };
  expect(stateFrom(odd)).toEqual(stateOf('p'));
});
