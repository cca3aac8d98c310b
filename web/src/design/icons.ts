import { html, type TemplateResult } from 'lit';

const PATHS = {
  back: 'M10 3 5 8l5 5',
  forward: 'm6 3 5 5-5 5',
  close: 'm4 4 8 8m0-8-8 8',
  contrast: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12m2-11v10m2-9v8',
  gnomon: 'M2 14h12V8H8V2H2z',
};

/** It has no name of its own: label the control that holds it. */
export function icon(shape: keyof typeof PATHS): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${PATHS[shape]} />
  </svg>`;
}
