// An example's file: a title, two sentences as comments, the problem, and lines for the tests.
//
//   title: Modus ponens
//   # What it teaches.
//   # What to change.
//   …
//   # expect: proved
//   # change: old text ==> new text ==> refuted

import { capitalized } from '../shared/words.js';

export interface Example {
  /** From its folder: "02-de_re" is "De re". */
  chapter: string;
  title: string;
  lesson: string;
  suggestion: string;
  /** What the editor is given. */
  text: string;
  /** One status for each problem. That of a `find` may list its answers: "proved [x = ann; x = joe]". */
  expected: string;
  /** The suggestion as edits, each with what it should give. */
  changes: { from: string; to: string; expected: string }[];
}

const FOR_TESTS = /^# (expect|change): (.*)\n?/gm;

export function readExample(path: string, file: string): Example {
  const [title = '', lesson = '', suggestion = ''] = file
    .split('\n', 3)
    .map((line) => line.replace(/^(title:|#)\s*/, ''));
  const chapter = (path.split('/').at(-2) ?? '').replace(/^\d+-/, '').replaceAll('_', ' ');
  const lines = [...file.matchAll(FOR_TESTS)];
  const valuesOf = (key: string) =>
    lines.flatMap((line) => (line[1] === key ? (line[2] ?? '') : []));
  return {
    chapter: capitalized(chapter),
    title,
    lesson,
    suggestion,
    text: `${file.replace(FOR_TESTS, '').trimEnd()}\n`,
    expected: valuesOf('expect').join(),
    changes: valuesOf('change').map((change) => {
      const [from = '', to = '', expected = ''] = change.replaceAll('\\n', '\n').split(/ ?==> ?/);
      return { from, to, expected };
    }),
  };
}
