// The playground by keyboard, on a narrow screen, and as axe-core sees it.
import { expect, test } from 'vitest';
import {
  eventually,
  scrollsSideways,
  seriousFindings,
  textLink,
  useSite,
  verdict,
} from './harness.js';
import { button, currentStep, FALSE_BELIEF, prove, SOLDIER } from './playground.js';

const site = useSite();

async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element.matches(':focus'))) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}`);
}

test.each([
  ['light', 1280, ['Share']],
  ['dark', 360, ['Examples', 'Help', 'Drafts']],
])('each view is accessible and fits, %s at %i px', async (colorScheme, width, dialogs) => {
  const page = await site.open(textLink(SOLDIER), {
    colorScheme,
    viewport: { width, height: 740 },
  });
  const inspect = async () => {
    expect(await seriousFindings(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
  };
  await page.getByRole('switch', { name: 'Shadowed' }).check();
  await page.locator('.step').last().click();
  await button(page, 'Settings').click();
  await inspect();

  await prove(page, `Odd(x)\n${FALSE_BELIEF}find y: B(ann, t1, Flat(y))`);
  await page.getByRole('img', { name: /A model with/ }).waitFor();
  await inspect();
  await page.getByRole('group', { name: 'Problems' }).getByRole('button').last().click();
  await page.getByRole('table', { name: 'Answers' }).waitFor();
  await inspect();

  for (const name of dialogs) {
    await button(page, name).click();
    await page.getByRole('dialog').waitFor();
    await inspect();
    await page.keyboard.press('Escape');
  }
});

test('an example is chosen, changed, proved and read by keyboard alone', async () => {
  const page = await site.open();
  const activate = async (target) => {
    await tabTo(page, target);
    await page.keyboard.press('Enter');
  };
  await activate(button(page, 'Examples'));
  await activate(button(page, 'Affirming the consequent'));
  await verdict(page, 'Refuted');

  await tabTo(page, page.getByRole('textbox', { name: 'Problem text' }));
  // The conclusion stands above the key.
  for (const key of ['Control+End', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'End']) {
    await page.keyboard.press(key);
  }
  await tabTo(page, button(page, 'Insert ¬, not'));
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Wet');
  await activate(button(page, 'Prove'));
  await verdict(page, 'Proved');

  await tabTo(page, page.locator('.fitch').first());
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await eventually(() => currentStep(page).evaluate((line) => line.matches('.fitch:focus'))).toBe(
    true,
  );
});

test('the choice of light or dark is remembered', async () => {
  const page = await site.open('', { colorScheme: 'light' });
  const paper = () =>
    page.locator('gnomon-playground').evaluate((host) => getComputedStyle(host).backgroundColor);
  expect(await paper()).toBe('rgb(251, 249, 244)');
  await button(page, 'Light or dark').click();
  await page.reload();
  expect(await paper()).toBe('rgb(25, 26, 29)');
});
