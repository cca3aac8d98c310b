// Makes scripts pure ASCII. A page that is not UTF-8 reads a plain script in its own encoding.
import { parseAst } from 'vite';

const NOT_ASCII = /[^\0-\x7f]/g;

/** @param {string} text */
const escaped = (text) =>
  text.replace(NOT_ASCII, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** @param {unknown} text @returns {text is string} */
const needsHiding = (text) => typeof text === 'string' && text.search(NOT_ASCII) >= 0;

/** An expression for the text that a minifier will not work out. @param {string} text */
const hidden = (text) => `JSON.parse(${JSON.stringify(escaped(JSON.stringify(text)))})`;

/** @typedef {{ type: string, start: number, end: number, [field: string]: any }} SyntaxNode */

/** What takes the place of a string, a key or a template's text. @param {SyntaxNode} node @param {SyntaxNode | undefined} parent @param {boolean} isTagged */
function replacementOf(node, parent, isTagged) {
  const isKey = parent?.key === node && !parent.computed;
  const text = node.type === 'Identifier' && isKey ? node.name : node.value;
  if (node.type === 'TemplateElement') {
    return !isTagged && needsHiding(text.cooked) ? `\${${hidden(text.cooked)}}` : undefined;
  }
  if (!needsHiding(text)) return undefined;
  return isKey ? `[${hidden(text)}]` : ` ${hidden(text)}`;
}

/**
 * A user's bundler may turn escapes in strings and keys back into letters, as webpack's minifier does. It
 * leaves those of patterns and tagged templates alone.
 * @param {string} code
 */
function withStringsHidden(code) {
  /** @type {{ start: number, end: number, text: string }[]} */
  const edits = [];
  /** @param {SyntaxNode} node @param {SyntaxNode | undefined} parent @param {boolean} isTagged */
  function visit(node, parent, isTagged) {
    const text = replacementOf(node, parent, isTagged);
    if (text) edits.push({ start: node.start, end: node.end, text });
    for (const child of Object.values(node).flat()) {
      if (child?.type) visit(child, node, parent?.quasi === node);
    }
  }
  visit(parseAst(code), undefined, false);
  edits.sort((one, other) => one.start - other.start);
  const pieces = edits.map(
    ({ start, text }, i) => code.slice(edits[i - 1]?.end ?? 0, start) + text,
  );
  return pieces.join('') + code.slice(edits.at(-1)?.end ?? 0);
}

/** @param {{ willBeBundled?: boolean }} options @returns {import('vite').Plugin} */
export function asciiOnly({ willBeBundled } = {}) {
  return {
    name: 'ascii-only',
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk')
          file.code = escaped(willBeBundled ? withStringsHidden(file.code) : file.code);
      }
    },
  };
}
