// Stepping through a proof, and what stays as it was while the reader goes on.
import { expect, test } from 'vitest';
import { eventually, seriousFindings, textLink, useSite, verdict } from './harness.js';
import { fragment, openCoursePage } from './hosts.js';
import { button, chain, currentStep, editor, prove, SOLDIER } from './playground.js';

const site = useSite();

const WIDE = { width: 1280, height: 600 };
const NARROW = { width: 360, height: 640 };

/** Presses one spot of the screen again and again, and sees each line come into view. */
async function pressThrough(page, scope, name, lines) {
  const { x, y, width, height } = await button(scope, name).boundingBox();
  for (const line of lines) {
    await page.mouse.click(x + width / 2, y + height / 2);
    await scope.getByText(`Line ${line} of`).waitFor();
    const [pressed, row] = await Promise.all([
      button(scope, name).boundingBox(),
      currentStep(scope).boundingBox(),
    ]);
    expect(pressed.y).toBeCloseTo(y, 0);
    expect(row.y).toBeGreaterThanOrEqual(0);
    expect(row.y + row.height).toBeLessThanOrEqual(page.viewportSize().height);
    expect(row.y >= y + height || row.y + row.height <= y).toBe(true);
  }
}

const LINES = Array.from({ length: 25 }, (_, i) => i + 1);

test.each([
  ['a wide page', WIDE, 'nearest'],
  ['the middle of a phone', NARROW, 'center'],
  ['the foot of a phone', NARROW, 'end'],
])('Next and Previous stay under the finger, on %s', async (_, viewport, block) => {
  const page = await site.open(textLink(chain(12)), { viewport });
  await button(page, 'Next step').evaluate((next, block) => next.scrollIntoView({ block }), block);
  await pressThrough(page, page, 'Next step', LINES);
  await pressThrough(page, page, 'Previous step', LINES.slice(0, -1).reverse());
});

test('the buttons go back to their bar when the reader scrolls', async () => {
  const page = await site.open(textLink(chain(12)), { viewport: WIDE });
  await pressThrough(page, page, 'Next step', LINES);
  await page.mouse.wheel(0, -40);
  const topOf = async (name) => (await button(page, name).boundingBox()).y;
  await eventually(async () => (await topOf('Next step')) - (await topOf('All steps'))).toBe(0);
});

test('Next stays under the finger in a frame', async () => {
  const address = `${site.server.url}embed.html${await fragment({ text: chain(12) })}`;
  const body = `<iframe title="Problem" width="600" height="500" src="${address}"></iframe>`;
  const page = await openCoursePage(site, body);
  const frame = page.frameLocator('iframe');
  await button(frame, 'Next step').scrollIntoViewIfNeeded();
  await pressThrough(page, frame, 'Next step', LINES);
});

test('a subproof that is folded over the current line stands for it', async () => {
  const state = { text: 'p -> q, q -> r |= p -> r', place: { line: 4 } };
  const page = await site.open(`index.html${await fragment(state)}`);
  await page.getByRole('button', { name: /Subproof at line 3/ }).click();
  await page.getByText('Line 3 of 6').waitFor();
  await button(page, 'Next step').click();
  await page.getByText('Line 6 of 6').waitFor();
});

test('so does a box that is folded over the current step', async () => {
  const page = await site.open(textLink(SOLDIER));
  await button(page, 'All steps').click();
  const inside = page.locator('.box .line').first();
  const first = Number(await inside.locator('.number').textContent());
  await inside.locator('.number').click();
  await page
    .getByRole('button', { name: /^Inside/ })
    .first()
    .click();
  await eventually(() => currentStep(page).textContent()).toContain('Inside');
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Next step').click();
  const position = await page.locator('.position').textContent();
  expect(Number(/Step (\d+)/.exec(position)[1])).toBeGreaterThan(first);
});

test('“In words” and the cube last through Prove, a reload and a link', async () => {
  const page = await site.open(textLink('[](p & q) |= []p'));
  const cubeIn = (tab) => tab.getByRole('img', { name: /The modal cube/ });
  const hasBoth = async (tab) => {
    await cubeIn(tab).waitFor();
    expect(await tab.getByRole('switch', { name: 'In words' }).isChecked()).toBe(true);
  };
  await page.getByRole('switch', { name: 'In words' }).check();
  await button(page, 'Where does it hold?').click();
  await hasBoth(page);

  await prove(page, 'system: T\n[]r |= r');
  await page.locator('.weakest', { hasText: 'T ✓' }).waitFor();
  await hasBoth(page);
  await eventually(() => page.url()).toContain('#v1=');
  await page.reload();
  await hasBoth(page);
  const other = await site.newPage();
  await other.goto(page.url());
  await hasBoth(other);

  await button(other, 'Where does it hold?').click();
  await cubeIn(other).waitFor({ state: 'detached' });
});

test.each([WIDE, NARROW])(
  'typing does not move the editor, at a width of $width',
  async (viewport) => {
    const page = await site.open('', { viewport });
    await verdict(page, /Proved/);
    await page.evaluate('document.fonts.ready');
    const topOfEditor = async () => (await editor(page).boundingBox()).y;
    const overExample = await topOfEditor();
    await editor(page).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('p');
    await verdict(page, /has changed/);
    expect(await topOfEditor()).toBe(overExample);

    await button(page, 'New').click();
    await verdict(page, /Write a problem/);
    const empty = await editor(page).boundingBox();
    await page.keyboard.type('p');
    await page.locator('.cm-placeholder').waitFor({ state: 'detached' });
    expect(await editor(page).boundingBox()).toEqual(empty);
  },
);
