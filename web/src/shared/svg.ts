// Pictures are made as nodes and never as markup, so that a formula or a label stays text.
import { printable } from './words.js';

export function svgElement(
  name: string,
  attributes: Record<string, string | number>,
  children: (Element | string)[] = [],
): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children.map((child) => (typeof child === 'string' ? printable(child) : child)));
  return made;
}

export const SVG_FONT = "'STIX Two Text', Cambria, Georgia, serif";
/** The reader's font may be wider than the one that is measured here. */
const SPARE = 1.06;

/** Breaks at spaces, and inside a word only if that is wider than the room. */
export function wrappedLines(paragraph: string, size: number, room: number, weight = 'normal') {
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  if (ruler) ruler.font = `${weight} ${size}px ${SVG_FONT}`;
  const widthOf = (text: string) =>
    (ruler?.measureText(text).width ?? (text.length * size) / 2) * SPARE;
  const words = paragraph.match(/\s*\S+/g) ?? [];
  const pieces = words.flatMap((word) => (widthOf(word) > room ? [...word] : word));
  const lines: string[] = [];
  for (const piece of pieces) {
    const longer = `${lines.at(-1)}${piece}`;
    if (lines.length > 0 && widthOf(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(piece.trimStart());
  }
  return lines.map((text) => ({ text, width: widthOf(text) }));
}
