// Times finding and marking Fitch proofs in WebAssembly, each beside the call without that work.
// Usage: node tests/bench/fitch.js [FOLDER_OF_WRITTEN_PROOFS]
import { readdirSync, readFileSync } from 'node:fs';
import { describe, mark, prove } from '../../dist/node/index.js';

const ROUNDS = 3;
const MARKED_LINES = 200;
const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `${entry.parentPath ?? entry.path}/${entry.name}`)
    .sort();

/** The premises and the last line. */
function problemOf(proof) {
  const rows = proof.trim().split('\n');
  const formulaIn = (row) => row.slice(0, row.lastIndexOf(':'));
  const settings = rows.filter((row) => row.startsWith('system:'));
  const premises = rows.filter((row) => row.endsWith(':PR')).map(formulaIn);
  return [...settings, ...premises, `prove ${formulaIn(rows.at(-1))}`].join('\n');
}

async function problems() {
  const pelletier = read('tests/fixtures/first_order/pelletier.txt')
    .split('\n')
    .filter((row) => parseInt(row) < 47)
    .map((row) => row.replace(/^\d+/, ''));
  const examples = filesIn('web/examples').filter(
    (path) => !/causation|dilemmas|medical/.test(path),
  );
  const described = await Promise.all(examples.map((path) => describe(read(path))));
  return [
    ...(process.argv[2] ? filesIn(process.argv[2]).map(read).map(problemOf) : []),
    ...pelletier,
    read('tests/fixtures/first_order/steamroller.gn'),
    ...described.flatMap((description) => description.problems.map(({ source }) => source)),
  ];
}

async function timed(call) {
  const start = performance.now();
  const value = await call();
  return { value, ms: performance.now() - start };
}

function row(name, times) {
  const sorted = times.toSorted((one, other) => one - other);
  const at = (share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(1);
  console.log(`| ${name} | ${times.length} | ${at(0.5)} | ${at(0.95)} | ${at(1)} |`);
}

function longProof() {
  const rows = ['∀x (F(x) → G(x)) :PR', '∀x (G(x) → F(x) ∧ H(x)) :PR'];
  while (rows.length < MARKED_LINES) {
    const first = rows.length + 1;
    const name = `a${first}`;
    rows.push(
      `  F(${name}) :AS`,
      `  F(${name}) → G(${name}) :∀E 1`,
      `  G(${name}) :→E ${first + 1}, ${first}`,
      `  G(${name}) ∨ H(${name}) :∨I ${first + 2}`,
      `F(${name}) → G(${name}) ∨ H(${name}) :→I ${first}-${first + 3}`,
      `∀y (F(y) → G(y) ∨ H(y)) :∀I ${first + 4}`,
    );
  }
  return rows.join('\n');
}

const texts = await problems();
console.log('| Milliseconds | Calls | Median | 95% | Slowest |\n|---|---|---|---|---|');
for (let round = 1; round <= ROUNDS; round++) {
  const times = { with: [], without: [] };
  for (const text of texts) {
    const { value, ms } = await timed(() => prove(text, { fitch: true }));
    if (value[0].status !== 'proved') continue;
    times.with.push(ms);
    times.without.push((await timed(() => prove(text))).ms);
  }
  row(`Proving with a Fitch proof, round ${round}`, times.with);
  row(`Proving without, round ${round}`, times.without);
}
const marking = [];
for (let round = 0; round < 40; round++) {
  const { value, ms } = await timed(() => mark(longProof()));
  if (value.status !== 'correct') throw new Error(value.message);
  marking.push(ms);
}
row(`Marking ${MARKED_LINES} lines`, marking);
