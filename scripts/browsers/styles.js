// Finds what a style sheet uses that a supported browser lacks.
import { parse, walk } from 'css-tree';
import { features, supportFaults } from './oldest.js';

/** @typedef {import('./oldest.js').Feature} Feature */

const { css } = features;

/** A browser that ignores these properties loses nothing that a reader needs. */
const DISPENSABLE = new Set(['field-sizing', 'forced-color-adjust', 'scrollbar-width']);

/** MDN files a function under the type of its value. @param {Feature | undefined} types @param {string} name @returns {Feature | undefined} */
function typeNamed(types, name) {
  const inner = Object.entries(types ?? {}).filter(([key]) => key !== '__compat');
  return (
    types?.[name] ??
    inner.map(([, type]) => typeNamed(/** @type {Feature} */ (type), name)).find(Boolean)
  );
}

/** @param {import('css-tree').CssNode} node @param {string} property that it is a value of @returns {[name: string, feature?: Feature] | undefined} */
function featureOf(node, property) {
  switch (node.type) {
    case 'Declaration':
      return [node.property, css.properties?.[node.property]];
    case 'Identifier':
      return [`${property}: ${node.name}`, css.properties?.[property]?.[node.name]];
    case 'Function':
      return [`${node.name}()`, typeNamed(css.types, node.name)];
    case 'Dimension':
      return [node.unit, css.types?.length?.[node.unit]];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`:${node.name}`, css.selectors?.[node.name]];
    case 'NestingSelector':
      return ['&', css.selectors?.nesting];
    case 'Atrule':
      return [`@${node.name}`, css['at-rules']?.[node.name]];
    case 'Feature':
      return [`(${node.name})`, css['at-rules']?.media?.[node.name]];
  }
}

/** @param {string} sheet */
export function styleFaults(sheet) {
  /** @type {string[]} */
  const faults = [];
  walk(parse(sheet, { parseCustomProperty: true }), function (node) {
    const property = (node.type === 'Declaration' ? node : this.declaration)?.property ?? '';
    const hasPrefixedTwin = this.block?.children.some(
      (other) => other.type === 'Declaration' && other.property === `-webkit-${property}`,
    );
    if (DISPENSABLE.has(property) || hasPrefixedTwin) return;
    // Without "&", the parser leaves a nested rule unread.
    if (node.type === 'Raw' && node.value.includes('{')) {
      faults.push(...supportFaults('A nested rule', css.selectors?.nesting));
    }
    const [name = '', feature] = featureOf(node, property) ?? [];
    faults.push(...supportFaults(name, feature));
  });
  return faults;
}
