// What is downloaded before the first proof, and what the reader can do meanwhile.
import { expect, test } from 'vitest';
import { seriousFindings, textLink, useSite, verdict } from './harness.js';
import { button, editor, textIn } from './playground.js';

const site = useSite();

/** Opens the address, and holds the files back until `release` is called. */
async function openHolding(files, address) {
  const page = await site.newPage();
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(files, (route) => released.then(() => route.continue()));
  await page.goto(site.server.url + address, { waitUntil: 'commit' });
  return { page, asked, release };
}

const bar = (page) => page.getByRole('progressbar', { name: 'Loading the prover' });

test.each(['index.html', textLink('p |= p'), 'embed.html#text=p%20%7C%3D%20p'])(
  '%s shows that the prover is coming, and fetches nothing that can wait',
  async (address) => {
    const { page, asked, release } = await openHolding('**/*.wasm', address);
    await bar(page).waitFor();
    expect(asked.filter((url) => /text-view|set-view|dilemma-view|offline/.test(url))).toEqual([]);
    expect(await seriousFindings(page)).toEqual([]);
    release();
    await verdict(page, /Proved/);
    expect(await bar(page).count()).toBe(0);
  },
);

test('what is typed before the editor has come is kept, and typing goes on in it', async () => {
  const { page, release } = await openHolding(/\.wasm$|text-view/, 'index.html');
  await button(page, 'New').click();
  await page.keyboard.type('p |= ');
  release();
  await editor(page).waitFor();
  await page.keyboard.type('q');
  expect(await textIn(page)).toBe('p |= q');
  await button(page, 'Prove').click();
  await verdict(page, /Refuted/);
});

test('an example that is chosen before the editor has come is the one that it shows', async () => {
  const { page, release } = await openHolding('**/text-view*.js', 'index.html');
  await page.getByRole('status').getByText('Proved').waitFor();
  await button(page, 'Judge a dilemma').click();
  release();
  await editor(page).waitFor();
  expect(await textIn(page)).not.toContain('Rain -> Wet');
});

test.each([
  ['text-view', 'The editor'],
  ['dilemma-view', 'The view of dilemmas and timelines'],
])('it is said when %s cannot be downloaded', async (file, name) => {
  const page = await site.newPage();
  await page.route(`**/${file}*.js`, (route) => route.abort());
  await page.goto(site.server.url);
  await button(page, 'Judge a dilemma').click();
  await page.getByRole('alert').getByText(`${name} could not be downloaded`).waitFor();
});
