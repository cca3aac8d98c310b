// A drawing with the sections of an export beneath it, as a picture that stands alone.
import { svgElement, SVG_FONT, wrappedLines } from '../shared/svg.js';
import type { Section } from './section.js';
import { bodyLines } from './text.js';

const INK = '#22201c';
const MARGIN = 16;
const SIZE = 14;
const LINE_HEIGHT = 19;
const NARROWEST = 560;
const WIDEST_TEXT = 760;

export function pictureWith(drawing: SVGElement, title: string, sections: Section[]): string {
  const own = {
    width: Number(drawing.getAttribute('width')),
    height: Number(drawing.getAttribute('height')),
  };
  const width = Math.max(own.width, NARROWEST) + 2 * MARGIN;
  const room = Math.min(width - 2 * MARGIN, WIDEST_TEXT);
  const texts: SVGElement[] = [];
  let y = MARGIN;
  const write = (paragraph: string, weight = 'normal') => {
    for (const { text } of wrappedLines(paragraph, SIZE, room, weight)) {
      y += LINE_HEIGHT;
      texts.push(svgElement('text', { x: MARGIN, y, 'font-weight': weight }, [text]));
    }
  };

  write(title, 'bold');
  const corner = `translate(${(width - own.width) / 2},${y + MARGIN})`;
  y += own.height + MARGIN;
  for (const section of sections) {
    y += LINE_HEIGHT / 2;
    write(section.title ?? '', 'bold');
    for (const line of bodyLines(section)) write(line);
  }

  const height = Math.ceil(y + MARGIN);
  const picture = svgElement('svg', { viewBox: `0 0 ${width} ${height}`, width, height }, [
    svgElement('title', {}, [title]),
    svgElement('rect', { width, height, fill: 'white' }),
    svgElement('g', { transform: corner }, [drawing]),
    svgElement('g', { 'font-family': SVG_FONT, 'font-size': SIZE, fill: INK }, texts),
  ]);
  return new XMLSerializer().serializeToString(picture);
}
