import { describe, expect, test } from 'vitest';
import { decodeLink, encodeLink, LARGEST_TEXT_BYTES } from '../../web/src/shared/link.ts';
import version1 from '../fixtures/page/link-v1.json';

const { fragment, state } = version1;
const plain = (text) => ({ text, settings: {}, place: {} });

test('a link of version 1 still opens', async () => {
  expect(await decodeLink(fragment)).toEqual(state);
});

test('a state comes back from a link of letters and digits', async () => {
  const own = {
    ...state,
    text: '𝒜 “é” \u2028 <b>\r\n%20 Z+/',
    view: 'workspace',
    workspace: { a: [1] },
  };
  const link = await encodeLink(own);
  expect(link).toMatch(/^#v1=[A-Za-z\d]+$/);
  expect(await decodeLink(link)).toEqual(own);
});

describe('a link survives', () => {
  test.each([
    ['a full stop', `${fragment}.`],
    ['a bracket and a comma', `${fragment}),`],
    ['escaping', fragment.replace('=', '%3D')],
    ['escaping twice', fragment.replace('=', '%253D')],
    ['a line break', `${fragment.slice(0, 40)}%0D%0A${fragment.slice(40)}`],
    ['tracking parameters', `${fragment}?utm_source=mail`],
  ])('%s', async (_, changed) => {
    expect(await decodeLink(changed)).toEqual(state);
  });
});

test('a link that is cut anywhere says so', async () => {
  for (let length = '#v1'.length; length < fragment.length; length++) {
    await expect(decodeLink(fragment.slice(0, length))).rejects.toThrow('cut off');
  }
});

test('a link that unpacks past the limit is refused', async () => {
  const link = await encodeLink(plain('p'.repeat(LARGEST_TEXT_BYTES + 1)));
  await expect(decodeLink(link)).rejects.toThrow('more than 16 MB');
});

test('a link from a later release says so', async () => {
  await expect(decodeLink('#v2=abc')).rejects.toThrow('newer');
});

test('fields that make no sense are dropped', async () => {
  const odd = {
    text: 'p',
    settings: { calculus: 'x', timeout: 1e9 },
    place: { step: -1 },
    view: 3,
  };
  expect(await decodeLink(await encodeLink(odd))).toEqual(plain('p'));
});

test.each([
  ['#text=p%20%E2%8A%A2%20p', 'p ⊢ p'],
  ['#text=p%2520%257C%253D%2520p', 'p |= p'],
  ['#text=prove%201+1=2', 'prove 1+1=2'],
  ['#text=p|=p% sure', 'p|=p% sure'],
])('%s holds plain text', async (link, text) => {
  expect(await decodeLink(link)).toEqual(plain(text));
});

test('plain text that is cut inside a character says so', async () => {
  await expect(decodeLink('#text=p%20%E2%8A')).rejects.toThrow('cut off');
});

test('another fragment is not a link', async () => {
  expect(await decodeLink('#section-2')).toBeUndefined();
});
