// The prover in a browser's worker, at the end of its stack and of its memory.
import { expect, test } from 'vitest';
import { deepProblems, ENDLESS, SOLDIER } from '../package/problems.js';
import { useSite, verdict } from './harness.js';
import { button, fragment } from './hosts.js';

const NESTING_LIMIT = 1000;
const site = useSite();

async function openFrame() {
  const state = { text: SOLDIER, settings: { timeout: 600 } };
  const page = await site.open(`embed.html${await fragment(state)}`);
  await verdict(page, /Proved/);
  await button(page, 'Edit').click();
  return page;
}

async function prove(page, text) {
  await page.getByLabel('Problem text').fill(text);
  await verdict(page, /Press Prove/);
  await button(page, 'Prove').click();
  await verdict(page, /Proved|Refuted|Unknown|Error/);
  return page.getByRole('status').innerText();
}

test('nesting just below the limit overflows no stack, and past it is refused', async () => {
  const page = await openFrame();
  for (const [kind, text] of Object.entries(deepProblems(NESTING_LIMIT - 4))) {
    expect.soft(await prove(page, text), kind).toMatch(/Proved/);
  }
  for (const [kind, text] of Object.entries(deepProblems(NESTING_LIMIT * 20))) {
    expect.soft(await prove(page, text), kind).toMatch(/Error.*1,?000/s);
  }
});

test('running out of memory gives unknown, keeps the text, and the next run works', async () => {
  const page = await openFrame();
  await page.workers()[0].evaluate(() => {
    WebAssembly.Memory.prototype.grow = () => {
      throw new RangeError('The device has no more memory.');
    };
  });
  expect(await prove(page, ENDLESS)).toMatch(/Unknown.*Memory ran out/s);
  expect(await page.getByLabel('Problem text').inputValue()).toBe(ENDLESS);
  expect(await prove(page, SOLDIER)).toMatch(/Proved/);
});
