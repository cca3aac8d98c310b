// The steps of the build that Vite lacks.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

/** @typedef {import('vite').Plugin} Plugin */

/** Makes a module whose default export is a text or a number. @param {string} name @param {() => string | number} read @returns {Plugin} */
export function textModule(name, read) {
  const id = `\0${name.slice(1)}`;
  return {
    name,
    enforce: 'pre',
    resolveId: (source) => (source === name ? id : null),
    load: (source) => (source === id ? `export default ${JSON.stringify(read())};` : null),
  };
}

/** @param {string} path */
export const gzippedWasm = (path) =>
  textModule('#wasm-gzip', () => gzipSync(readFileSync(path), { level: 9 }).toString('base64'));

/**
 * Emscripten's loader looks for the WebAssembly beside itself, which would make Vite bundle a second
 * copy. It never fetches that, since engine.ts hands it the module, so any address will do.
 * @param {string} loader @returns {Plugin}
 */
export function placelessLoader(loader) {
  return {
    name: 'placeless-loader',
    enforce: 'pre',
    transform: (code, id) =>
      id === loader ? code.replaceAll('import.meta.url', '"file:///"') : null,
  };
}

/**
 * Has a page fetch the prover, and the code that its entry goes on to load, all at once.
 * @returns {Plugin}
 */
export function preloadProver() {
  /** @param {string} rel @param {string} href @param {object} [more] */
  const link = (rel, href, more) => ({
    tag: 'link',
    attrs: { rel, crossorigin: true, href, ...more },
    injectTo: /** @type {const} */ ('head'),
  });
  return {
    name: 'preload-prover',
    transformIndexHtml(_html, { path, bundle = {}, chunk }) {
      const prover = Object.keys(bundle).find((name) => name.endsWith('.wasm'));
      if (!prover || !chunk || path === '/relay.html') return [];
      const scripts = new Set(chunk.dynamicImports);
      for (const name of scripts) {
        const file = bundle[name];
        for (const other of file?.type === 'chunk' ? file.imports : []) scripts.add(other);
      }
      for (const name of chunk.imports) scripts.delete(name);
      const preloads = [...scripts].map((name) => link('modulepreload', name));
      return [...preloads, link('preload', prover, { as: 'fetch' })];
    },
  };
}

/**
 * Starts the page from `entry`, and writes its script, styles, icon and licences into it.
 * @param {string} fileName @param {string} entry @returns {Plugin}
 */
export function oneHtmlFile(fileName, entry) {
  const scriptTag = /<script type="module"[^>]*><\/script>/;
  const styleTag = /<link rel="stylesheet"[^>]*>/;
  const iconAddress = /(?<=<link rel="icon"[^>]*href=")[^"]*/;
  return {
    name: 'one-html-file',
    enforce: 'post',
    transformIndexHtml: {
      order: 'pre',
      handler: (html) => html.replace(scriptTag, `<script type="module" src="${entry}"></script>`),
    },
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        /** @param {string} extension */
        const take = (extension) => {
          const file = Object.values(bundle).find((file) => file.fileName.endsWith(extension));
          if (!file) return '';
          delete bundle[file.fileName];
          return file.type === 'chunk' ? file.code : String(file.source);
        };
        // Either of these would end the script, or hide its end, as HTML is read.
        const script = take('.js').replace(/<(?=\/script|!--)/gi, '\\x3C');
        const licenses = `<!--\n${take('.txt').replace(/-{2,}/g, '')}-->\n`;
        const page = take('.html')
          .replace(iconAddress, () => `data:image/svg+xml,${encodeURIComponent(take('.svg'))}`)
          .replace(styleTag, () => `<style>${take('.css')}</style>`)
          .replace(scriptTag, () => `<script type="module">${script}</script>`);
        const outside = Object.keys(bundle);
        if (outside.length > 0) this.error(`These are not in the one file: ${outside.join(', ')}`);
        this.emitFile({ type: 'asset', fileName, source: page + licenses });
      },
    },
  };
}

/** The site's files, and a version that changes when any of them does. @param {string} folder */
export function siteManifest(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
  const hash = createHash('sha256');
  for (const name of files) hash.update(name).update(readFileSync(join(folder, name)));
  return { version: hash.digest('hex').slice(0, 12), files };
}
