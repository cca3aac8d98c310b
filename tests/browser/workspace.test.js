// The workspace in the playground, by mouse and by keyboard.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SOLDIER } from '../package/problems.js';
import {
  eventually,
  scrollsSideways,
  seriousFindings,
  textLink,
  useSite,
  verdict,
} from './harness.js';
import { button, fragment } from './hosts.js';

const site = useSite();
const solved = JSON.parse(readFileSync('tests/fixtures/workspaces/format-1.json'));
const free = { ...solved, exercise: undefined };

const open = async (workspace, options) =>
  site.open(`index.html${await fragment({ view: 'workspace', workspace })}`, options);
const graph = (page) => page.getByRole('group', { name: 'Graph of formulas' });
const node = (page, label) => graph(page).getByRole('button', { name: new RegExp(`^${label} `) });
const port = (page, label) => button(page, `Draw an arrow from ${label}`);
const shows = (page, label, text) => node(page, label).getByText(text).waitFor();

async function add(page, kind, formula) {
  await page.getByLabel('New formula').fill(formula);
  await button(page, `Add ${kind}`).click();
}

async function tabTo(page, control) {
  await control.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await control.evaluate((element) => element.matches(':focus'))) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${control}.`);
}

test('a student builds a proof with the mouse, breaks it, and undoes that', async () => {
  const page = await open(undefined);
  await add(page, 'assumption', 'B(a, t1, p)');
  await add(page, 'assumption', 'B(a, t1, p -> q)');
  await add(page, 'claim', 'B(a, t2, q)');
  await shows(page, 'c1', 'To be shown');
  await port(page, 'a1').dragTo(node(page, 'c1'));
  await shows(page, 'c1', 'Refuted');
  await page.getByText('Countermodel to c1').waitFor();
  await page.getByRole('row', { name: /^a1 / }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await port(page, 'a2').dragTo(node(page, 'c1'));
  await shows(page, 'c1', 'rests on a1, a2');

  await page.getByLabel('Justification').selectOption('first-order');
  await shows(page, 'c1', 'Not by this rule');
  await page.getByLabel('Justification').selectOption('belief-closure');
  await add(page, 'claim', 'B(a, t2, q) | r');
  await page.getByRole('checkbox', { name: /^c1/ }).check();
  await shows(page, 'c2', 'Verified');

  await port(page, 'c2').dragTo(node(page, 'c1'));
  await page.getByRole('alert').getByText('circular').waitFor();
  await node(page, 'a1').click();
  await page.getByLabel('Formula', { exact: true }).fill('B(a, t3, p)');
  await shows(page, 'c1', 'Refuted');
  await shows(page, 'c2', 'Not yet supported');
  await button(page, 'Undo').click();
  await shows(page, 'c2', 'Verified');

  await page.reload();
  await shows(page, 'c2', 'Verified');
});

test('an exercise that is begun before the prover has loaded gets its rules and its warning', async () => {
  const page = await site.newPage();
  const download = new Promise((resolve) => void page.route('**/*.wasm', resolve));
  await page.goto(site.server.url);
  await button(page, 'Workspace').click();
  await add(page, 'assumption', 'p & q');
  await add(page, 'claim', 'q');
  await button(page, 'Set as exercise').click();
  await page.getByLabel('Instructions').fill('Take it apart.');
  expect(await button(page, 'Make the link').isDisabled()).toBe(true);

  await (await download).continue();
  await page.getByText(/One step solves this/).waitFor();
  expect(await page.getByRole('checkbox', { name: /^First-order/ }).isChecked()).toBe(true);
  expect(await page.getByLabel('Instructions').inputValue()).toBe('Take it apart.');
  expect(await button(page, 'Make the link').isEnabled()).toBe(true);
});

test('a teacher sets an exercise, which a student solves by keyboard at 360 px', async () => {
  const teacher = await open(free);
  await shows(teacher, 'goal', 'Verified');
  await button(teacher, 'Set as exercise').click();
  await teacher.getByLabel('Instructions').fill('Two steps will do.');
  await button(teacher, 'Clear all').click();
  await teacher.getByRole('checkbox', { name: /^First-order/ }).check();
  await teacher.getByRole('checkbox', { name: /^Belief is closed/ }).check();
  expect(await seriousFindings(teacher)).toEqual([]);
  await button(teacher, 'Make the link').click();
  const link = await teacher.getByRole('dialog').getByRole('textbox').first().inputValue();

  const page = await site.newPage({ viewport: { width: 360, height: 640 } });
  const { keyboard } = page;
  await page.goto(link);
  await page.getByText('Two steps will do.').waitFor();
  expect(await node(page, 'hurt').count()).toBe(0);
  expect(await button(page, 'Add assumption').count()).toBe(0);
  await tabTo(page, node(page, 'rule'));
  await keyboard.press('Delete');
  await page.getByText('rule is fixed by the exercise').waitFor();

  await tabTo(page, page.getByLabel('New formula'));
  await keyboard.type('B(robot, t2, Hurt(joe))\n');
  for (const label of [/^rule/, /^cry/]) {
    await tabTo(page, page.getByRole('checkbox', { name: label }));
    await keyboard.press('Space');
  }
  const justification = page.getByLabel('Justification');
  await tabTo(page, justification);
  await eventually(() => justification.getByRole('option').count()).toBe(2);
  await keyboard.press('ArrowDown');
  await shows(page, 'c1', 'Verified');
  for (const control of [port(page, 'c1'), node(page, 'goal')]) {
    await tabTo(page, control);
    await keyboard.press('Enter');
  }
  await page.getByText('Solved.').waitFor();
  expect(await scrollsSideways(page)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);
  await keyboard.press('Control+z');
  await shows(page, 'goal', 'To be shown');
});

test('a found proof opens as a verified workspace', async () => {
  const page = await site.open(textLink(SOLDIER), { colorScheme: 'dark' });
  await verdict(page, /Proved/);
  await page.getByRole('button', { name: /open (as|in) (a )?workspace/i }).click();
  await page.getByText('The conclusion is verified, and rests on rule, cry and duty.').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});

test('markup in a workspace stays text, in the page and in its SVG', async () => {
  const markup = '</text><img src=x onerror=alert(1)>&';
  const nodes = free.nodes.map((each) => (each.id === 1 ? { ...each, label: markup } : each));
  const page = await open({ ...free, title: markup, nodes });
  await shows(page, 'goal', 'Verified');
  await page.getByRole('heading', { name: markup }).waitFor();
  const saving = page.waitForEvent('download');
  await button(page, 'Export SVG').click();
  const svg = readFileSync(await (await saving).path(), 'utf8');
  const parsed = await page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, 'image/svg+xml');
    const strays = picture.querySelectorAll('img, parsererror').length;
    return { strays, text: picture.documentElement.textContent };
  }, svg);
  expect(parsed).toEqual({ strays: 0, text: expect.stringContaining(markup) });
  expect(parsed.text).toContain('B(robot, t2, Hurt(joe))');
});

test('a damaged workspace is explained', async () => {
  const page = await open({ ...free, nodes: free.nodes.slice(1) });
  await page.getByText('This workspace is damaged').waitFor();
});
