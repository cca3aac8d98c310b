// Ships the licences of what a bundle contains, as those licences ask.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/;
const ALWAYS = { Gnomon: 'LICENSE', 'STIX Two': 'web/src/design/fonts/OFL.txt' };
const IN_THE_PROVER =
  'The WebAssembly contains JSON for Modern C++ (Copyright Niels Lohmann), and parts of ' +
  'Emscripten (Copyright the Emscripten authors) and musl (Copyright Rich Felker and others), ' +
  'each under the MIT licence as it stands below; Boost, under the Boost Software License 1.0; ' +
  'and libc++, under the Apache License 2.0 with LLVM Exceptions.';

/** The name of each package among these modules, and the path of its licence. @param {string[]} ids */
function packagesAmong(ids) {
  const folders = new Set(ids.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
  return [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence.`);
    return [folder.replace(/.*node_modules\//, ''), join(folder, file)];
  });
}

/**
 * @param {{ besides?: string[] }} [options] The packages in other bundles of the same folder.
 * @returns {import('vite').Plugin}
 */
export function licenses({ besides = [] } = {}) {
  return {
    name: 'licenses',
    generateBundle() {
      const ids = [...this.getModuleIds(), ...besides.map((name) => `./node_modules/${name}`)];
      const parts = [...Object.entries(ALWAYS), ...packagesAmong(ids)];
      const texts = parts.map(([name, path = '']) => `# ${name}\n\n${readFileSync(path, 'utf8')}`);
      const source = [IN_THE_PROVER, ...texts].join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'licenses.txt', source });
    },
  };
}
