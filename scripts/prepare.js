// npm runs this to pack the package or to install it from git. It also runs it after installing
// the checkout's own tools, when nothing should be built yet.
const installsOwnTools =
  process.env.INIT_CWD === process.cwd() && /^(install|ci)/.test(process.env.npm_command ?? '');

if (!installsOwnTools) {
  await import('./build-wasm.js');
  await (await import('./targets.js')).targets.package();
}
