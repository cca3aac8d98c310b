// The editor, files and drafts.
import { expect, test } from 'vitest';
import { eventually, textLink, useSite, verdict } from './harness.js';
import {
  button,
  downloaded,
  editor,
  openExample,
  replaceText,
  SOLDIER,
  textIn,
} from './playground.js';

const site = useSite();

async function openFile(page, name, buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Open').click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

test('the text is coloured, read back in English, and marked where it is wrong', async () => {
  const page = await site.open(textLink(SOLDIER));
  const reading = page.getByRole('list', { name: 'The problem as understood' });
  await reading.getByText('∀x (Cries(x) → Hurt(x))').waitFor();
  await reading
    .getByText(/robot believes/)
    .first()
    .waitFor();
  await editor(page).waitFor();
  expect(await editor(page).locator('.modal').allTextContents()).toEqual(['B', 'B', 'B', 'O', 'G']);

  // The first letter takes two units in the editor, and one in the prover.
  await replaceText(page, '𝑝 & §\nprove q');
  await eventually(() => page.locator('.cm-lintRange-error').allTextContents()).toEqual(['§']);
  await button(page, 'Prove').click();
  await verdict(page, 'Line 1, column 5');

  await replaceText(page, 'Human(x) -> Mortal(x)\nprove Mortal(ann)');
  await page
    .getByRole('list', { name: 'Errors and hints' })
    .getByText(/forall x/)
    .waitFor();
  expect(await page.locator('.cm-lintRange-warning').allTextContents()).toEqual(['x']);
  await page.locator('.cm-matchingBracket').nth(1).waitFor();
});

test('completion and the palette insert formulas with blanks to fill', async () => {
  const page = await site.open();
  await editor(page).waitFor();
  await button(page, 'New').click();
  await page.keyboard.type('Beli');
  await page.getByRole('option', { name: /Believes/ }).waitFor();
  await page.keyboard.press('Tab');
  await eventually(() => textIn(page)).toBe('Believes(agent, time, formula)');
  for (const blank of ['a', 't', 'p']) {
    await page.keyboard.type(blank);
    await page.keyboard.press(blank === 'p' ? 'End' : 'Tab');
  }
  await button(page, 'Insert ∧, and').click();
  await page.keyboard.type('Rains\nprove Rain');
  await page.getByRole('option', { name: 'Rains' }).waitFor();
  await page.keyboard.press('Enter');
  expect(await textIn(page)).toBe('Believes(a, t, p) ∧ Rains\nprove Rain\n');
});

test('files open in any format and encoding, and are saved', async () => {
  const page = await site.open();
  const tptp = 'fof(a, axiom, p(c)).\nfof(g, conjecture, ![X]: p(X)).\n';
  await openFile(page, 'a.p', Buffer.from(`\ufeff${tptp.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await verdict(page, 'Refuted');
  expect(await textIn(page)).toBe(tptp);

  const edn = '{:name "Café" :assumptions {1 (Knows! a t1 P)} :goal P}';
  await openFile(page, 'a.clj', Buffer.from(edn, 'latin1'));
  await verdict(page, 'Proved');
  expect(await downloaded(page, 'Save')).toEqual({ name: 'café.clj', text: edn });

  await openFile(page, 'a.pdf', Buffer.from('%PDF-1.7\n'));
  await page.getByRole('alert').getByText('is not plain text').waitFor();
  expect(await textIn(page)).toBe(edn);
});

test('a draft survives a reload, an example, a link and a new visit', async () => {
  const mine = 'title: Mine\np |= q';
  const page = await site.open();
  await verdict(page, 'Proved');
  await replaceText(page, 'title: Mine');
  await page.keyboard.type('\np |= q');
  await page.reload();
  await verdict(page, 'Refuted');
  expect(await textIn(page)).toBe(mine);

  await openExample(page, 'Modus tollens');
  await verdict(page, 'Proved');
  await page.goto('about:blank');
  await page.goto(site.server.url);
  await eventually(() => textIn(page)).toBe(mine);

  await page.goto(site.server.url + textLink(SOLDIER));
  await verdict(page, 'Proved');
  await replaceText(page, 'title: Another');
  await button(page, 'Drafts').click();
  await button(page, 'Delete Mine').click();
  await button(page, 'Restore Mine').click();
  await button(page, 'Another').waitFor();
  await button(page, 'Mine').click();
  await eventually(() => textIn(page)).toBe(mine);
});

test('with storage blocked the page works, and says that drafts will not last', async () => {
  const page = await site.newPage();
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    }),
  );
  await page.goto(site.server.url);
  await verdict(page, 'Proved');
  await replaceText(page, 'p |= q');
  await page.getByRole('alert').getByText('will not keep your draft').waitFor();
  await openExample(page, 'Modus tollens');
  await page.goBack();
  await eventually(() => textIn(page)).toBe('p |= q');
});
