// One page of docs/ as HTML, with its problems made live.
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ typographer: true }).disable('replacements');
export const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;

/** @typedef {{ root: string }} Place Where the site's own folder is, from the page. */

/** @param {string} source "tutorial/01-arguments.md" */
export const addressOf = (source) =>
  source.replace(/^README\.md/, 'index.md').replace(/\.md$/, '.html');

// What may scroll sideways must be within the keyboard's reach.
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => '</table></div>';
/** @param {import('markdown-it').Token[]} tokens @param {number} position @param {unknown} _options @param {Place} place */
rules.fence = (tokens, position, _options, place) => {
  const { root } = place;
  const { info = '', content = '' } = tokens[position] ?? {};
  const text = escapeHtml(content.trimEnd());
  if (info === 'gn' || info === 'exercises') {
    return `<gnomon-problem manual lesson><pre>${text}</pre></gnomon-problem>\n`;
  }
  const block = `<pre tabindex="0"><code>${text}</code></pre>\n`;
  if (!['fitch', 'set', 'clj', 'tptp'].includes(info)) return block;
  const address = `${root}index.html#text=${encodeURIComponent(content)}`;
  return `${block}<p class="try"><a href="${address}">Open in playground</a></p>\n`;
};

/** As GitHub makes it, so that one link serves both. @param {string} heading */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/**
 * Points links at the pages' addresses, and gives the places that they lead to. The site has none of the
 * repository's other files, so a link to one becomes plain text.
 * @param {import('markdown-it').Token[]} inline @param {string} source
 */
function redirectLinks(inline, source) {
  const targets = [];
  let isDropped = false;
  for (const token of inline) {
    const href = token.attrGet('href') ?? '';
    if (token.type === 'link_close') token.hidden = isDropped;
    if (token.type !== 'link_open') continue;
    const [file = '', anchor] = href.split('#');
    const page = file ? posix.join(posix.dirname(source), file) : source;
    isDropped = token.hidden = page.startsWith('..');
    if (isDropped || /^https?:/.test(href)) continue;
    const address = posix.relative(posix.dirname(source), addressOf(page));
    token.attrSet('href', anchor ? `${address}#${anchor}` : address);
    targets.push({ page, anchor: anchor && decodeURIComponent(anchor) });
  }
  return targets;
}

/** Comments are for the tests. @param {string} text @param {string} source */
export function renderPage(text, source) {
  const root = '../'.repeat(source.split('/').length);
  const tokens = markdown.parse(text.replace(/^<!--.*?-->\n/gms, ''), {});
  const headings = tokens.flatMap((token, position) => {
    if (token.type !== 'heading_open') return [];
    const title = (tokens[position + 1]?.children ?? []).map(({ content }) => content).join('');
    token.attrSet('id', anchorOf(title));
    return title;
  });
  const links = tokens.flatMap(({ children }) => redirectLinks(children ?? [], source));
  const body = markdown.renderer.render(tokens, markdown.options, { root });
  return { source, root, title: headings[0] ?? '', anchors: headings.map(anchorOf), links, body };
}
