// What a visitor downloads, gzipped, against its budget.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

function kilobytes(pattern) {
  const files = readdirSync('build/site', { recursive: true }).filter((name) => pattern.test(name));
  expect(files).not.toEqual([]);
  const sizes = files.map((name) => gzipSync(readFileSync(`build/site/${name}`)).length);
  return sizes.reduce((sum, size) => sum + size) / 1000;
}

test('the prover and its worker are at most 850 KB', () => {
  expect(kilobytes(/\.wasm$|worker.*\.js$/)).toBeLessThanOrEqual(850);
});

// The single file is the same code again, and is fetched only to be packed for a course system.
test('all the code of the site is at most 1250 KB', () => {
  expect(kilobytes(/^(?!manual|gnomon\.html).*\.(wasm|js|css|html)$/)).toBeLessThanOrEqual(1250);
});

test('the manual’s own scripts and styles are at most 15 KB', () => {
  expect(kilobytes(/^manual.*\.(js|css)$/)).toBeLessThanOrEqual(15);
});
