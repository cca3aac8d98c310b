// Puts the drawing of a model into an element. The code that draws is loaded on demand.
import { css, unsafeCSS } from 'lit';
import type { Sketch } from './sketch.js';

/** Past these a drawing is a tangle, and lists say it better. */
export const MOST_ARROWS = 80;
/** A wide drawing shrinks this far, then breaks its lines, and only then scrolls. */
const SMALLEST_SCALE = 0.75;

const recolouring = ['paper', 'sheet', 'ink', 'muted', 'edge', 'accent', 'bad'].map((colour) =>
  unsafeCSS(`[data-fill='${colour}'] { fill: var(--${colour}) }
    [data-stroke='${colour}'] { stroke: var(--${colour}) }`),
);

export const drawingStyles = [
  recolouring,
  css`
    .drawing {
      overflow-x: auto;
    }
    .drawing svg {
      display: block;
      max-width: 100%;
      height: auto;
      margin: auto;
    }
  `,
];

export async function drawnIn(
  host: HTMLElement,
  sketch: Sketch,
  description: string,
): Promise<SVGElement | undefined> {
  if (sketch.edges.length > MOST_ARROWS) return undefined;
  const [{ drawModel }] = await Promise.all([import('./drawing.js'), document.fonts.ready]);
  const drawing = drawModel(sketch, description, (host.clientWidth || Infinity) / SMALLEST_SCALE);
  const width = Number(drawing.getAttribute('width'));
  drawing.style.minWidth = `${Math.round(width * SMALLEST_SCALE)}px`;
  return drawing;
}
