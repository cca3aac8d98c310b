// The list of a long page's sections, which stands under its title.
import { escapeHtml, plainText } from './markdown.js';

const FEWEST_SECTIONS = 3;
/** About two screens. */
const FEWEST_WORDS = 600;

/** @param {string} body @param {import('./markdown.js').Page} page */
export function withSectionList(body, { headings, tokens }) {
  const sections = headings.filter(({ tag }) => tag !== 'h1');
  const words = tokens.map(plainText).join(' ').split(/\s+/);
  if (sections.length < FEWEST_SECTIONS || words.length < FEWEST_WORDS) return body;
  const items = sections.map(
    ({ tag, anchor, title }) =>
      `<li class="${tag}"><a href="#${anchor}">${escapeHtml(title)}</a></li>`,
  );
  const list = `<nav class="sections" aria-labelledby="on-this-page">
<strong id="on-this-page">On this page</strong>
<ul>${items.join('')}</ul>
</nav>`;
  return body.replace('</h1>', (end) => `${end}\n${list}`);
}
