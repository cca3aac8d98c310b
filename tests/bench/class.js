// Times marking a class on the page, beside the command. No two answers have the same text.
// Usage: node tests/bench/class.js [STUDENTS]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch, serve } from '../browser/chromium.js';

const STUDENTS = Number(process.argv[2] ?? 300);
const ROUNDS = 5;

const contraposition = (last) =>
  `P -> Q :PR\n  ~Q :AS\n    P :AS\n    Q :->E 1, 3\n    _|_ :~E 2, 4\n  ~P :~I 3-5\n${last} :->I 2-6`;
const some = (middle) =>
  `Ax(Fx -> Gx) :PR\nExFx :PR\n  Fa :AS\n  Fa -> Ga :AE 1\n  ${middle} :->E 4, 3\n  ExGx :EI 5\nExGx :EE 2, 3-6`;
const belief = (rule) =>
  `[](P -> Q) :PR\n[]P :PR\n  [] :AS\n  P -> Q :[]E 1\n  P :[]E 2\n  Q :${rule} 4, 5\n[]Q :[]I 3-6`;

/** Each with a right answer and a wrong one. */
const KINDS = [
  ['P -> Q |= ~Q -> ~P', contraposition('~Q -> ~P'), contraposition('~P -> ~Q')],
  ['∀x(Fx → Gx), ∃xFx |= ∃xGx', some('Ga'), some('Gb')],
  ['[](P -> Q), []P |= []Q', belief('->E'), belief('&E')],
  [
    'symbolise: Every dog loves a cat.\nkey: D(x): dog\nkey: C(x): cat\nkey: L(x, y): loves\nsolution: ∀x (D(x) → ∃y (C(y) ∧ L(x, y)))',
    'AxEy(Dx -> (Cy & Lxy))',
    'Ey(Cy & Ax(Dx -> Lxy))',
  ],
];
const exercises = Array.from({ length: ROUNDS }, () => KINDS).flat();
const set = `exercises: Term\n${exercises.map(([task], i) => `exercise: E${i + 1}\n${task}\n`).join('')}`;

/** A quarter of the answers are wrong. */
function handIn(student) {
  const answers = exercises.map(([, right, wrong], i) => {
    const answer = (student + Math.floor(i / KINDS.length)) % 4 === 0 ? wrong : right;
    return `answer ${i + 1}:\n${answer} # ${student} ${i}\n`;
  });
  return `${set}student: Student ${student}\n${answers.join('')}`;
}

const folder = mkdtempSync(join(tmpdir(), 'class-'));
const files = Array.from({ length: STUDENTS }, (_, student) => {
  const path = join(folder, `${student}.txt`);
  writeFileSync(path, handIn(student));
  return path;
});
let started = performance.now();
const { stdout } = spawnSync('build/bin/gnomon', ['mark', folder, '--csv']);
const command = (performance.now() - started) / 1000;

const server = await serve();
const browser = await launch();
const page = await browser.newPage();
await page.goto(server.url);
await page.getByRole('button', { name: 'Marking' }).click();
await page.getByRole('dialog').waitFor();
started = performance.now();
await page.locator('gnomon-class [type=file]').setInputFiles(files);
const save = page.locator('gnomon-class .outcome .primary');
await save.waitFor({ timeout: 0 });
const seconds = (performance.now() - started) / 1000;
const [download] = await Promise.all([page.waitForEvent('download'), save.click()]);
const correctIn = (csv) => String(csv).match(/"correct"/g)?.length;
console.table({
  page: { seconds, correct: correctIn(readFileSync(await download.path())) },
  command: { seconds: command, correct: correctIn(stdout) },
});
console.log(
  `${STUDENTS} hand-ins of ${exercises.length} exercises. Ratio ${(seconds / command).toFixed(1)}.`,
);
await browser.close();
server.close();
rmSync(folder, { recursive: true });
