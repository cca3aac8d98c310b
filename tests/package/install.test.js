// Installs the package in empty folders outside the checkout, and proves something there.
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import esbuild from 'esbuild';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { launch, serve, verdict } from '../browser/harness.js';

const LONG_BUILD_MS = 20 * 60_000;
const scratch = mkdtempSync(join(tmpdir(), 'gnomon-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const APP = {
  'package.json': '{ "private": true, "type": "module" }',
  'node.js': `
    import { check, prove } from 'gnomon-prover';
    import 'gnomon-prover/element';
    const [result] = await prove('B(a, t1, p & q) |= B(a, t2, p)');
    console.log(result.status, (await check(result)).accepted);`,
  'plain.js': `
    import { prove } from 'gnomon-prover';
    prove('p & q |= p').then(([result]) => console.log(result.status));`,
  'typed.ts': `
    import { prove, type Result } from 'gnomon-prover';
    import 'gnomon-prover/element';
    export const results: Result[] = await prove('p |= p', { system: 'S4' });
    document.createElement('gnomon-problem').manual = true;
    // @ts-expect-error There is no such system.
    await prove('p |= p', { system: 'S6' });`,
  'index.html': `
    <script type="module" src="./browser.js"></script>
    <gnomon-problem>p | q |= p</gnomon-problem>`,
  'browser.js': `
    import { prove } from 'gnomon-prover';
    import 'gnomon-prover/element';
    prove('p & q |= p').then(([result]) => (document.title = result.status));`,
};

async function run(cwd, command, ...args) {
  // What "npm test" sets would tell the inner npm that it is in this checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|package|lifecycle|config_local)|INIT_CWD|NODE_ENV)/.test(name),
  );
  const env = Object.fromEntries(inherited);
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout.trim();
}

/** What git would publish of the working tree, committed or not. */
async function repository() {
  const folder = join(scratch, 'repository');
  const listed = await run('.', 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listed.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  await run(folder, 'git', ...author, '-c', 'commit.gpgsign=false', 'commit', '-m', 'Copy');
  return `git+${pathToFileURL(folder)}`;
}

/** "npm pack" would build dist again, so it is given the files that are already built. */
async function tarball() {
  const folder = join(scratch, 'built');
  for (const part of ['package.json', 'dist', 'docs']) {
    cpSync(part, join(folder, part), { recursive: true });
  }
  await run(folder, 'npm', 'pkg', 'delete', 'scripts.prepare');
  return join(folder, await run(folder, 'npm', 'pack', '--silent'));
}

describe.each([
  ['a built package', tarball],
  ['a git URL', repository],
])('installed from %s', (name, source) => {
  const app = join(scratch, name);

  beforeAll(async () => {
    mkdirSync(app);
    for (const [file, text] of Object.entries(APP)) writeFileSync(join(app, file), text);
    await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', await source());
  }, LONG_BUILD_MS);

  test('Node proves and checks, and then exits', async () => {
    expect(await run(app, process.execPath, 'node.js')).toBe('proved true');
  });

  test('the types are complete and strict', async () => {
    const tsc = resolve('node_modules/typescript/bin/tsc');
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    expect(await run(app, process.execPath, tsc, ...flags, 'typed.ts')).toBe('');
  });

  test('a bundler needs no configuration, and the element comes along', async () => {
    await build({ root: app, configFile: false, logLevel: 'error' });
    const server = await serve({ root: join(app, 'dist') });
    const browser = await launch();
    try {
      const page = await browser.newPage();
      await page.goto(server.url);
      await verdict(page, /refuted/i);
      await expect.poll(() => page.title()).toBe('proved');
    } finally {
      await browser.close();
      server.close();
    }
  });
});

describe('bundled', () => {
  const app = join(scratch, 'a built package');

  /** Into a folder of its own, with no node_modules above it. */
  async function withWebpack(entry, target) {
    const path = mkdtempSync(join(scratch, 'webpack-'));
    const stats = await promisify(webpack)({
      mode: 'production',
      context: app,
      entry,
      target,
      output: { path },
    });
    expect(stats.toJson().errors).toEqual([]);
    return path;
  }

  test.each(['cjs', 'esm'])('for Node by esbuild, as %s', async (format) => {
    const outfile = join(scratch, format === 'cjs' ? 'bundle.cjs' : 'bundle.mjs');
    await esbuild.build({
      entryPoints: [join(app, 'plain.js')],
      bundle: true,
      platform: 'node',
      format,
      outfile,
    });
    expect(await run(scratch, process.execPath, outfile)).toBe('proved');
  });

  test('for Node by webpack', async () => {
    expect(await run(await withWebpack('./plain.js', 'node'), process.execPath, 'main.js')).toBe(
      'proved',
    );
  });

  test('by webpack, for a page that is not UTF-8', async () => {
    const root = await withWebpack('./browser.js', 'web');
    expect(readFileSync(join(root, 'main.js'), 'utf8').match(/.{0,20}[^\0-\x7f]/g)).toBeNull();
    const files = {
      'index.html':
        '<script defer src="main.js"></script><gnomon-problem>p | q |= p</gnomon-problem>',
    };
    const server = await serve({
      root,
      files,
      types: { '.html': 'text/html; charset=windows-1252' },
    });
    const browser = await launch();
    try {
      const page = await browser.newPage();
      await page.goto(server.url);
      await verdict(page, /refuted/i);
    } finally {
      await browser.close();
      server.close();
    }
  });
});
