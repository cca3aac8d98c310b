// A student's work on exercises comes back, and stays apart from what a teacher sends.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import solved from '../fixtures/workspaces/format-1.json';
import { eventually, seriousFindings, textLink, useSite, verdict } from './harness.js';
import { fragment, OPEN_TO_ALL, openCoursePage, temporaryServer } from './hosts.js';
import { button, downloaded, editor } from './playground.js';

const site = useSite();
const SET = readFileSync('tests/fixtures/exercises/set.txt', 'utf8');
const [rule, cry, , goal] = solved.nodes;
const EXERCISE = { ...solved, nodes: [rule, cry, { ...goal, from: [] }] };

const formulaField = (scope) => scope.getByRole('textbox', { name: 'Your formula' });
const nameField = (scope) => scope.getByLabel('Your name');
const workspaceLink = (workspace) => fragment({ view: 'workspace', workspace });

async function visit(page, address) {
  await page.goto('about:blank');
  await page.goto(site.server.url + address);
}

async function answerDogs(scope) {
  await scope.getByRole('button', { name: /^Exercise 2/ }).click();
  await formulaField(scope).fill('Ax(Dx -> Bx)');
  await verdict(scope, /Correct/);
}

test('her work is back before she can press Hint, and she can start afresh or be another', async () => {
  const page = await site.open(textLink(SET));
  await answerDogs(page);
  await nameField(page).fill('Zoë');
  for (let visits = 0; visits < 2; visits++) {
    await visit(page, textLink(SET));
    await verdict(page, /The work of Zoë from .* is back/);
    await button(page, 'Hint').click();
    await page.getByText('1 of 3 correct').waitFor();
  }
  expect(await seriousFindings(page)).toEqual([]);

  await button(page, 'Start afresh').click();
  await page.getByText('0 of 3 correct').waitFor();
  expect(await nameField(page).inputValue()).toBe('Zoë');
  await button(page, 'This is not me').click();
  await eventually(() => nameField(page).inputValue()).toBe('');

  await visit(page, textLink(SET));
  await page.getByText('0 of 3 correct').waitFor();
  await page.getByText('1 other attempt').click();
  await page.getByRole('button', { name: /^Zoë/ }).click();
  await page.getByText('1 of 3 correct').waitFor();
});

test('her work follows a set that the teacher has changed, and no other set', async () => {
  const page = await site.open(textLink(SET));
  await answerDogs(page);
  const changed = SET.replace('barks.', 'barks loudly.').replace(
    'exercise: C',
    'exercise: New\nP |= P\n$&',
  );
  await visit(page, textLink(changed));
  await verdict(page, /have changed since/);
  await button(page, 'Exercise 3, correct').waitFor();

  await visit(page, textLink('exercises: Week 3\nexercise: A\nQ |= Q v R\nexercise: B\nR |= R\n'));
  await page.getByText('0 of 2 correct').waitFor();
  expect(await button(page, 'Start afresh').count()).toBe(0);
});

test('a teacher who tried her set can add to it, and her file and links have no answers', async () => {
  const page = await site.open(textLink(SET));
  await answerDogs(page);
  await button(page, 'Text').click();
  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.insertText('exercise: Last\nP |= Q\n');
  await page.getByText('1 of 4 correct').waitFor();
  const grown = `${SET}exercise: Last\nP |= Q\n`;
  expect((await downloaded(page, 'Save')).text).toBe(grown);

  await button(page, 'Prove').click();
  await button(page, 'Share').click();
  await page.getByText(/without your name or your answers/).waitFor();
  await page.getByText(/Exercise 4. Line 18: This conclusion does not follow/).waitFor();
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  await eventually(() => page.url()).toContain('#v1=');
  for (const address of [link, page.url()]) {
    const student = await site.newPage();
    await student.goto(address);
    await student.getByText('0 of 4 correct').waitFor();
  }
  await page.reload();
  await page.getByText('1 of 4 correct').waitFor();
});

test('a draft that has its answers in its text is put back too', async () => {
  const text = readFileSync('tests/fixtures/exercises/hand-in.txt', 'utf8');
  const draft = { version: 1, saved: 1, state: { text, settings: {}, place: {} } };
  const page = await site.open();
  await page.evaluate(
    (json) => localStorage.setItem('gnomon.draft.a', json),
    JSON.stringify(draft),
  );
  for (const address of [textLink(SET), '']) {
    await visit(page, address);
    await page.getByText('1 of 3 correct').waitFor();
  }
});

test('a stored hand-in opens with its work, and keeps it across a reload', async () => {
  const { hash } = new URL(readFileSync('tests/fixtures/exercises/link.txt', 'utf8'));
  const page = await site.open(`index.html${hash}`);
  await page.getByText('1 of 3 correct').waitFor();
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.reload();
  await eventually(() => nameField(page).inputValue()).toBe('Ann Lee');
});

test('a workspace exercise is handed in with a name, and comes back in the page and in a frame', async () => {
  const address = await workspaceLink(EXERCISE);
  const page = await site.open(`index.html${address}`);
  await page.getByLabel('New formula').fill('Hurt(joe) | Safe(joe)');
  await button(page, 'Add claim').click();
  await nameField(page).fill('Zoë');
  const file = await downloaded(page, 'Hand in as a file');

  const reworded = {
    ...EXERCISE,
    nodes: EXERCISE.nodes.with(1, { ...cry, formula: 'Cries(joe)' }),
  };
  for (const again of [
    `index.html${address}`,
    `embed.html${address}`,
    `index.html${await workspaceLink(reworded)}`,
  ]) {
    await visit(page, again);
    await verdict(page, /The work of Zoë from .* is back/);
    await page.locator('.node').getByText('Safe').waitFor();
  }
  await button(page, 'Share').click();
  await page.getByText(/with your name and your steps/).waitFor();
  await button(page, 'Share the exercise alone').click();
  await page.getByText(/with no steps/).waitFor();
  await button(page, 'Close').click();
  await button(page, 'Embed').click();
  const student = await site.newPage();
  await student.goto(await page.getByRole('link', { name: 'Preview' }).getAttribute('href'));
  await eventually(() => student.locator('.node').count()).toBe(3);
  await button(page, 'Close').click();

  await button(page, 'This is not me').click();
  await eventually(() => page.locator('.node').count()).toBe(3);

  const teacher = await site.open();
  const buffer = Buffer.from(file.text);
  await teacher
    .locator('[type=file]')
    .setInputFiles({ name: file.name, mimeType: 'text/plain', buffer });
  await eventually(() => nameField(teacher).inputValue()).toBe('Zoë');
});

test('a teacher is warned of a workspace exercise that has no solution', async () => {
  const page = await site.open(textLink('p -> q, q |= p'));
  await verdict(page, 'Refuted');
  await button(page, 'Workspace').click();
  await button(page, 'Set as exercise').click();
  await page.getByText(/no one can solve this/).waitFor();
});

test('a frame without storage warns in sight, and its work can be saved and opened again', async () => {
  const host = await temporaryServer({ headers: OPEN_TO_ALL });
  const address = `${host.url}embed.html${await fragment({ text: SET })}`;
  const page = await openCoursePage(
    site,
    `<iframe src="${address}" width="600" height="300" sandbox="allow-scripts allow-downloads"></iframe>`,
    // Playwright's way of blocking them throws in a sandbox.
    { serviceWorkers: 'allow' },
  );
  const frame = page.frameLocator('iframe');
  await answerDogs(frame);
  const warning = await frame.getByText('will not keep your work').boundingBox();
  expect(warning.y + warning.height).toBeLessThan(150);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(frame, 'Save my work').click(),
  ]);

  await page.reload();
  await frame.getByText('0 of 3 correct').waitFor();
  await frame.locator('[type=file]').setInputFiles(await download.path());
  await frame.getByText('1 of 3 correct').waitFor();
});
