// Builds each target that is named: site or package. Both need build/wasm.
import { existsSync } from 'node:fs';
import { sourceFaults } from './browsers/sources.js';
import { targets } from './targets.js';

if (!existsSync('build/wasm/gnomon.wasm')) {
  console.error('The prover has not been compiled. Run "npm run build:wasm" first.');
  process.exit(1);
}
const faults = sourceFaults(['web/src', 'wasm/src']);
if (faults.length > 0) {
  console.error(faults.join('\n'));
  process.exit(1);
}
for (const name of process.argv.slice(2)) {
  if (!Object.hasOwn(targets, name)) throw new Error(`There is no target "${name}".`);
  await targets[/** @type {keyof typeof targets} */ (name)]();
}
