// Nothing that was typed is lost, in any order of tabs and visits.
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import version1 from '../fixtures/page/draft-v1.json';
import { eventually, PATIENCE_MS, seriousFindings, textLink, useSite, verdict } from './harness.js';
import { button, downloaded, editor, openExample, replaceText, textIn } from './playground.js';

const site = useSite();
const SEEDS = (process.env.DRAFT_SEEDS ?? '1').split(',').map(Number);
const STEPS = 45;

async function anotherTab(page, address = '') {
  const tab = await page.context().newPage();
  await tab.goto(site.server.url + address);
  await editor(tab).waitFor();
  return tab;
}

const isStored = (page, words) =>
  eventually(() => page.evaluate('Object.values(localStorage).join()')).toContain(words);

/** Every draft and every earlier version, as the dialog shows them. */
async function textsInDrafts(page) {
  const texts = new Set();
  const entries = page.getByRole('dialog').getByRole('listitem');
  await button(page, 'Drafts').click();
  await page.getByRole('dialog').waitFor();
  for (let place = 0; place < (await entries.count()); place++) {
    const entry = entries.nth(place);
    if (await entry.locator('summary').count()) {
      await entry.locator('summary').click();
      const slider = entry.getByRole('slider');
      for (let version = Number(await slider.getAttribute('max')); version >= 0; version--) {
        await slider.fill(String(version));
        texts.add(await entry.locator('pre').textContent());
      }
    }
    await entry.getByRole('button').first().click();
    await button(page, 'Drafts').click();
    await page.getByRole('dialog').waitFor();
    texts.add(await textIn(page));
  }
  return texts;
}

test('a second tab does not write over the text of the first', async () => {
  const page = await site.open();
  await replaceText(page, 'mine |= mine');
  await isStored(page, 'mine');
  const tab = await anotherTab(page);
  await replaceText(tab, 'theirs |= theirs');
  await isStored(tab, 'theirs');
  await page.reload();
  await eventually(() => textIn(page)).toBe('mine |= mine');
});

test('a paste over a text keeps it, and a reload goes on in the same draft', async () => {
  const page = await site.open();
  await replaceText(page, 'one |= one');
  await replaceText(page, 'two & three |= two');
  await page.reload();
  await editor(page).press('End');
  await pause(600);
  await editor(page).press('s');
  await page.goBack();
  await eventually(() => textIn(page)).toBe('one |= one');
  await button(page, 'Drafts').click();
  expect(await page.getByRole('dialog').getByRole('listitem').count()).toBe(2);
  await page.getByText('1 earlier version').click();
  await button(page, 'Open this version').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Open this version').click();
  await eventually(() => textIn(page)).toBe('two & three |= two');
});

test('a choice in Settings is written into the text, so it is saved and overrules nothing', async () => {
  const page = await site.open(textLink('[]p |= p'));
  await button(page, 'Settings').click();
  await page.getByLabel('System for').selectOption('T');
  await verdict(page, 'Proved');
  expect((await downloaded(page, 'Save')).text).toBe('system: T\n[]p |= p');
  await replaceText(page, 'system: K\n[]q |= q');
  await button(page, 'Prove').click();
  await verdict(page, 'Refuted');
  expect(await page.getByLabel('System for').inputValue()).toBe('K');
});

test('an old draft opens with its settings written in', async () => {
  const page = await site.open();
  await page.evaluate(
    (json) => localStorage.setItem('gnomon.draft.a', json),
    JSON.stringify(version1),
  );
  await eventually(async () => textIn(await anotherTab(page))).toBe('system: T\np\nprove p | q\n');
});

function randomFrom(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

test.each(SEEDS)(
  'in three tabs, each text that stood for a second can be got back: seed %i',
  async (seed) => {
    const random = randomFrom(seed);
    const first = await site.open();
    const tabs = [first, await anotherTab(first), await anotherTab(first)];
    /** The model: what was typed, and which of that has stood for a second. */
    const typed = new Set();
    const owed = new Set();
    let words = 0;
    const edit = (action) => async (tab) => {
      await action(tab);
      typed.add(await textIn(tab));
    };
    const type = edit(async (tab) => {
      await editor(tab).press(random(2) ? 'ControlOrMeta+End' : 'ControlOrMeta+Home');
      await tab.keyboard.type(`w${++words} `);
    });
    const actions = {
      type,
      typeMore: type,
      erase: edit(async (tab) => {
        await editor(tab).press('ControlOrMeta+End');
        for (let left = 1 + random(6); left > 0; left--) await tab.keyboard.press('Backspace');
      }),
      paste: edit((tab) => replaceText(tab, `p${++words}, q |= r${words}`)),
      prove: (tab) => button(tab, 'Prove').click(),
      example: (tab) => openExample(tab, 'Modus tollens'),
      link: (tab) => tab.goto(site.server.url + textLink(`link${++words} |= p`)),
      fresh: (tab) => button(tab, 'New').click(),
      reload: (tab) => tab.reload(),
      back: async (tab) => {
        await tab.goBack();
        if (!tab.url().startsWith(site.server.url)) await tab.goForward();
      },
      close: async (tab) => {
        tabs[tabs.indexOf(tab)] = await anotherTab(tab);
        await tab.close();
      },
    };
    const log = [];
    for (let step = 0; step < STEPS; step++) {
      const [name, action] = Object.entries(actions)[random(Object.keys(actions).length)];
      const place = random(tabs.length);
      log.push(`${name} ${place}`);
      await action(tabs[place]);
      await editor(tabs[place]).waitFor();
      if (random(2)) continue;
      const shown = await Promise.all(tabs.map(textIn));
      await pause(1000);
      for (const [own, text] of shown.entries()) {
        if (text.trim() && typed.has(text) && text === (await textIn(tabs[own]))) owed.add(text);
      }
    }
    const last = await anotherTab(tabs[0]);
    for (const tab of tabs) await tab.close();
    const kept = await textsInDrafts(last);
    expect(owed.size).toBeGreaterThan(3);
    expect(
      [...owed].filter((text) => !kept.has(text)),
      log.join(', '),
    ).toEqual([]);
  },
  5 * PATIENCE_MS,
);
