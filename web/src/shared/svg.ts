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
