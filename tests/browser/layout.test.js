// Things that must stay in sight where there is little room.
import { expect, test } from 'vitest';
import workspace from '../fixtures/workspaces/format-1.json';
import { eventually, textLink, useSite } from './harness.js';
import { fragment } from './hosts.js';
import { button, SOLDIER } from './playground.js';

const site = useSite();
const sized = (width, height = 700) => ({ viewport: { width, height } });
const hiddenWidth = (locator) => locator.evaluate((box) => box.scrollWidth - box.clientWidth);

test("a countermodel's labels fit a phone", async () => {
  const text =
    'K(alexandra, t1, p), B(bartholomew, t2, ~q), Intends(alexandra, t2, r) |= q | B(alexandra, t1, q) | K(bartholomew, t2, p)';
  const page = await site.open(textLink(text), sized(375));
  await page.locator('.drawing svg').waitFor();
  expect(await hiddenWidth(page.locator('.drawing'))).toBe(0);
});

test.each([760, 1300])(
  'an exercise in a frame %i px wide shows each assumption whole',
  async (width) => {
    const long = 'B(robot, t2, forall x. O(robot, t2, Hurt(x), Helps(robot, x)))';
    const duty = {
      id: 5,
      kind: 'assumption',
      label: 'duty',
      formula: long,
      from: [],
      by: 'calculus',
    };
    const nodes = [...workspace.nodes, duty].map((node) => ({ ...node, at: undefined }));
    const address = await fragment({ view: 'workspace', workspace: { ...workspace, nodes } });
    const page = await site.open(`embed.html${address}`, sized(width));
    await page.getByText('Solved.').waitFor();
    await eventually(() => hiddenWidth(page.locator('gnomon-workspace-graph'))).toBe(0);

    await page.goto(
      `${site.server.url}embed.html${await fragment({ text: `exercises: Duty\nexercise: Help\n${long} |= ${long}` })}`,
    );
    expect(await hiddenWidth(page.getByLabel('Your proof', { exact: true }))).toBe(0);
  },
);

test('the placeholder starts clear of the line number', async () => {
  const page = await site.open();
  await button(page, 'New').click();
  const gutter = await page.locator('.cm-gutters').boundingBox();
  const start = await page.locator('.cm-placeholder').evaluate((placeholder) => {
    const range = placeholder.ownerDocument.createRange();
    range.selectNodeContents(placeholder);
    return range.getBoundingClientRect().left;
  });
  expect(start).toBeGreaterThanOrEqual(gutter.x + gutter.width);
});

test.each([360, 1280])('ticking Shadowed shows its note, %i px wide', async (width) => {
  const page = await site.open(textLink(SOLDIER), sized(width, 600));
  await button(page, 'All steps').click();
  await page.locator('gnomon-proof .line').last().click();
  await page.getByRole('switch', { name: /Shadowed/ }).check();
  const note = await page.locator('gnomon-proof .legend').boundingBox();
  const bar = await page.locator('gnomon-proof .bar').boundingBox();
  expect(note.y).toBeGreaterThanOrEqual(bar.y + bar.height - 1);
  expect(note.y).toBeLessThan(600);
});
