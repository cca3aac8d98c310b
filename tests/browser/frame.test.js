// The compact view, in an <iframe> on another origin's page.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ENDLESS, SOLDIER } from '../package/problems.js';
import {
  eventually,
  scrollsSideways,
  seriousFindings,
  textLink,
  useSite,
  verdict,
} from './harness.js';
import { button, fragment, OPEN_TO_ALL, openCoursePage, temporaryServer } from './hosts.js';

const site = useSite();
/** Playwright blocks service workers with a script of its own, which fails in a sandbox. */
const NO_TEST_SCRIPTS = { serviceWorkers: 'allow' };

test('the Embed button gives a frame that proves, fits, and leads back', async () => {
  const playground = await site.open(textLink(SOLDIER));
  await verdict(playground, /Proved/);
  await button(playground, 'Embed').click();
  const snippet = await playground.getByLabel('The iframe code').inputValue();
  expect(snippet).toMatch(/^<iframe [^<>]*><\/iframe>$/);
  expect(await seriousFindings(playground)).toEqual([]);

  const listener = `<script>onmessage = ({ data }) => (window.heard = data)</script>`;
  const page = await openCoursePage(site, listener + snippet);
  const frame = page.frameLocator('iframe');
  await verdict(frame, /Proved/);
  expect(await frame.locator('html').evaluate((html) => html.scrollHeight)).toBe(480);

  const scroller = frame.getByRole('group', { name: 'Problem and result' });
  const overflowAtHeardHeight = async () => {
    await page.evaluate(`document.querySelector('iframe').height = heard.height`);
    return scroller.evaluate((box) => box.scrollHeight - box.firstElementChild.offsetHeight);
  };
  await eventually(overflowAtHeardHeight).toBeLessThanOrEqual(1);
  expect(await scroller.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);

  const opening = page.context().waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in playground' }).click();
  const opened = await opening;
  await verdict(opened, /Proved/);
  await opened.getByText('The injured soldier').first().waitFor();
});

test.each([
  ['allow-scripts allow-same-origin', {}],
  ['allow-scripts', OPEN_TO_ALL],
])('it works in the sandbox "%s"', async (sandbox, headers) => {
  const { url } = await temporaryServer({ headers });
  const address = `${url}embed.html${await fragment({ text: SOLDIER })}`;
  const page = await openCoursePage(
    site,
    `<iframe sandbox="${sandbox}" src="${address}"></iframe>`,
    NO_TEST_SCRIPTS,
  );
  await verdict(page.frameLocator('iframe'), /Proved/);
});

test('in the sandbox that the manual gives, the frame and its playground can both save', async () => {
  const [sandbox] = /sandbox="allow-scripts.*"/.exec(readFileSync('docs/teaching.md', 'utf8'));
  const address = `${site.server.url}embed.html${await fragment({ text: 'p |= q' })}`;
  const page = await openCoursePage(
    site,
    `<iframe ${sandbox} src="${address}"></iframe>`,
    NO_TEST_SCRIPTS,
  );
  const frame = page.frameLocator('iframe');
  const [picture] = await Promise.all([
    page.waitForEvent('download'),
    button(frame, 'Save as SVG').click(),
  ]);
  expect(picture.suggestedFilename()).toMatch(/\.svg$/);

  const [playground] = await Promise.all([
    page.context().waitForEvent('page'),
    frame.getByRole('link', { name: 'Open in playground' }).click(),
  ]);
  await verdict(playground, /Refuted/);
  const [problem] = await Promise.all([
    playground.waitForEvent('download'),
    button(playground, 'Save').click(),
  ]);
  expect(problem.suggestedFilename()).toMatch(/\.gn$/);
});

test('the single file needs no origin, storage or headers', async () => {
  const { url } = await temporaryServer({ root: 'build/single' });
  const address = `${url}gnomon.html?embed${await fragment({ text: SOLDIER })}`;
  const page = await openCoursePage(
    site,
    `<iframe sandbox="allow-scripts" src="${address}"></iframe>`,
    NO_TEST_SCRIPTS,
  );
  await verdict(page.frameLocator('iframe'), /Proved/);
});

test('a reader edits, stops and resets, 360 px wide', async () => {
  const viewport = { width: 360, height: 480 };
  const page = await site.open(`embed.html?manual${await fragment({ text: SOLDIER })}`, {
    viewport,
  });
  await verdict(page, /Press Prove/);
  await page.getByLabel('Problem text').fill(ENDLESS);
  await button(page, 'Prove').click();
  await button(page, 'Stop').click();
  await verdict(page, /Stopped/);
  await button(page, 'Reset').click();
  await verdict(page, /Proved/);
  expect(await scrollsSideways(page)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);
  expect(await page.evaluate('localStorage.length + document.cookie.length')).toBe(0);
});

test('a cut-off address is explained', async () => {
  const page = await site.open(`embed.html${(await fragment({ text: SOLDIER })).slice(0, -9)}`);
  await page.getByRole('alert').getByText('cut off').waitFor();
});

test('an exercise can be worked in a frame', async () => {
  const workspace = JSON.parse(readFileSync('tests/fixtures/workspaces/format-1.json'));
  const page = await site.open(`embed.html${await fragment({ view: 'workspace', workspace })}`);
  await page.getByText('Solved.').waitFor();
});
