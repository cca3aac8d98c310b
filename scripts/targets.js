// What is made from the TypeScript and the compiled prover.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';
import { config } from '../vite.config.js';
import { buildManual } from './manual/build.js';

export const targets = {
  /** build/site. The service worker comes last, since it lists the other files. */
  async site() {
    await build(config.pages());
    await build(config.element());
    await build(config.manualScript());
    buildManual('build/site/manual');
    await build(config.serviceWorker());
  },

  /** build/single/gnomon.html */
  async single() {
    await build(config.singleFile());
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
