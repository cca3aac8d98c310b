// The main paths, in each of the three engines.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import draft from '../fixtures/page/draft-v1.json';
import link from '../fixtures/page/link-v1.json';
import workspace from '../fixtures/workspaces/format-1.json';
import { DRIVERS } from './drivers.js';
import { eventually, serve, STRICT_POLICY, textLink } from './harness.js';
import { fragment, temporaryServer } from './hosts.js';

/** Runs in the page. It looks inside shadow roots too. */
function findAll(selector, root = globalThis.document) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? findAll(selector, element.shadowRoot) : []),
  ]);
}
const all = (selector) => `(${findAll})(${JSON.stringify(selector)})`;

describe.each(Object.keys(DRIVERS))('in %s', (engine) => {
  let browser;
  let site;
  beforeAll(async () => {
    site = await serve({
      folder: '/logic/',
      headers: { 'content-security-policy': STRICT_POLICY },
    });
    browser = await DRIVERS[engine]();
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  const open = (address) => browser.goto(site.url + address);
  const textOf = (selector, options) =>
    browser.evaluate(`${all(selector)}.map((each) => each.textContent).join(' ')`, options);
  const shows = (selector, pattern, options) =>
    eventually(() => textOf(selector, options)).toMatch(pattern);
  const verdict = (pattern, options) => shows('[role=status]', pattern, options);
  const middleOf = (selector) =>
    browser.evaluate(
      `((box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 }))(${all(selector)}[0].getBoundingClientRect())`,
    );

  /** On another origin, and in the encoding that an old course page may have. */
  async function openCoursePage(body) {
    const files = { 'index.html': `<!doctype html><title>Logic</title>${body}` };
    const types = { '.html': 'text/html; charset=windows-1252' };
    await browser.goto((await temporaryServer({ root: 'none', files, types })).url);
  }

  test('it proves, with a Fitch proof', async () => {
    await open(textLink('p -> q, ~q |= ~p'));
    await verdict(/Proved/);
    await shows('.fitch', /¬p/);
  });

  test('it refutes, and draws the countermodel', async () => {
    await open(textLink('B(ann, t1, p) |= p'));
    await verdict(/Refuted/);
    await shows('.drawing svg', /ann believes/);
  });

  test('it marks a proof as it is typed in a lesson', async () => {
    await open('manual/tutorial/03-proofs.html');
    await verdict(/Not begun/);
    await browser.evaluate(
      `((field) => { field.focus(); field.setSelectionRange(1e3, 1e3); })(${all('textarea')}.at(-1))`,
    );
    await browser.type('P :&E 1\nR :->E 2, 4\nS :->E 3, 5');
    await verdict(/Correct/);
  });

  test('it judges a dilemma', async () => {
    await open(textLink(readFileSync('web/examples/12-dilemmas/13-side-by-side.gn', 'utf8')));
    await verdict(/utilitarianism and deontology permit it/);
    await shows('.chain .means', /the man is dead/);
  });

  test('it opens a link, a workspace and a draft of the first release', async () => {
    await open(`index.html${link.fragment}`);
    await shows('.position', /Step 3 of/);
    await open(`index.html${await fragment({ view: 'workspace', workspace })}`);
    await shows('p', /Solved\./);
    await browser.evaluate(
      `localStorage.setItem('gnomon.draft.old', ${JSON.stringify(JSON.stringify({ ...draft, saved: Date.now() }))})`,
    );
    await open('index.html');
    await shows('.cm-content', /prove p \| q/);
  });

  test('dragging an arrow to a claim selects the claim', async () => {
    const nodes = workspace.nodes.map((node) => ({ ...node, from: [] }));
    await open(
      `index.html${await fragment({ view: 'workspace', workspace: { ...workspace, nodes } })}`,
    );
    await shows('.node[data-id="3"] .badge', /To be shown/);
    await browser.drag(
      await middleOf('.node[data-id="1"] .port'),
      await middleOf('.node[data-id="3"] .body'),
    );
    await shows('.node[data-id="3"] .badge', /Refuted/);
    await shows('.node [aria-current="true"]', /hurt/);
  });

  test('the frame runs in a course page', async () => {
    await openCoursePage(
      `<iframe src="${site.url}embed.html${await fragment({ text: 'p |= p | q' })}"></iframe>`,
    );
    await verdict(/Proved/, { inFrame: true });
  });

  const focusOn = (selector, options) => browser.evaluate(`${all(selector)}[0].focus()`, options);
  const valueOf = (selector, options) => browser.evaluate(`${all(selector)}[0]?.value`, options);
  const hasStored = (words, options) =>
    eventually(() => browser.evaluate('Object.values(localStorage).join()', options)).toContain(
      words,
    );

  test('a text that is typed over on a later visit stays a draft', async () => {
    await open(textLink('first'));
    await shows('.cm-content', /first/);
    await focusOn('.cm-content');
    await browser.type('early_');
    await hasStored('early_');
    await open('index.html');
    await shows('.cm-content', /early_/);
    await focusOn('.cm-content');
    await browser.type('x');
    await hasStored('xearly_');
    await hasStored('"early_');
  });

  test('a frame from another site keeps work across a reload, or says that it cannot', async () => {
    const inFrame = { inFrame: true };
    const set = 'exercises: Far\nexercise: Rain\nsymbolise: It rains.\nkey: R: rain\nsolution: R\n';
    const address = `${site.url.replace('127.0.0.1', 'localhost')}embed.html${await fragment({ text: set })}`;
    await openCoursePage(`<iframe src="${address}" width="700" height="300"></iframe>`);
    await verdict(/Not begun/, inFrame);
    // A private window of Chromium gives another site's frame no storage.
    const hasStorage = engine !== 'chromium';
    await shows('.keeping', hasStorage ? /may forget work/ : /will not keep your work/, inFrame);
    await shows('.keeping button', /Save my work/, inFrame);
    if (!hasStorage) return;
    const field = await middleOf('iframe');
    await browser.drag(field, field);
    await focusOn('textarea', inFrame);
    await browser.type('~~R');
    await verdict(/Correct/, inFrame);
    await browser.reload();
    await verdict(/is back/, inFrame);
    expect(await valueOf('textarea', inFrame)).toBe('~~R');
  });

  test('the element runs in a course page, with its symbols whole', async () => {
    await openCoursePage(
      `<script src="${site.url}gnomon-problem.js" defer></script><gnomon-problem>p |= p | q</gnomon-problem>`,
    );
    await verdict(/Proved/);
    await eventually(() => browser.evaluate(`${all('[title^="Next step"]')}[0]?.title`)).toBe(
      'Next step (→)',
    );
  });
});
