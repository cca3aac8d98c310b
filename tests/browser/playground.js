// What a reader does in the playground, and problems to do it with.
import { readFile } from 'node:fs/promises';

export const SOLDIER = `title: Soldier
rule: B(robot, t1, forall x. Cries(x) -> Hurt(x))
heard: B(robot, t2, Cries(joe))
duty: B(robot, t2, forall x. O(robot, t2, Hurt(x), Helps(robot, x)))
spare: Sunny
prove G(robot, t2, Helps(robot, joe))
`;

export const FALSE_BELIEF = 'faith: B(ann, t1, Flat(earth))\nprove Flat(earth)\n';

const upTo = (last) => Array.from({ length: last }, (_, i) => i + 1);

/** That fifteen pigeons have a hole each among fourteen: false, but resolution takes years to tell. */
export const PIGEONS = [
  ...upTo(15).map(
    (bird) =>
      `(${upTo(14)
        .map((hole) => `p${bird}h${hole}`)
        .join(' | ')})`,
  ),
  ...upTo(14).flatMap((hole) =>
    upTo(15).flatMap((bird) =>
      upTo(bird - 1).map((other) => `~(p${bird}h${hole} & p${other}h${hole})`),
    ),
  ),
].join(' & ');

/** Each link takes two steps of the proof: one to assume it, and one to unpack it. */
export const chain = (links) =>
  ['p1', ...upTo(links).map((i) => `p${i} -> p${i + 1}`), `prove p${links + 1}`].join('\n');

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const editor = (page) => page.getByRole('textbox', { name: 'Problem text' });
export const currentStep = (page) => page.locator('[aria-current="step"]');

export async function textIn(page) {
  await page.locator('.cm-content').waitFor({ state: 'attached' });
  const lines = await editor(page).locator('.cm-line:not(:has(.cm-placeholder))').allTextContents();
  return lines.join('\n');
}

export async function replaceText(page, text) {
  await editor(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function prove(page, text) {
  await replaceText(page, text);
  await button(page, 'Prove').click();
}

export async function openExample(page, title) {
  await button(page, 'Examples').click();
  await button(page, title).click();
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return {
    name: download.suggestedFilename(),
    text: await readFile(await download.path(), 'utf8'),
  };
}
