// Each problem in the manual has the verdict that its page gives it, and each exercise can be done.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { asStated, gnomon, results, verdicts } from './verdicts.js';

const BLOCK = /^```(\w*)\n(.*?)^```\n((?:\n*<!--.*?-->\n)*)/gms;
/** One example is beyond the prover, and need not use up its time to show it. */
const LIMIT = ['--work', '20000000'];

const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
const blocks = pages.flatMap((page) =>
  [...readFileSync(`docs/${page}`, 'utf8').matchAll(BLOCK)].map(
    ([, kind, text, notes], position) => ({
      name: `${page}, block ${position + 1}`,
      page,
      kind,
      text,
      notes,
    }),
  ),
);
const ofKind = (...kinds) => blocks.filter(({ kind }) => kinds.includes(kind));
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, value]) => value);

describe.each(ofKind('gn'))('$name', ({ text, notes }) => {
  const stated = [
    ...found(notes, /expect: (.*) -->/g),
    ...found(text, / # (proved|refuted|unknown)/g),
  ].join(', ');

  test('has its verdict', () => {
    expect(asStated(verdicts(text, ...LIMIT), stated)).toBe(stated);
  });

  test.each(found(notes, /change: (.*) -->/g))('%s', (change) => {
    const [from, to, expected] = change.replaceAll('\\n', '\n').split(' ==> ');
    expect(text).toContain(from);
    expect(verdicts(text.replace(from, to))).toBe(expected);
  });
});

test.each(ofKind('clj', 'tptp'))('$name is proved', ({ text }) => {
  expect(results(text).map(({ status }) => status)).toEqual(['proved']);
});

test.each(ofKind('fitch'))('$name is a correct proof', ({ text }) => {
  expect(gnomon('mark', text)[0].status).toBe('correct');
});

test.each(ofKind('exercises', 'set'))('$name can be done', ({ text, notes }) => {
  const answers = notes.replace(/^\n*<!-- |-->\n$/g, '');
  const [{ exercises }] = gnomon('mark', `${text}\nstudent: Ann\n${answers}`);
  expect(exercises.map(({ status, hints }) => [status, hints ?? []])).toEqual(
    exercises.map(() => ['correct', []]),
  );
});

test.each(['O(Pays)', 'F(Smokes & ~Asks)'])('lesson 8 does not take %s alone', (half) => {
  const { text } = ofKind('exercises').find(({ page }) => page.includes('08-obligation'));
  const [{ exercises }] = gnomon('mark', `${text}\nstudent: Ann\nanswer 1:\n${half}`);
  expect(text).toContain(half);
  expect(exercises[0].status).toBe('faulty');
});

test.each(pages.filter((page) => page.startsWith('tutorial/')))(
  '%s has something to try, and an exercise',
  (lesson) => {
    const own = blocks.filter(({ page }) => page === lesson);
    expect(own.some(({ notes }) => notes.includes('change:'))).toBe(true);
    expect(own.at(-1).kind).toBe('exercises');
  },
);
