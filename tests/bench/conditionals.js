// Times each case of the systems that order the worlds in a warm worker, as the page asks for it.
// Usage: node tests/bench/conditionals.js
import { readFileSync } from 'node:fs';
import { prove } from '../../dist/node/index.js';

const TARGET_MS = 100;
const RUNS = 5;

async function medianMs(text) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const started = performance.now();
    await prove(text, { fitch: true });
    times.push(performance.now() - started);
  }
  return times.sort((one, other) => one - other)[Math.floor(RUNS / 2)];
}

const [, ...cases] = readFileSync('tests/fixtures/cases/conditionals.txt', 'utf8').split(/^=== /m);
const rows = [];
for (const each of cases) {
  const [heading, ...lines] = each.split('\n');
  rows.push({ heading, ms: await medianMs(lines.join('\n')) });
}
rows.sort((one, other) => one.ms - other.ms);
const shown = { median: rows[Math.floor(rows.length / 2)], slowest: rows.at(-1) };
for (const [name, { heading, ms }] of Object.entries(shown)) {
  console.log(
    `${name}: ${ms.toFixed(1)} ms, ${(ms / TARGET_MS).toFixed(2)} of the target: ${heading}`,
  );
}
