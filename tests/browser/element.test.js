// <gnomon-problem>, on a page of another origin than its script.
import { expect, test } from 'vitest';
import { ENDLESS } from '../package/problems.js';
import { eventually, seriousFindings, useSite, verdict } from './harness.js';
import { button, OPEN_TO_ALL, openCoursePage, temporaryServer } from './hosts.js';

const site = useSite();
const script = ({ url } = site.server) => `<script src="${url}gnomon-problem.js"></script>`;
const problem = (text, attributes = '') => `<gnomon-problem ${attributes}>${text}</gnomon-problem>`;

test.each([
  ['with', OPEN_TO_ALL],
  ['without', {}],
])('twenty share one download and one worker, %s CORS headers', async (_, headers) => {
  const server = await temporaryServer({ headers });
  const problems = Array.from({ length: 20 }, (_, i) => problem(`p${i} &amp; q |= p${i}`));
  const page = await openCoursePage(site, script(server) + problems.join(''));
  const elements = await page.locator('gnomon-problem').all();
  await verdict(elements[0], /Proved/);
  expect(await elements[19].getByRole('status').innerText()).toMatch(/Press Prove/);

  for (const element of elements) {
    await element.evaluate((each) => each.scrollIntoView());
    await verdict(element, /Proved/);
  }
  expect(server.requests.filter((path) => path.endsWith('.wasm'))).toHaveLength(1);
  expect(page.workers()).toHaveLength(1);
});

test('a slow problem does not hold up the next', async () => {
  const problems = problem(ENDLESS, 'timeout="600"') + problem('p |= p');
  const page = await openCoursePage(site, script() + problems);
  const [slow, quick] = await page.locator('gnomon-problem').all();
  await verdict(quick, /Proved/);
  await button(slow, 'Stop').click();
  await verdict(slow, /Stopped/);
});

test('styles neither leak nor are inherited', async () => {
  const loud = `<style>
    html { font-size: 40px }
    * { color: red !important; font: italic 3em cursive !important; letter-spacing: 9px;
        text-transform: uppercase; text-align: right; white-space: pre; --ink: red }
  </style>`;
  const stylesOf = (locator) =>
    locator.evaluate((element) => {
      const { color, font, letterSpacing, textTransform, textAlign } = getComputedStyle(element);
      return [color, font, letterSpacing, textTransform, textAlign];
    });
  const content = `<button id="own">Own</button>${problem('p |= p')}`;
  const bare = await openCoursePage(site, content);
  const plain = await openCoursePage(site, script() + content);
  const styled = await openCoursePage(site, loud + script() + content);
  for (const page of [plain, styled]) await verdict(page, /Proved/);

  const status = (page) => stylesOf(page.getByRole('status'));
  expect(await status(styled)).toEqual(await status(plain));
  expect(await stylesOf(plain.locator('#own'))).toEqual(await stylesOf(bare.locator('#own')));
  expect(await seriousFindings(plain)).toEqual([]);
});

test('attributes and content are followed as they change, and results are announced', async () => {
  const listener = `<script>
    addEventListener('gnomon-results', ({ detail }) => (document.title = detail[0].status))
  </script>`;
  const page = await openCoursePage(site, listener + script() + problem('[]p |= p'));
  const element = page.locator('gnomon-problem');
  await eventually(() => page.title()).toBe('refuted');
  await element.evaluate((each) => each.setAttribute('system', 'T'));
  await eventually(() => page.title()).toBe('proved');
  await element.evaluate((each) => (each.textContent = 'p |= []p'));
  await eventually(() => page.title()).toBe('refuted');
  await element.evaluate((each) => (each.textContent = '[a](forall x. F(x)) |= F(b)'));
  await element.evaluate((each) => each.setAttribute('system', '[a] T'));
  await eventually(() => page.title()).toBe('proved');
  await element.evaluate((each) => each.setAttribute('domains', 'varying'));
  await eventually(() => page.title()).toBe('refuted');
  await element.evaluate((each) => each.setAttribute('system', 'S6'));
  await page.getByText('system attribute cannot be “S6”').waitFor();
});

test('the problem is recovered from HTML, or the loss is reported', async () => {
  const page = await openCoursePage(
    site,
    script() +
      problem('<p>p</p><p>p -&gt; q<br>prove&nbsp;q</p>', 'id="rich" manual') +
      problem('<script type="text/plain">t1<t2 |= t1<t2</script>', 'id="raw"') +
      problem('t1<t2 |= p -> p', 'id="lost"'),
  );
  await button(page.locator('#rich'), 'Prove').click();
  await verdict(page.locator('#rich'), /Proved/);
  await page.locator('#lost').scrollIntoViewIfNeeded();
  await verdict(page.locator('#raw'), /Proved/);
  await page.locator('#lost').getByText('took “<t2” for a tag').waitFor();
});

test.each([
  ['a frame', {}, (origin) => `frame-src ${origin}`],
  ['a frame, though it could be fetched', OPEN_TO_ALL, (o) => `connect-src ${o}; frame-src ${o}`],
  ['a worker', OPEN_TO_ALL, (origin) => `connect-src ${origin}; worker-src blob:`],
])('the policy of a host may allow the prover only as %s', async (_, headers, allowed) => {
  const server = await temporaryServer({ headers });
  const { origin } = new URL(server.url);
  const policy = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; ${allowed(origin)}`;
  // Its own context, since the way that is not allowed is tried and refused.
  const context = await site.browser.newContext();
  const page = await openCoursePage(context, script(server) + problem('p |= p'), {
    headers: { 'content-security-policy': policy },
  });
  await verdict(page, /Proved/);
  await context.close();
});
