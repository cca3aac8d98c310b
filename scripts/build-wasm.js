// Compiles the core to build/wasm.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter } from 'node:path';

const FOLDER = 'build/wasm';
const PACKAGES = 'emscripten cmake make nlohmann-json3-dev libboost-dev';

const env = {
  ...process.env,
  // Debian's Emscripten needs Debian's Node modules, which other builds of Node do not look for.
  NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter),
  // With these, a copy of the source in another folder finds what was compiled here.
  CCACHE_BASEDIR: process.cwd(),
  CCACHE_NOHASHDIR: '1',
  CCACHE_COMPILERTYPE: 'clang',
  CCACHE_SLOPPINESS: 'include_file_ctime,include_file_mtime',
};

/** @param {string} command */
const isInstalled = (command) => !spawnSync(command, ['--version']).error;

/** @param {string} command @param {string[]} args */
function run(command, args) {
  // Standard output is left to npm, which prints the name of a packed file there.
  const { status } = spawnSync(command, args, { env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!isInstalled('emcc') || !isInstalled('cmake')) {
  console.error(`Building Gnomon needs Emscripten and CMake. On Debian: apt install ${PACKAGES}`);
  process.exit(1);
}

if (!existsSync(`${FOLDER}/build.ninja`) && !existsSync(`${FOLDER}/Makefile`)) {
  const cache = isInstalled('ccache') ? ['-DCMAKE_CXX_COMPILER_LAUNCHER=ccache'] : [];
  run('emcmake', ['cmake', '-S', '.', '-B', FOLDER, ...cache]);
}
const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
run('cmake', ['--build', FOLDER, '--parallel', jobs]);
