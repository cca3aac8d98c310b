// Proving in the playground, and each kind of result.
import { expect, test } from 'vitest';
import { eventually, textLink, useSite, verdict } from './harness.js';
import {
  button,
  chain,
  currentStep,
  editor,
  FALSE_BELIEF,
  openExample,
  PIGEONS,
  prove,
  SOLDIER,
  textIn,
} from './playground.js';

const site = useSite();

test('the first screen has a proved example, and the gallery opens others', async () => {
  const page = await site.open();
  const outside = [];
  page.on(
    'request',
    (request) => request.url().startsWith(site.server.url) || outside.push(request.url()),
  );
  await verdict(page, 'Proved');
  await page.getByRole('heading', { name: 'A first argument' }).waitFor();

  await openExample(page, 'Affirming the consequent');
  await verdict(page, 'Refuted');
  await button(page, 'Later example').click();
  await verdict(page, 'Proved');
  expect(await textIn(page)).toContain('Mortal(socrates)');
  expect(outside).toEqual([]);
  expect(await page.context().cookies()).toEqual([]);
});

test('type, prove, step and stop', async () => {
  const page = await site.open();
  await button(page, 'New').click();
  await page.keyboard.type('B(a, t1, p -> q)\nB(a, t1, p)\nprove B(a, t2, q)');
  await page.keyboard.press('Control+Enter');
  await verdict(page, 'Proved');

  await button(page, 'All steps').click();
  await button(page, 'Next step').click();
  await page.keyboard.press('ArrowRight');
  await page.getByText(/Step 2 of/).waitFor();
  await button(page, 'Previous step').click();
  await page.getByText(/Step 1 of/).waitFor();

  await currentStep(page).press('End');
  const cited = await currentStep(page).getByRole('button').allTextContents();
  expect(cited.length).toBeGreaterThan(0);
  expect((await page.locator('.lit .number').allTextContents()).sort()).toEqual(
    [...new Set(cited)].sort(),
  );

  await prove(page, `prove ~(${PIGEONS})`);
  await page.getByRole('progressbar').waitFor();
  await button(page, 'Stop').click();
  await verdict(page, /Unknown.*stopped/s);
  await prove(page, 'p |= p | q');
  await verdict(page, 'Proved');
});

test('the argument unfolds to steps, a belief’s box folds, and shadows can be seen', async () => {
  const page = await site.open(textLink(SOLDIER));
  await verdict(page, 'Proved');
  const proof = page.getByRole('list', { name: 'Proof' });
  const steps = proof.locator('.step');
  await page.getByText('Not needed: spare').waitFor();
  await button(page, 'Argument').click();
  expect(await proof.locator('.item').last().textContent()).toContain(
    'G(robot, t2, Helps(robot, joe))',
  );
  expect(await steps.count()).toBe(0);
  await proof
    .getByRole('button', { name: /\d+ steps?/ })
    .first()
    .click();
  await steps.first().waitFor();

  await button(page, 'All steps').click();
  const all = await steps.count();
  await proof
    .getByRole('button', { name: /Inside robot/ })
    .first()
    .click();
  await eventually(() => steps.count()).toBeLessThan(all);

  const claims = () => steps.locator('.claim > :first-child').allTextContents();
  const unshadowed = await claims();
  await page.getByRole('switch', { name: 'Shadowed' }).check();
  await proof.getByText('modal lemma').first().waitFor();
  expect(await claims()).not.toEqual(unshadowed);
  expect(await page.getByRole('group', { name: 'Shadows' }).textContent()).toMatch(/B\(.*Cries/);
});

test('of a proof of 5,000 steps, only the part in sight is drawn', async () => {
  const page = await site.open(textLink(chain(2500)));
  await verdict(page, 'Proved');
  await button(page, 'All steps').click();
  const steps = page.locator('.step');
  await steps.first().waitFor();
  expect(await steps.count()).toBeLessThan(250);

  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight / 2));
  await eventually(async () =>
    Number(await steps.last().locator('.number').textContent()),
  ).toBeGreaterThan(1000);
  expect(await steps.count()).toBeLessThan(250);

  await steps.first().press('End');
  expect(Number(await currentStep(page).locator('.number').textContent())).toBeGreaterThanOrEqual(
    5000,
  );
  await eventually(() =>
    currentStep(page).evaluate((line) => line.getBoundingClientRect().top),
  ).toBeLessThan(800);
});

test('answers fill a table while the search goes on, and a row opens its proof', async () => {
  const page = await site.open(
    textLink(`one: P(ann)\ntwo: P(bob)\n${PIGEONS} | P(cy)\nfind x: P(x)`),
  );
  const rows = page.getByRole('table', { name: 'Answers' }).locator('tbody tr');
  await eventually(() => rows.count()).toBe(2);
  await verdict(page, 'Searching');
  await button(page, 'Stop').click();
  await verdict(page, '2 answers');

  for (const [name, label] of [
    ['bob', 'two'],
    ['ann', 'one'],
  ]) {
    await rows.filter({ hasText: name }).click();
    await page.getByRole('heading', { name: `Proof for x = ${name}` }).waitFor();
    expect(await page.locator('.assumption .label').allTextContents()).toEqual([label]);
  }
});

test('a countermodel is drawn, with the value of each formula', async () => {
  const page = await site.open(textLink(FALSE_BELIEF));
  await verdict(page, 'Refuted');
  const drawing = page.getByRole('img', { name: /A model with/ });
  expect(await drawing.textContent()).toMatch(/ann believes, until t1.*Flat\(earth\)/);
  const values = page.getByRole('table', { name: 'Truth values' }).getByRole('row');
  const actual = (label) =>
    values.filter({ hasText: label }).getByRole('cell').first().textContent();
  expect([await actual('faith'), await actual('conclusion')].map((value) => value.trim())).toEqual([
    'true',
    'false',
  ]);
});

test('a counterfactual shows its proof and its model', async () => {
  const page = await site.open(textLink('rain -> wet, ~rain |= rain ~> wet'));
  await page.getByRole('list', { name: 'Proof' }).waitFor();
  await page
    .getByRole('group', { name: 'Findings' })
    .getByRole('button', { name: /model$/ })
    .click();
  await page.getByRole('img', { name: /A model with/ }).waitFor();
  expect(await page.getByRole('list', { name: 'Proof' }).count()).toBe(0);
});

test('contradictory assumptions are named', async () => {
  const page = await site.open(textLink('yes: p\nother: r\nno: ~p\nprove q'));
  await verdict(page, /Proved.*contradictory/s);
  await page.getByText('The assumptions yes and no contradict each other.').waitFor();
});

test('each goal has its own result, and settings apply to all', async () => {
  const page = await site.open(textLink('[]p\nprove [](p | q)\nprove p'));
  await verdict(page, 'Proved');
  await page.getByRole('group', { name: 'Problems' }).getByRole('button').last().click();
  await verdict(page, 'Refuted');
  await button(page, 'Settings').click();
  await page.getByLabel('System for').selectOption('T');
  await verdict(page, 'Proved');

  await editor(page).pressSequentially(' ');
  await verdict(page, 'has changed');
});

test('running out of memory gives unknown, keeps the text, and the next run works', async () => {
  const page = await site.newPage();
  // The first search ends as a worker's does when the engine refuses it more memory.
  await page.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (message.kind !== 'prove') return send.call(this, message);
      Worker.prototype.postMessage = send;
      this.dispatchEvent(
        new MessageEvent('message', { data: { kind: 'crashed', message: 'OOM' } }),
      );
    };
  });
  await page.goto(site.server.url + textLink(SOLDIER));
  await verdict(page, /Unknown.*Memory ran out/s);
  expect(await textIn(page)).toBe(SOLDIER);
  await button(page, 'Prove').click();
  await verdict(page, 'Proved');
});
