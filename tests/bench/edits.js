// Times the marking of one edit to a table or a model in a warm worker, beside one frame at 60 Hz.
// Usage: node tests/bench/edits.js
import { mark } from '../../dist/node/index.js';

const FRAME_MS = 16;
const EDITS = 200;

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const pairs = (names, keep) =>
  names.flatMap((one, i) => names.filter((_, j) => keep(i, j)).map((other) => `(${one},${other})`));

function table(letters, groups) {
  const valuation = (row) => upTo(letters).map((place) => 'TF'[(row >> place) & 1]);
  return (edit) =>
    upTo(2 ** letters)
      .map((row) => {
        const cells = groups.map((size) => upTo(size).map((i) => 'TF'[(row * i + edit) % 2]));
        return [valuation(row), ...cells].map((group) => group.join(' ')).join(' | ');
      })
      .join('\n');
}

const things = upTo(5);
const worlds = upTo(6).map((i) => `w${i}`);
const EXERCISES = {
  'table, 3 letters': ['ask: table\nP -> Q, ~(Q & R) |= ~P v ~R', table(3, [1, 2, 3])],
  'table, 6 letters': [
    'ask: table\n(A & B) -> (C v ~D), (E <-> ~A) & (F -> B) |= ~(C & F) v (D -> E)',
    table(6, [4, 4, 4]),
  ],
  'model, 5 things': [
    'ask: model\n∀x∀y∀z ((Rxy ∧ Ryz) → Rxz), ∀x∃y Rxy |= ∃y∀x Rxy',
    (edit) => `things: ${things}\nR: ${pairs(things, (i, j) => (i + j + edit) % 3 > 0)}`,
  ],
  'model, 6 worlds and 5 things': [
    'ask: model\nsystem: S4\n□∀x (Fx → ◇Gx), B(a, t1, ∃x Fx) |= ∃x □Gx',
    (edit) =>
      [
        `things: ${things}\na: 0\nworlds: ${worlds}\nsees: ${pairs(worlds, (i, j) => i <= j)}`,
        'Believes: (0,t1,w0,w1)',
        ...worlds.map((world, i) => `F at ${world}: ${(i + edit) % 5}\nG at ${world}: ${i % 5}`),
      ].join('\n'),
  ],
};

const tasks = Object.values(EXERCISES).map(([task]) => `exercise:\n${task}\n`);
const set = `exercises: Twenty\n${tasks.join('').repeat(5)}student: Ann\n`;
const rows = {};
for (const [position, [name, [, answer]]] of Object.entries(EXERCISES).entries()) {
  const times = [];
  for (const edit of upTo(EDITS)) {
    const text = `${set}answer ${position + 1}:\n${answer(edit)}`;
    const started = performance.now();
    const { exercises } = await mark(text, { exercise: position + 1, asStudent: true });
    times.push(performance.now() - started);
    const [{ grid, sheet, message }] = exercises;
    if (!(grid ?? sheet)?.readable) throw new Error(message);
  }
  times.sort((one, other) => one - other);
  const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * EDITS)]);
  rows[name] = {
    'median ms': +median.toFixed(1),
    '95th percentile': +slow.toFixed(1),
    'of a frame': +(slow / FRAME_MS).toFixed(2),
  };
}
console.table(rows);
