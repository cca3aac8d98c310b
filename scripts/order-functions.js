// Puts like functions side by side in a WebAssembly file. gzip looks back only 32 KB, and the
// instances of a template are much alike, so the download shrinks. No instruction changes.
// Usage: node order-functions.js FILE
import { readFileSync, writeFileSync } from 'node:fs';
import { bodiesOf, reordered, Unsupported } from './wasm-binary.js';

/** Functions are alike if they share runs of this many bytes, that few others have. */
const RUN_BYTES = 6;
const MOST_SHARERS = 200;
/** How much of its pull a function keeps each time that another is placed after it. */
const FADING = 0.9;
/** Large functions share more by chance. */
const SIZE_DISCOUNT = 0.75;

/** @typedef {{ position: number, runs: Set<number>, pull: number }} Candidate */

/** Positions, each of the function most like the last few. @param {Buffer[]} bodies */
function orderByLikeness(bodies) {
  /** @type {Map<number, Candidate[]>} */
  const sharers = new Map();
  const waiting = new Set(
    bodies.map((body, position) => {
      const starts = Array.from({ length: body.length - RUN_BYTES + 1 }, (_, start) => start);
      const runs = new Set(starts.map((start) => body.readUIntLE(start, RUN_BYTES)));
      return { position, runs, pull: 0 };
    }),
  );
  for (const candidate of waiting) {
    for (const run of candidate.runs) {
      if (!sharers.get(run)?.push(candidate)) sharers.set(run, [candidate]);
    }
  }

  const order = [];
  while (waiting.size > 0) {
    const next = [...waiting].reduce((best, other) => (other.pull > best.pull ? other : best));
    waiting.delete(next);
    order.push(next.position);
    for (const other of waiting) other.pull *= FADING;
    for (const run of next.runs) {
      const others = sharers.get(run) ?? [];
      if (others.length > MOST_SHARERS) continue;
      for (const other of others)
        other.pull += 1 / (others.length * other.runs.size ** SIZE_DISCOUNT);
    }
  }
  return order;
}

const file = process.argv[2] ?? '';
const wasm = readFileSync(file);
try {
  writeFileSync(file, reordered(wasm, orderByLikeness(bodiesOf(wasm))));
} catch (error) {
  if (!(error instanceof Unsupported)) throw error;
  console.warn(`${file} is left in its order, since it has ${error.message}.`);
}
