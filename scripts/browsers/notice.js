// The steps of the build that add the message to a browser that is too old.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { OLDEST } from './oldest.js';

/** @typedef {import('vite').Plugin} Plugin */

const NOTICE = 'old-browser.js';

function noticeScript() {
  const source = readFileSync(`web/src/browsers/${NOTICE}`, 'utf8');
  const define = { OLDEST: JSON.stringify(OLDEST) };
  return transformSync(source, { target: 'es5', format: 'iife', minify: true, define }).code;
}

/** A strict Content-Security-Policy refuses a script in the page, so only the single file has it there. @returns {Plugin} */
export function noticeInPages({ isInline = false } = {}) {
  return {
    name: 'notice-in-pages',
    apply: 'build',
    buildStart() {
      if (!isInline) this.emitFile({ type: 'asset', fileName: NOTICE, source: noticeScript() });
    },
    transformIndexHtml() {
      const script = isInline
        ? { children: noticeScript() }
        : { attrs: { src: NOTICE, defer: true } };
      return [{ tag: 'script', ...script, injectTo: 'head' }];
    },
  };
}

/**
 * The element has one script, so the whole of it must parse before the notice can run. It is written
 * down to the syntax of the browsers of 2018.
 * @returns {Plugin}
 */
export function noticeInScript() {
  return {
    name: 'notice-in-script',
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'chunk') continue;
        const { code } = transformSync(file.code, {
          target: 'es2017',
          format: 'iife',
          minify: true,
        });
        file.code = noticeScript() + code;
      }
    },
  };
}
