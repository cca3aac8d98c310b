// A teacher marks a class on the page.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  eventually,
  scrollsSideways,
  seriousFindings,
  textLink,
  useSite,
  verdict,
} from './harness.js';
import { fragment } from './hosts.js';
import { button, downloaded } from './playground.js';

const site = useSite();
const stored = (name) => readFileSync(`tests/fixtures/exercises/${name}`, 'utf8');
const SET = stored('set.txt');
const named = (student) => stored('hand-in.txt').replace('Ann Lee', student);
const linkOf = async (text) => `https://example.edu/gnomon/${await fragment({ text })}`;
const row = (page, name) => page.getByRole('dialog').getByRole('row', { name });

test('a zip from a course system becomes a table, whose marks open the work', async () => {
  const link = await linkOf(named('Zoë <b>'));
  const zip = zipSync({
    'Zoë_1_onlinetext/onlinetext.html': strToU8(`<p><a href="${link}">${link}</a></p>`),
    'bo_2_work.txt': Buffer.from(`\ufeff${named('Bo').replaceAll('\n', '\r\n')}`, 'utf16le'),
    'cy_3_work.zip': zipSync({ 'mine.txt': strToU8(stored('workspace-link.txt')) }),
    'di_4_essay.pdf': strToU8('%PDF-1.4'),
    '__MACOSX/._bo_2_work.txt': new Uint8Array(9),
  });
  const page = await site.open(textLink(SET.replace('exercise: C', 'exercise: New\nP |= P\n$&')));
  await page.getByText('0 of 4 correct').waitFor();
  await button(page, 'Marking').click();
  const files = page.locator('gnomon-class [type=file]');
  await files.setInputFiles({
    name: 'all.zip',
    mimeType: 'application/zip',
    buffer: Buffer.from(zip),
  });
  await verdict(page, '4 rows');
  await row(page, /di_4_essay/)
    .getByText('Skipped. It is not plain text.')
    .waitFor();
  await row(page, /^Bo/).getByText('“New” is missing').waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  await button(page, 'Zoë <b>, Dogs: not yet right').click();
  await eventually(() =>
    page.getByRole('dialog').getByLabel('Your formula').inputValue(),
  ).toContain('Ax(Dx & Bx)');
  await button(page, 'Back to the table').click();
  await page.getByRole('button', { name: /Helping: correct/ }).click();
  await page.getByText('Solved.').waitFor();
  await button(page, 'Back to the table').click();

  const { text } = await downloaded(page, 'Save as CSV');
  expect(text).toMatch(/^\ufeff"Student"/);
  expect(text).toMatch(/"Zoë <b>",.*"blank","correct","faulty","blank","",1/);
  await page.getByRole('checkbox').uncheck();
  await eventually(() => page.getByRole('columnheader', { name: 'New' }).count()).toBe(0);
});

test('pasted text gets the table that the command gives, on a phone too', async () => {
  const wrapped = (await linkOf(named('Bo'))).replace(/.{70}/g, '$&\n> ');
  const pasted = `Ann Lee ${stored('link.txt')}Cy: ${stored('link.txt').slice(0, 99)}\n${wrapped}\nBye`;
  const page = await site.open('', { viewport: { width: 360, height: 700 } });
  await button(page, 'Marking').click();
  await page.getByLabel('Pasted hand-ins').fill(pasted);
  await verdict(page, '3 rows, 1 with a note');
  expect(await scrollsSideways(page)).toBe(false);
  const command = 'build/bin/gnomon mark - --csv || true';
  const csv = execFileSync('sh', ['-c', command], { input: pasted, stdio: 'pipe' }).toString();
  expect((await downloaded(page, 'Save as CSV')).text).toBe(csv.replaceAll(`"'-"`, '"pasted"'));
});
