// Recovers a problem's text from the HTML that a teacher wrote it in.

const BLOCKS = new Set(['DIV', 'P', 'PRE', 'LI']);

/** The text, without the indentation of the page's source. */
export function problemText(element: Element): string {
  const lines = textOf(element)
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const indent = indents.reduce((least, next) => Math.min(least, next), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** A rich-text editor writes line ends as <br> and <p>. */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node.nodeName === 'BR') return '\n';
  const inside = [...node.childNodes].map(textOf).join('');
  return BLOCKS.has(node.nodeName) ? `${inside}\n` : inside;
}

/** In `t1<t2`, HTML takes `<t2` for a tag and drops what follows: that must not pass unseen. */
export function swallowedTag(element: Element): string | undefined {
  const formatting = /^(br|code|div|em|li|ol|p|pre|script|span|strong|ul)$/;
  const isHarmless = (inner: Element) =>
    formatting.test(inner.localName) &&
    [...inner.attributes].every(({ name, value }) => /^[a-z-]+$/.test(name) && value !== '');
  return [...element.querySelectorAll('*')].find((inner) => !isHarmless(inner))?.localName;
}
