// A student does the exercises of fixtures/exercises/term.txt.
import { readFileSync } from 'node:fs';
import { button } from './playground.js';

export const TERM = readFileSync('tests/fixtures/exercises/term.txt', 'utf8');

export const exercise = (scope, number, mark = '') =>
  scope.getByRole('button', { name: `Exercise ${number}, ${mark}` });
export const tick = (scope, name) => scope.getByRole('checkbox', { name, exact: true });

export async function fillTable(scope, page = scope) {
  await exercise(scope, 1).click();
  await scope.getByRole('button', { name: 'Row T T, P → Q' }).focus();
  await page.keyboard.type('tfttffttftft', { delay: 10 });
  await button(scope, 'invalid').click();
}

export async function buildModel(scope) {
  await exercise(scope, 2).click();
  await button(scope, 'Add a thing').click();
  await tick(scope, 'R(0, 1)').check();
  await tick(scope, 'R(1, 0)').check();
}

export async function refuteWithWorlds(scope) {
  await exercise(scope, 3).click();
  await button(scope, 'It is not: refute it').click();
  await button(scope, 'Add a world').click();
  await button(scope, 'Add a world').click();
  for (const name of ['sees(w0, w1)', 'sees(w1, w2)', 'p at w0', 'p at w1']) {
    await tick(scope, name).check();
  }
}

export async function typeTheRest(scope) {
  await exercise(scope, 4).click();
  await scope
    .getByLabel('Your proof', { exact: true })
    .fill('(M & N) -> S :PR\n(N & M) -> S :Comm 1');
  await exercise(scope, 5).click();
  await scope.getByLabel('Your formula').fill('~N v ~M');
}
