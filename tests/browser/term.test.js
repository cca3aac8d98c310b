// Truth tables, models and sets for credit, as a student and a teacher meet them.
import { expect, test } from 'vitest';
import {
  eventually,
  scrollsSideways,
  seriousFindings,
  textLink,
  useSite,
  verdict,
} from './harness.js';
import { typeset } from './latex.js';
import { button, downloaded, prove, replaceText } from './playground.js';
import {
  buildModel,
  exercise,
  fillTable,
  refuteWithWorlds,
  TERM,
  tick,
  typeTheRest,
} from './term.js';

const site = useSite();
const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true };

async function sharedLink(page) {
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}

async function handIn(page, name) {
  await page.getByLabel('Your name').fill(name);
  return (await downloaded(page, 'Hand in as a file')).text;
}

async function markClass(teacher, text) {
  await button(teacher, 'Marking').click();
  const file = { name: 'work.txt', mimeType: 'text/plain', buffer: Buffer.from(text) };
  await teacher.locator('gnomon-class [type=file]').setInputFiles(file);
  await verdict(teacher, '1 row');
}

test('one exercise of each kind is set, done, handed in and read in the class table', async () => {
  const teacher = await site.open();
  await replaceText(teacher, TERM);
  await teacher.getByText('0 of 5 correct, 0 of 6 points').waitFor();
  const page = await site.newPage();
  await page.goto(await sharedLink(teacher));
  await fillTable(page);
  await verdict(page, 'The table and its verdict are right.');
  expect(await seriousFindings(page)).toEqual([]);
  await buildModel(page);
  await verdict(page, 'This is a countermodel');
  await refuteWithWorlds(page);
  await verdict(page, 'not one of system T. The arrow from w0 to w0 is missing');
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Add the missing arrows').click();
  await verdict(page, 'This is a countermodel');
  await typeTheRest(page);
  await page.getByText('5 of 5 correct, 6 of 6 points').waitFor();

  await page.reload();
  await exercise(page, 3, 'correct').click();
  expect(await tick(page, 'sees(w2, w2)').isChecked()).toBe(true);
  await markClass(teacher, await handIn(page, 'Ann Lee'));
  const row = teacher.getByRole('dialog').getByRole('row', { name: /Ann Lee/ });
  expect(await row.innerText()).toMatch(/(✓\s+){5}5\s+6/);
  await button(teacher, 'Ann Lee, Table: correct').click();
  await teacher
    .getByRole('dialog')
    .getByRole('button', { name: 'Row T F, P → Q: false' })
    .waitFor();
});

test('a grid works by touch, and a wrong cell lights those that it comes from', async () => {
  const set = 'exercises: t\nexercise: a\nask: table\n~(P & ~P) v (Q -> (R <-> (S & ~Q)))';
  const page = await site.open(textLink(set), PHONE);
  const cell = page.getByRole('button', { name: /^Row T T T T, connective 2/ });
  await cell.tap();
  await verdict(page, 'P is true and ¬P is false, so P ∧ ¬P is false');
  expect(await cell.getAttribute('aria-invalid')).toBe('true');
  expect(await page.locator('.source').count()).toBe(2);
  expect(await scrollsSideways(page)).toBe(false);
  await cell.tap();
  await verdict(page, 'All is right so far');
});

test('a wrong model is told why, and a value opens to its parts', async () => {
  const page = await site.open(textLink(TERM), PHONE);
  await buildModel(page);
  await tick(page, 'R(1, 0)').uncheck();
  await verdict(
    page,
    'Premise 1 is false because ∀x ∃y R(x, y) is false. For x = 1, ∃y R(1, y) is false.',
  );
  await page.getByRole('button', { name: /∀x ∃y R\(x, y\) false/ }).click();
  await page.getByRole('button', { name: /x = 1.*false/ }).waitFor();
  await tick(page, 'R(1, 1)').check();
  await page.getByRole('button', { name: /x = 1.*true/ }).waitFor();
  await button(page, 'Remove 1').click();
  await button(page, 'Edit as text').click();
  expect(await page.getByLabel('Your model').inputValue()).toBe('things: 0');
  expect(await scrollsSideways(page)).toBe(false);
});

test('an attempt at a proof is kept while she tries a model, across a reload too', async () => {
  const page = await site.open(textLink(TERM));
  const proof = page.getByLabel('Your proof', { exact: true });
  await exercise(page, 3).click();
  await button(page, 'It is valid: prove it').click();
  await proof.fill('[]p :PR\np :RT 1');
  await refuteWithWorlds(page);
  await verdict(page, 'is missing');
  await page.reload();
  await exercise(page, 3).click();
  expect(await tick(page, 'p at w1').isChecked()).toBe(true);
  await button(page, 'It is valid: prove it').click();
  await verdict(page, 'Every line is right so far');
  expect(await proof.inputValue()).toBe('[]p :PR\np :RT 1');
});

test('with feedback off, no solution and no mark reaches a student', async () => {
  const teacher = await site.open();
  await prove(teacher, TERM.replace('\n', '\nfeedback: off\n'));
  await teacher.getByText('This is the teacher’s copy').waitFor();
  expect(new URL(teacher.url()).hash).toBe('');
  const page = await site.newPage();
  await page.goto(await sharedLink(teacher));
  await typeTheRest(page);
  await verdict(page, 'Answered. Your answer can be read.');
  await page.getByText('2 of 5 answered').waitFor();
  const work = await handIn(page, 'Bo');
  expect(work).not.toContain('solution');

  await teacher.reload();
  await markClass(teacher, work);
  await button(teacher, 'Bo, Normal form: correct').click();
  await verdict(teacher.getByRole('dialog'), 'That is right');
});

test('a result has a table, which a link keeps open and the exports have', async () => {
  const page = await site.open(textLink('Rain_1 -> Wet, Wet |= Rain_1 & ~Wet'));
  await button(page, 'Table').click();
  await page.waitForURL(/#v1=/);
  await eventually(() => page.getByRole('row', { name: /refutes it/ }).count()).toBe(2);
  expect(await seriousFindings(page)).toEqual([]);
  const { text } = await downloaded(page, 'Export as text');
  expect(text).toContain(
    'Rain_1 Wet  | Rain_1 → Wet | Wet | Rain_1 ∧ ¬Wet\n' +
      'T      T    |        T     | T   |        F F     refutes it\n',
  );
  await typeset((await downloaded(page, 'Export as LaTeX')).text);
  await page.goto(await sharedLink(page));
  await page.reload();
  await page.getByRole('group', { name: 'Truth table' }).waitFor();
});

test('a countermodel can be edited, and the edit survives a reload', async () => {
  const page = await site.open(textLink('h = e\nB(a, t1, F(h))\nprove B(a, t1, F(e))'));
  await button(page, 'Edit this model').click();
  await page.getByText('This is a countermodel').waitFor();
  const address = page.url();
  await tick(page, 'F(e) at w1').check();
  await page.getByText('The conclusion is true because').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.waitForURL((url) => url.href !== address);
  await eventually(async () => {
    await page.reload();
    return tick(page, 'F(e) at w1').isChecked();
  }).toBe(true);
  await button(page, 'Back to the model that was found').click();
  await page.getByText('The conclusion fails because').first().waitFor();
});
