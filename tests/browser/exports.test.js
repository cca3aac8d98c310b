// Each export holds what the page shows.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outlineOf } from '../../web/src/export/outline.js';
import { plainText } from '../../web/src/export/text.js';
import { textLink, useSite, verdict } from './harness.js';
import { fragment } from './hosts.js';
import { typeset } from './latex.js';
import { downloaded, replaceText } from './playground.js';

const site = useSite();

const example = (name) => readFileSync(`web/examples/${name}.gn`, 'utf8');
const squeezed = (text) => text.replace(/\s+/g, '');
const exported = async (page, format) => (await downloaded(page, `Export as ${format}`)).text;

/** The words of a saved picture, and those of its lines that run over its edge. */
async function savedPicture(page, name) {
  const { text: source } = await downloaded(page, name);
  const viewer = await site.newPage();
  await viewer.goto(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(source)}`);
  return viewer.evaluate(() => {
    const edge = document.documentElement.getBoundingClientRect();
    const lines = [...document.querySelectorAll('text')];
    const cutOff = lines.filter((line) => {
      const { right, bottom } = line.getBoundingClientRect();
      return right > edge.right || bottom > edge.bottom;
    });
    return { words: lines.map((line) => line.textContent).join(' '), cutOff: cutOff.length };
  });
}

/** Each selector must find something on the page, and all that it finds must be in the export. */
async function expectShown(page, selectors, text) {
  for (const selector of selectors) {
    await page.locator(selector).first().waitFor({ state: 'attached' });
    for (const shown of await page.locator(selector).allTextContents()) {
      expect(squeezed(text), selector).toContain(squeezed(shown));
    }
  }
}

const ALWAYS = ['gnomon-verdict p', 'gnomon-reading .statement > span > .formula'];
const HINTS = 'gnomon-hints li > span';
const MODEL = ['gnomon-model .reasons p', 'gnomon-model dd', '.values .statement > .formula'];

test.each([
  [
    'a proof',
    'title: Rain\nWet, Rains, Rains -> Cold |= Cold',
    ['.remark', '.fitch .formula', '.fitch .rule'],
  ],
  [
    'a countermodel',
    'Mortal(socrates), []p |= mortal(socrates) & p',
    [...MODEL, HINTS, 'gnomon-reading p'],
  ],
  [
    'a key with signs in its words',
    'Believes(a, p) |= p\nkey: p: 50% of \\it is <b>$x_1^2 & {y}</b>, a: A~#1',
    ['gnomon-model .reasons p'],
  ],
  ['a goal that holds elsewhere', '[]p |= p', ['gnomon-cube p']],
  ['textbook notation', '∃xFx |= ∀xFx', ['gnomon-hints p']],
  ['answers', example('10-answers/01-grandchildren'), ['.answers td .formula']],
  ['an open answer', '~B(a, t3, p)\nfind t: ~B(a, t, p)', ['.answers em']],
  ['alternatives', example('10-answers/04-one-of-two'), ['gnomon-result > ul li']],
  [
    'a counterfactual',
    example('08-necessity/04-counterfactual'),
    ['gnomon-result > p', 'gnomon-result .choices .spacer'],
  ],
  [
    'causes',
    example('11-causation/01-yale-shooting'),
    ['gnomon-causation dd', 'gnomon-timeline tbody th'],
  ],
  [
    'a dilemma',
    example('12-dilemmas/05-switch-or-brake'),
    ['.judgement tbody small', '.sentences li', 'gnomon-timeline tbody th'],
  ],
])('the text of %s has what the page shows, and its LaTeX compiles', async (_, text, selectors) => {
  const page = await site.open(textLink(text));
  const written = await exported(page, 'text');
  await expectShown(page, [...ALWAYS, ...selectors], written);
  expect(written).toContain('Calculus dcec, system');
  const latex = await exported(page, 'LaTeX');
  expect(latex).not.toMatch(/lualatex|\[U\+/);
  expect(typeset(latex)).toContain('Output written');
});

test('what a limit cut short is said', async () => {
  const result = JSON.parse(await exported(await site.open(textLink('p |= q')), 'JSON'));
  const cut_short = { parts: ['hints'], reason: 'timeout', text: 'Time ran out for the hints.' };
  expect(plainText('', outlineOf({ ...result, cut_short }, {}))).toContain(cut_short.text);
});

test('a saved countermodel has its things and names, the verdict, hints and settings', async () => {
  const page = await site.open(textLink('system: T\n∃xFx, Gc, □Hc |= ∀xFx'));
  const { words, cutOff } = await savedPicture(page, 'Save as SVG');
  await expectShown(page, [...ALWAYS, ...MODEL], words);
  expect(words).toMatch(/Things: \w/);
  expect(words).toContain('system T');
  expect(cutOff).toBe(0);

  await page.goto(site.server.url + textLink('Mortal(father(socrates)) |= mortal(socrates)'));
  await page.getByText('Hint, line').first().waitFor();
  const named = await savedPicture(page, 'Save as SVG');
  await expectShown(page, [...MODEL, HINTS], named.words);
  expect(named.words).toContain('father(');
});

test('the cube and the evidence of a clause are exported while they are open', async () => {
  const page = await site.open(
    `index.html${await fragment({ text: '[]p |= p', place: { cube: true } })}`,
  );
  await page.getByRole('img', { name: /The modal cube/ }).waitFor();
  expect(await exported(page, 'text')).toMatch(/- K4: refuted.*- T: proved, and in no weaker/s);

  const clause = { text: example('12-dilemmas/01-switch'), place: { detail: '0.2' } };
  await page.goto(`${site.server.url}index.html${await fragment(clause)}`);
  await verdict(page, /Judged/);
  await expectShown(
    page,
    ['gnomon-dilemma .note p', 'gnomon-proof .formula'],
    await exported(page, 'text'),
  );
});

test.each([
  ['(∃x)Fx, (x)(Fx ⊃ Gx) |= (∃x)Gx', /^4\. \| \| Fa ⊃ Ga +:∀E 2$/m],
  ['B(a, t1, p & q) |= B(a, t2, q)', /^2\. \| \| B\(a, t2, …\) +:AS$/m],
  ['p | q |= q | p', /^6\. \| q ∨ p +:∨E 1, 2-3, 4-5$/m],
])(
  'the proof of %s is numbered, in its notation, and is marked when pasted back',
  async (text, line) => {
    const page = await site.open(textLink(text));
    const [, proof] = /^The proof\n(.*?)\n\n/ms.exec(await exported(page, 'text'));
    expect(proof).toMatch(line);
    await replaceText(page, proof);
    await verdict(page.locator('gnomon-marks'), /Correct/);
  },
);

test('LaTeX keeps Cyrillic and Greek names, and says which engine sets them', async () => {
  const problem = 'title: Σωκράτης\nдано: Человек(сократ) & Αρετή(猫)\nprove Человек(сократ)';
  const latex = await exported(await site.open(textLink(problem)), 'LaTeX');
  for (const kept of ['{Σωκράτης}', '{дано}', '\\textit{Человек}', '\\textit{Αρετή}', '[U+732B]']) {
    expect(latex).toContain(kept);
  }
  expect(latex).toMatch(/^% !TeX program = lualatex/);
  const log = typeset(latex, 'lualatex');
  expect(log).toContain('Output written');
  expect(log).not.toContain('Missing character');
  expect(typeset(latex)).toContain('Output written');
});

test('the picture of a workspace has its task, its standing and its logic', async () => {
  const workspace = JSON.parse(readFileSync('tests/fixtures/workspaces/format-1.json'));
  const page = await site.open(`index.html${await fragment({ view: 'workspace', workspace })}`);
  await page.getByText('Solved.').waitFor();
  const { words, cutOff } = await savedPicture(page, 'Export SVG');
  await expectShown(page, ['gnomon-workspace > p', '.node .formula'], words);
  expect(words).toMatch(/Calculus \w+, system K.*Justifications allowed/);
  expect(cutOff).toBe(0);
});
