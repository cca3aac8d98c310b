// What is made from the TypeScript and the compiled prover.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';
import { config } from '../vite.config.js';
import { buildManual } from './manual/build.js';

export const targets = {
  /**
   * build/site and build/single. The service worker lists the files before it, to keep them for use offline. The
   * single file is fetched only to be packed for a course system.
   */
  async site() {
    await build(config.pages());
    await build(config.element());
    await build(config.manualScript());
    await build(config.manualSearch());
    buildManual('build/site/manual');
    await build(config.serviceWorker());
    await build(config.singleFile());
    copyFileSync('build/single/gnomon.html', 'build/site/gnomon.html');
  },

  /** dist, which npm packs. */
  async package() {
    rmSync('dist', { recursive: true, force: true });
    await build(config.nodeWorker());
    await build(config.nodePackage());
    await build(config.browserPackage());
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '-p', 'wasm'], { stdio: 'inherit' });
  },
};
