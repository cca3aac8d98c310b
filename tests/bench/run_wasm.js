// Proves one file with the built package, and prints a line of JSON for each round: the time of
// the whole call, and the name, status, reason and statistics of each problem.
// Usage: node run_wasm.js FILE ROUNDS OPTIONS_AS_JSON
import { readFileSync } from 'node:fs';
import { describe, prove } from '../../dist/node/index.js';

const [file, rounds, options] = process.argv.slice(2);
const text = readFileSync(file);

// Starts the worker, which a page does once and not for each problem.
await describe('');

for (let round = 0; round < Number(rounds); round++) {
  const start = performance.now();
  const results = await prove(text, JSON.parse(options));
  const ms = performance.now() - start;
  const problems = results.map(({ name, status, reason, stats }) => ({
    name,
    status,
    reason,
    stats,
  }));
  console.log(JSON.stringify({ ms, problems }));
}
