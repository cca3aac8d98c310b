// Links and exports.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { encodeLink } from '../../web/src/shared/link.ts';
import version1 from '../fixtures/page/link-v1.json';
import { eventually, textLink, useSite, verdict } from './harness.js';
import { typeset } from './latex.js';
import {
  button,
  currentStep,
  downloaded,
  openExample,
  prove,
  SOLDIER,
  textIn,
} from './playground.js';

const site = useSite();

test('a link holds the problem, the settings, the view and the step', async () => {
  const page = await site.open(`index.html${version1.fragment}`);
  await page.getByText(/Step 3 of/).waitFor();
  await button(page, 'Next step').click();
  await page.getByRole('switch').check();
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await eventually(() => page.url()).toBe(link);

  const other = await site.newPage();
  await other.goto(`${link.replace('v1=', 'v1%3D')}.`);
  await other.getByText(/Step 4 of/).waitFor();
  expect(await textIn(other)).toBe(`calculus: c1\n${version1.state.text}`);
  expect(await other.getByRole('switch').isChecked()).toBe(true);
  expect(await currentStep(other).count()).toBe(1);
  await button(other, 'Settings: c1, 5 s').waitFor();
  expect(site.server.requests.filter((path) => /[?#]/.test(path))).toEqual([]);
});

test('back and forward pass through examples, proved texts and the workspace', async () => {
  const page = await site.open(textLink('p |= p'));
  await verdict(page, 'Proved');
  await prove(page, 'p |= q');
  await verdict(page, 'Refuted');
  await openExample(page, 'Modus tollens');
  await verdict(page, 'Proved');
  await button(page, 'Open as workspace').click();
  await page.getByRole('textbox', { name: 'New formula' }).waitFor();

  await page.goBack();
  await button(page, 'Prove').waitFor();
  await page.goBack();
  await verdict(page, 'Refuted');
  await page.goBack();
  await eventually(() => textIn(page)).toBe('p |= p');
  await page.goForward();
  await eventually(() => textIn(page)).toBe('p |= q');
  await page.goForward();
  await eventually(() => textIn(page)).toContain('Modus tollens');
});

test('a link that is cut off or too large is refused, and the text stays', async () => {
  const page = await site.open(`index.html${version1.fragment.slice(0, -9)}`);
  await page.getByRole('alert').getByText('cut off').waitFor();
  await prove(page, 'p |= q');
  const huge = await encodeLink({ text: 'p'.repeat(2 ** 24 + 1), settings: {}, place: {} });
  await page.goto(`${site.server.url}index.html${huge}`);
  await page.getByRole('alert').getByText('more than 16 MB').waitFor();
  expect(await textIn(page)).toBe('p |= q');
});

test('a proof exports as text, as JSON that checks, and as LaTeX that compiles', async () => {
  const page = await site.open(textLink(SOLDIER));
  const text = await downloaded(page, 'Export as text');
  expect(text.name).toBe('soldier.txt');
  expect(text.text).toContain('heard: B(robot, t2, Cries(joe))');
  expect(text.text).toMatch(/┌ Inside robot/);

  const json = await downloaded(page, 'Export as JSON');
  expect(JSON.parse(json.text).status).toBe('proved');
  execFileSync('build/bin/gnomon', ['check', '-'], { input: json.text });

  const latex = await downloaded(page, 'Export as LaTeX');
  expect(typeset(latex.text)).toContain('Output written on proof.pdf');
});

test('markup in a title, a label or a name stays text in the page and in every export', async () => {
  const markup = '<img src=x> </svg> & $ % _ ^ ~ { é ж 猫 😀';
  const title = `${markup} \\errmessage{obeyed}`;
  const belief = `"${markup}": B("a ${markup}", t1, "${markup}"(c) & q)`;
  const page = await site.open(
    textLink(`title: ${title}\n${belief}\nprove B("a ${markup}", t2, "${markup}"(c))`),
  );
  await page.getByRole('heading', { name: title }).waitFor();
  await button(page, 'All steps').click();
  expect((await downloaded(page, 'Export as text')).text).toContain(title);
  expect(JSON.parse((await downloaded(page, 'Export as JSON')).text).name).toBe(title);
  expect(typeset((await downloaded(page, 'Export as LaTeX')).text)).toContain('Output written');
  expect(await page.locator('img').count()).toBe(0);

  await prove(page, `title: ${title}\n${belief}\nprove q`);
  const svg = await downloaded(page, 'Save as SVG');
  const picture = await page.evaluate((source) => {
    const { documentElement: root } = new DOMParser().parseFromString(source, 'image/svg+xml');
    return {
      tags: [...root.querySelectorAll('*')].map((node) => node.tagName),
      text: root.textContent,
    };
  }, svg.text);
  expect(new Set(picture.tags)).toEqual(
    new Set(['title', 'rect', 'path', 'text', 'tspan', 'g', 'svg']),
  );
  expect(picture.text).toContain('<img src=x> </svg>');
});
