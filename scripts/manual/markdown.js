// One page of docs/ as HTML, with its problems made live.
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';

const GLOSSARY = 'glossary.md';

const markdown = new MarkdownIt({ typographer: true }).disable('replacements');
export const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;

/** @typedef {import('markdown-it').Token} Token */
/** @typedef {ReturnType<typeof parsePage>} Page */
/** @typedef {{ root: string }} Place Where the site's own folder is, from the page. */

/** @param {string} source "tutorial/01-arguments.md" */
export const addressOf = (source) =>
  source.replace(/^README\.md/, 'index.md').replace(/\.md$/, '.html');

// What may scroll sideways must be within the keyboard's reach.
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => '</table></div>';
/** @param {Token[]} tokens @param {number} position @param {unknown} _options @param {Place} place */
rules.fence = (tokens, position, _options, place) => {
  const { root } = place;
  const { info = '', content = '' } = tokens[position] ?? {};
  const text = escapeHtml(content.trimEnd());
  if (info === 'gn' || info === 'exercises') {
    return `<gnomon-problem class="${info}" manual lesson><pre>${text}</pre></gnomon-problem>\n`;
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
 * @param {Token[]} inline @param {string} source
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

/** Comments are for the tests. @param {string} text */
const parse = (text) => markdown.parse(text.replace(/^<!--.*?-->\n/gms, ''), {});

/** A block's words, without their markup. @param {Token | undefined} inline */
export const plainText = (inline) =>
  (inline?.children ?? [])
    .map(({ type, content }) => (type === 'softbreak' ? ' ' : content))
    .join('');

/** Gives each heading an id. @param {Token[]} tokens */
function markHeadings(tokens) {
  return tokens.flatMap((token, position) => {
    if (token.type !== 'heading_open') return [];
    const title = plainText(tokens[position + 1]);
    const anchor = anchorOf(title);
    token.attrSet('id', anchor);
    return { tag: token.tag, title, anchor };
  });
}

/** Gives an id to each paragraph that starts with a term in bold. @param {Token[]} tokens */
function markTerms(tokens) {
  tokens.forEach((token, position) => {
    const [, term] = /^\*\*(.+?)\.\*\*/s.exec(tokens[position + 1]?.content ?? '') ?? [];
    if (token.type !== 'paragraph_open' || !term) return;
    token.meta = { term: term.replaceAll('\n', ' ') };
    token.attrSet('id', anchorOf(token.meta.term));
  });
}

/** @param {string} text @param {string} source */
export function parsePage(text, source) {
  const root = '../'.repeat(source.split('/').length);
  const tokens = parse(text);
  const headings = markHeadings(tokens);
  if (source === GLOSSARY) markTerms(tokens);
  const links = tokens.flatMap(({ children }) => redirectLinks(children ?? [], source));
  return { source, root, title: headings[0]?.title ?? '', headings, links, tokens };
}

/** @param {Page} page */
export const renderPage = ({ tokens, root }) =>
  markdown.renderer.render(tokens, markdown.options, { root });
