// The manual's search page, and the text that it searches. web/src/manual has its script.
import { addressOf, plainText } from './markdown.js';

/** @typedef {import('../../web/src/manual/search.js').Section} Section */

export const SEARCH_PAGE = {
  source: 'search.md',
  root: '../',
  title: 'Search',
  body: `<script src="search.js" defer></script>
<h1>Search</h1>
<form role="search">
<input id="query" type="search" aria-label="Search the manual" maxlength="200" autocomplete="off" autocapitalize="off" spellcheck="false">
</form>
<noscript><p>Search needs JavaScript.</p></noscript>
<p id="count" role="status"></p>
<ol id="results" aria-label="Results"></ol>`,
};

/** @param {import('./markdown.js').Token} token */
function textOf(token) {
  if (token.type === 'fence') return token.content;
  const endsCell = token.type === 'th_close' || token.type === 'td_close';
  return endsCell ? '·' : plainText(token);
}

/**
 * A page, cut at each heading and each term of the glossary.
 * @param {import('./markdown.js').Page} page @returns {Section[]}
 */
export function sectionsOf({ source, title, tokens }) {
  const starts = tokens.flatMap((token, position) => (token.attrGet('id') ? position : []));
  return starts.map((start, number) => {
    const [opening, ...rest] = tokens.slice(start, starts[number + 1]);
    const heading = opening?.meta?.term ?? plainText(rest.shift());
    const isTop = number === 0;
    return {
      address: addressOf(source) + (isTop ? '' : `#${opening?.attrGet('id')}`),
      page: title,
      heading,
      text: rest.map(textOf).join(' ').replace(/\s+/g, ' ').trim(),
    };
  });
}
