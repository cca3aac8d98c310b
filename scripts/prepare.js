// npm runs this to pack the package or to install it from git. It also runs it after installing
// the checkout's own tools, when nothing should be built yet.
import { execFileSync } from 'node:child_process';

const installsOwnTools =
  process.env.INIT_CWD === process.cwd() && /^(install|ci)/.test(process.env.npm_command ?? '');

if (!installsOwnTools) {
  execFileSync(process.execPath, ['scripts/build-wasm.js'], { stdio: 'inherit' });
  await (await import('./targets.js')).targets.package();
}
