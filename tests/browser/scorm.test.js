// The package for a course system, with scorm-again as that system.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { eventually, seriousFindings, textLink, useSite, verdict } from './harness.js';
import { temporaryServer } from './hosts.js';
import { button, downloaded } from './playground.js';
import { buildModel, exercise, fillTable, TERM, tick, typeTheRest } from './term.js';

const site = useSite();
const SINGLE_FILE = pathToFileURL(resolve('build/single/gnomon.html'));

/** It keeps what is committed, and gives that to the next launch. */
const SYSTEM = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>
<script src="scorm12.js"></script>
<script>
  window.kept = { core: { student_name: 'Lee, Ann', student_id: '7' } };
  function launch(core = {}) {
    window.API = new Scorm12API({ logLevel: 5, autocommit: false });
    API.loadFromJSON({ cmi: { ...kept, core: { ...kept.core, ...core } } });
    API.on('LMSCommit', () => {
      const { suspend_data, core } = JSON.parse(JSON.stringify(API.cmi));
      const { score, lesson_status } = core;
      kept = { suspend_data, core: { ...kept.core, score, lesson_status } };
    });
    document.body.innerHTML = '<iframe title="Exercises" src="index.html" width="1200" height="760">';
  }
</script><body>`;

async function packageFrom(page) {
  await button(page, 'Share').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download for a course system').click(),
  ]);
  return unzipSync(readFileSync(await download.path()));
}

async function courseWith(files) {
  const server = await temporaryServer({
    root: 'none',
    files: {
      'system.html': SYSTEM,
      'scorm12.js': readFileSync('node_modules/scorm-again/dist/scorm12.js'),
      'index.html': Buffer.from(files['index.html']),
    },
  });
  const page = await site.newPage();
  await page.goto(`${server.url}system.html`);
  return {
    page,
    server,
    frame: page.frameLocator('iframe'),
    launch: (core) => page.evaluate(`launch(${JSON.stringify(core)})`),
    leave: () => page.evaluate("document.querySelector('iframe').remove()"),
    kept: () => page.evaluate('kept'),
  };
}

const courseOf = async (set) => courseWith(await packageFrom(await site.open(textLink(set))));

test('she is known by name, and her work and score are there when she comes back', async () => {
  const { page, server, frame, launch, leave, kept } = await courseOf(TERM);
  await launch();
  await frame.getByText('Ann Lee').waitFor();
  await fillTable(frame, page);
  await buildModel(frame);
  await eventually(async () => (await kept()).core.score?.raw).toBe('50');
  expect(await seriousFindings(page.frames()[1])).toEqual([]);
  // She leaves before the last answer has been marked.
  await typeTheRest(frame);
  await leave();
  expect(await page.evaluate('API.isTerminated()')).toBe(true);
  expect(await page.evaluate('JSON.parse(JSON.stringify(API.cmi)).core.exit')).toBe('suspend');

  await launch();
  await frame.getByText('4 of 5 correct').waitFor();
  await eventually(async () => (await kept()).core.score.raw).toBe('83.33');
  await exercise(frame, 2).click();
  expect(await tick(frame, 'R(0, 1)').isChecked()).toBe(true);
  expect((await kept()).suspend_data.length).toBeLessThan(400);
  expect(server.requests.filter((name) => !/system|scorm12|index|favicon/.test(name))).toEqual([]);
});

test('work that does not fit is offered as a file, and what was kept stays', async () => {
  const { page, frame, launch, leave, kept } = await courseOf(TERM);
  await launch();
  await typeTheRest(frame);
  await eventually(async () => (await kept()).core.score?.raw).toBe('33.33');
  const { suspend_data: before } = await kept();
  await frame.getByLabel('Your formula').fill(`~N v ~M # ${randomBytes(4000).toString('hex')}`);
  await frame.getByRole('alert').getByText('more than the course system can keep').waitFor();
  await buildModel(frame);
  await eventually(async () => (await kept()).core.score.raw).toBe('66.67');
  expect((await kept()).suspend_data).toBe(before);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(frame, 'Save my work').click(),
  ]);

  await leave();
  await launch();
  await frame.getByText('2 of 5 correct').waitFor();
  await frame.getByText('your score, 66.67%').waitFor();
  await frame.locator('[type=file]').setInputFiles(await download.path());
  await frame.getByText('3 of 5 correct').waitFor();
});

test('she is told at once if the system refuses a write, or only lets her look', async () => {
  const { page, frame, launch, leave } = await courseOf(TERM);
  await launch();
  await frame.getByText('0 of 5 correct').waitFor();
  await page.evaluate("void (API.LMSCommit = () => 'false')");
  await buildModel(frame);
  await frame.getByRole('alert').getByText('did not take your latest work').waitFor();
  await leave();
  await launch({ lesson_mode: 'review' });
  await frame.getByRole('alert').getByText('keeps no new work').waitFor();
});

test('with feedback off it has no solutions, reports no score, and she hands in', async () => {
  const title = 'Q&A </script> <b>';
  const set = TERM.replace('A whole term', `${title}\nfeedback: off`);
  const files = await packageFrom(await site.open(textLink(set)));
  expect(strFromU8(files['index.html'])).not.toContain('~M v ~N');
  const { page, frame, launch, kept } = await courseWith(files);
  const manifestTitle = await page.evaluate(
    (xml) =>
      new DOMParser().parseFromString(xml, 'text/xml').querySelector('item title').textContent,
    strFromU8(files['imsmanifest.xml']),
  );
  expect(manifestTitle).toBe(title);
  await launch();
  await frame.getByRole('heading', { name: title }).waitFor();
  await typeTheRest(frame);
  await verdict(frame, 'Answered.');
  await eventually(async () => (await kept()).suspend_data?.length).toBeGreaterThan(40);
  expect((await kept()).core.score.raw).toBe('');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(frame, 'Hand in as a file').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('student: Ann Lee\nanswer 4:');
});

test('the single file packs itself, and alone the package says that nothing is kept', async () => {
  const teacher = await site.newPage();
  await teacher.goto(`${SINGLE_FILE}#text=${encodeURIComponent(TERM)}`);
  const { page, server } = await courseWith(await packageFrom(teacher));
  await page.goto(`${server.url}index.html`);
  await page.getByRole('alert').getByText('No course system answers').waitFor();
  await buildModel(page);
  await verdict(page, 'This is a countermodel');
  expect((await downloaded(page, 'Save my work')).text).toContain('R: (0,1), (1,0)');
});

test('the single file shows one view, which "?embed" chooses', async () => {
  const page = await site.newPage();
  await page.goto(`${SINGLE_FILE}?embed#text=p%20%7C%3D%20p`);
  await verdict(page, 'Proved');
  expect(
    await page.locator('body > *').evaluateAll((all) => all.map(({ localName }) => localName)),
  ).toEqual(['gnomon-card']);
});
