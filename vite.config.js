// Every bundle that scripts/targets.js builds. They differ mainly in how the prover is loaded,
// which is the module that "#connect" stands for.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { mergeConfig } from 'vite';
import { asciiOnly } from './scripts/ascii.js';
import { ESBUILD_TARGETS } from './scripts/browsers/oldest.js';
import { noticeInPages, noticeInScript } from './scripts/browsers/notice.js';
import { licenses } from './scripts/licenses.js';
import {
  gzippedWasm,
  oneHtmlFile,
  placelessLoader,
  preloadProver,
  siteManifest,
  textModule,
} from './scripts/plugins.js';

const SITE = resolve('build/site');
const WASM = resolve('build/wasm/gnomon.wasm');
const LOADER = resolve('build/wasm/gnomon.js');
const ELEMENT = 'gnomon-problem.js';

/**
 * @param {'hosted' | 'inline' | 'node'} connect
 * @param {import('vite').UserConfig} own
 * @returns {import('vite').InlineConfig}
 */
function bundle(connect, own) {
  const alias = [
    { find: '#connect', replacement: resolve(`wasm/src/connect/${connect}.ts`) },
    { find: '#emscripten', replacement: LOADER },
    { find: '#wasm?url', replacement: `${WASM}?url` },
  ];
  const common = {
    configFile: false,
    root: 'web',
    base: './',
    logLevel: 'warn',
    resolve: { alias },
    plugins: [
      gzippedWasm(WASM),
      textModule('#wasm-size', () => statSync(WASM).size),
      placelessLoader(LOADER),
    ],
    worker: { plugins: () => [placelessLoader(LOADER), asciiOnly()] },
    esbuild: {
      // Otherwise a pattern that is too new would be left to fail when it runs.
      logOverride: { 'unsupported-regexp': 'error' },
      // esbuild counts these only from the browser that knows the newest scripts of Unicode.
      supported: { 'regexp-unicode-property-escapes': true },
    },
    build: {
      target: ['es2022', ...ESBUILD_TARGETS],
      // A strict Content-Security-Policy refuses data: addresses.
      assetsInlineLimit: 0,
      emptyOutDir: false,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
    },
  };
  return mergeConfig(common, own);
}

/** One plain script in the site's folder. @param {string} source @param {string} name */
function plainScript(source, name) {
  const output = /** @type {const} */ ({ format: 'iife', entryFileNames: name });
  return { outDir: SITE, copyPublicDir: false, rollupOptions: { input: resolve(source), output } };
}

export const config = {
  pages: () =>
    bundle('hosted', {
      plugins: [licenses({ besides: ['minisearch'] }), preloadProver(), noticeInPages()],
      build: {
        outDir: SITE,
        emptyOutDir: true,
        rollupOptions: { input: ['index', 'embed', 'relay'].map((p) => resolve(`web/${p}.html`)) },
      },
    }),

  // A plain script, since another origin's module loads only with CORS headers.
  element: () =>
    bundle('hosted', {
      plugins: [noticeInScript(), asciiOnly()],
      build: plainScript('web/src/embed/element.ts', ELEMENT),
      experimental: {
        renderBuiltUrl(file) {
          // There is no currentScript if the host's tag says type="module".
          const tag = `document.currentScript ?? document.querySelector('script[src*="${ELEMENT}"]')`;
          return { runtime: `new URL(${JSON.stringify(file)}, (${tag}).src).href` };
        },
      },
    }),

  manualScript: () =>
    bundle('hosted', { build: plainScript('web/src/manual/main.ts', 'manual/manual.js') }),

  manualSearch: () =>
    bundle('hosted', { build: plainScript('web/src/manual/search-page.ts', 'manual/search.js') }),

  serviceWorker: () =>
    bundle('hosted', {
      define: { SITE_MANIFEST: JSON.stringify(siteManifest(SITE)) },
      build: plainScript('web/src/offline/service-worker.ts', 'offline.js'),
    }),

  singleFile: () =>
    bundle('inline', {
      plugins: [
        licenses(),
        noticeInPages({ isInline: true }),
        oneHtmlFile('gnomon.html', resolve('web/src/embed/single-file.ts')),
      ],
      build: {
        outDir: resolve('build/single'),
        emptyOutDir: true,
        copyPublicDir: false,
        assetsInlineLimit: () => true,
        modulePreload: false,
        rollupOptions: { output: { inlineDynamicImports: true } },
      },
    }),

  nodeWorker: () =>
    bundle('node', {
      build: {
        ssr: resolve('wasm/src/node-worker.ts'),
        outDir: resolve('build/node-worker'),
        copyPublicDir: false,
        rollupOptions: { output: { format: 'cjs', entryFileNames: 'worker.cjs' } },
      },
    }),

  nodePackage: () =>
    bundle('node', {
      plugins: [
        textModule('#node-worker', () => readFileSync('build/node-worker/worker.cjs', 'utf8')),
      ],
      build: {
        ssr: true,
        outDir: resolve('dist/node'),
        copyPublicDir: false,
        rollupOptions: {
          input: ['index', 'element'].map((name) => resolve(`wasm/src/${name}.ts`)),
          onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
        },
      },
    }),

  browserPackage: () =>
    bundle('inline', {
      plugins: [licenses(), asciiOnly({ willBeBundled: true })],
      build: {
        outDir: resolve('dist/browser'),
        copyPublicDir: false,
        lib: {
          entry: [resolve('wasm/src/index.ts'), resolve('web/src/embed/element.ts')],
          formats: ['es'],
        },
      },
    }),
};

export default config.pages;
