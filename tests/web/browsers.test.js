// The build refuses what the oldest supported browsers lack.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, mergeConfig } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { OLDEST } from '../../scripts/browsers/oldest.js';
import { sourceFaults } from '../../scripts/browsers/sources.js';
import { config } from '../../vite.config.js';

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'gnomon-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test('newer calls and styles are found, in scripts, templates and sheets', () => {
  const folder = folderWith({
    'calls.ts': `Object.groupBy([], String); URL.canParse(''); document.body.checkVisibility();
      requestIdleCallback(() => [].findLast(Boolean));`,
    'template.ts': 'css`:host { --ink: light-dark(red, blue); a { color: red } }`;',
    'sheet.css': `a:popover-open { text-wrap: balance; height: 1rcap } @scope (a) {}
      b { user-select: none } i { -webkit-user-select: none; user-select: none }`,
  });
  const names = sourceFaults([folder]).map((fault) => /: (.*) is not.* safari/.exec(fault)[1]);
  expect(names).toEqual([
    'Object.groupBy',
    'URL.canParse',
    'Element.checkVisibility',
    'requestIdleCallback',
    ':popover-open',
    'text-wrap',
    'text-wrap: balance',
    'rcap',
    '@scope',
    'user-select',
    'light-dark()',
    'A nested rule',
  ]);
});

test('a pattern that is too new fails the build', async () => {
  const input = join(folderWith({ 'entry.js': 'console.log(/[a--b]/v);' }), 'entry.js');
  const probe = { logLevel: 'silent', build: { write: false, rollupOptions: { input } } };
  await expect(build(mergeConfig(config.manualScript(), probe))).rejects.toThrow(/flag "v"/);
});

test.each(['README.md', 'docs/playground.md'])('%s names the oldest browsers', (path) => {
  const { safari, chrome, firefox } = OLDEST;
  expect(readFileSync(path, 'utf8').replaceAll('\n', ' ')).toContain(
    `Safari ${safari} (iOS ${safari}), Chrome or Edge ${chrome}, or Firefox ${firefox}`,
  );
});
