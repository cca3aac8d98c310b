// Writes the manual into the site. docs/README.md is its first page, and gives its navigation.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addressOf, escapeHtml, parsePage, renderPage } from './markdown.js';
import { SEARCH_PAGE, sectionsOf } from './search.js';
import { withSectionList } from './section-list.js';

const CONTENTS = 'README.md';

/** @typedef {import('./markdown.js').Page} Page */
/** @typedef {{ source: string, root: string, title: string, body: string }} WrittenPage */
/** @typedef {{ title: string, entries: { name: string, source: string }[] }} Part */

/** @param {string} source */
const read = (source) => readFileSync(join('docs', source), 'utf8');

/** Each heading, with the link that starts each item under it. @returns {Part[]} */
function readParts() {
  return read(CONTENTS)
    .split(/^## /m)
    .slice(1)
    .map((part) => ({
      title: part.slice(0, part.indexOf('\n')),
      entries: [...part.matchAll(/^(?:-|\d+\.) \[(.+?)\]\((.+?)\)/gm)].map(
        ([, name = '', source = '']) => ({ name, source }),
      ),
    }));
}

/** Throws for a page that cannot be reached, or a link that leads nowhere. @param {Page[]} pages */
function checkLinks(pages) {
  const anchors = new Map(
    pages.map(({ source, headings }) => [source, headings.map(({ anchor }) => anchor)]),
  );
  const faults = readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.md') && !anchors.has(name))
    .map((name) => `docs/${CONTENTS} does not list ${name}.`);
  for (const { source, links } of pages) {
    for (const { page, anchor } of links) {
      if (!anchors.has(page) || (anchor && !anchors.get(page)?.includes(anchor))) {
        faults.push(`docs/${source} links to ${page}#${anchor ?? ''}, which does not exist.`);
      }
    }
  }
  if (faults.length > 0) throw new Error(faults.join('\n'));
}

/** A link that reads "logic.md" in the repository reads "The logic" on the site. @param {Page[]} pages */
function nameLinks(pages) {
  const titles = new Map(pages.map(({ source, title }) => [source, title]));
  const inline = pages.flatMap(({ tokens }) => tokens.flatMap(({ children }) => children ?? []));
  inline.forEach((token, position) => {
    const isLinkText = inline[position - 1]?.type === 'link_open';
    if (isLinkText) token.content = titles.get(token.content) ?? token.content;
  });
}

/** @param {WrittenPage} page @param {Part[]} parts */
function navigation({ source, root }, parts) {
  /** @param {Part['entries'][number] | undefined} entry @param {string} attribute */
  const link = (entry, attribute, label = '') =>
    entry
      ? `<a href="${root}manual/${addressOf(entry.source)}"${attribute}>${label}${escapeHtml(entry.name)}</a>`
      : '';
  const lists = parts.map(({ title, entries }) => {
    const items = entries.map(
      (entry) => `<li>${link(entry, entry.source === source ? ' aria-current="page"' : '')}</li>`,
    );
    return `<h2>${escapeHtml(title)}</h2><ul>${items.join('')}</ul>`;
  });
  const order = parts.flatMap(({ entries }) => entries);
  const position = order.findIndex((entry) => entry.source === source);
  const neighbours =
    link(order[position - 1], ' rel="prev"', 'Back: ') +
    link(order[position + 1], ' rel="next"', 'Next: ');
  const turns =
    source === SEARCH_PAGE.source
      ? ''
      : `<nav class="turns" aria-label="Neighbouring pages">${neighbours}</nav>`;
  return { contents: lists.join('\n'), turns };
}

/** @param {WrittenPage} page @param {Part[]} parts */
function pageHtml(page, parts) {
  const { root, title, body } = page;
  const { contents, turns } = navigation(page, parts);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · Gnomon</title>
<link rel="icon" href="${root}manual/icon.svg">
<link rel="stylesheet" href="${root}manual/manual.css">
<script src="${root}manual/manual.js" defer></script>
<script src="${root}gnomon-problem.js" defer></script>
</head>
<body>
<header><div>
<a class="name" href="${root}manual/index.html">Gnomon <span>manual</span></a>
<a href="${root}manual/search.html">Search</a>
<a class="jump" href="#contents">Contents</a>
<a id="playground" href="${root}index.html">Playground</a>
</div></header>
<div class="page">
<main>
${body}
${turns}
</main>
<nav id="contents" aria-label="Contents">${contents}</nav>
</div>
</body>
</html>
`;
}

/** The playground's colours and fonts, for a whole document. */
function stylesheet() {
  const [, theme = ''] = readFileSync('web/src/design/theme.ts', 'utf8').split('`');
  const tokens = theme.replace(/:host(?:\((.*)\))?/g, ':root$1');
  return tokens + readFileSync('web/src/manual/manual.css', 'utf8');
}

/** @param {string} folder */
export function buildManual(folder) {
  const parts = readParts();
  const sources = [
    CONTENTS,
    ...parts.flatMap(({ entries }) => entries.map(({ source }) => source)),
  ];
  const pages = sources.map((source) => parsePage(read(source), source));
  checkLinks(pages);
  nameLinks(pages);
  const written = pages.map((page) => ({
    ...page,
    body: withSectionList(renderPage(page), page),
  }));
  for (const page of [...written, SEARCH_PAGE]) {
    const path = join(folder, addressOf(page.source));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, pageHtml(page, parts));
  }
  const isShown = (/** @type {string} */ name) =>
    written.some(({ body }) => body.includes(`src="${name}"`));
  for (const picture of readdirSync('docs').filter(isShown)) {
    cpSync(join('docs', picture), join(folder, picture));
  }
  cpSync('web/src/design/icon.svg', join(folder, 'icon.svg'));
  writeFileSync(join(folder, 'manual.css'), stylesheet());
  // The first page only lists the others.
  writeFileSync(join(folder, 'sections.json'), JSON.stringify(pages.slice(1).flatMap(sectionsOf)));
}
