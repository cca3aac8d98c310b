// An option under one theory: its clauses with their reasons, and what would change the verdict.
import { css, html, nothing } from 'lit';
import type { Assessment, Theory } from '../../../wasm/src/types.js';
import { BESIDE_THE_POINT, STANDINGS } from './clauses.js';

export const assessmentStyles = css`
  .clauses {
    display: grid;
    gap: 2px;
    margin: 8px 0;
  }
  .clauses button {
    display: grid;
    grid-template-columns: 1.2em minmax(0, 1fr);
    gap: 0 6px;
    padding: 4px 6px;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .clauses small {
    grid-column: 2;
    font-size: 0.92em;
  }
  .sentences {
    margin: 4px 0;
    padding-left: 1.2em;
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
`;

export const sentenceList = (sentences: string[]) =>
  html`<ul class="sentences">
    ${sentences.map((sentence) => html`<li>${sentence}</li>`)}
  </ul>`;

export function clauseList(
  theory: Theory,
  { clauses, applies = true }: Assessment,
  open: number | undefined,
  choose: (clause: number | undefined) => void,
) {
  const buttons = clauses.map(({ clause, standing, reason }, position) => {
    const counts = applies || standing === 'met';
    const { sign, tone } = counts ? STANDINGS[standing] : BESIDE_THE_POINT;
    const stated = theory.clauses[position];
    return html`<button
      class="quiet"
      aria-pressed=${position === open}
      @click=${() => choose(position === open ? undefined : position)}
    >
      <span class=${tone} role="img" aria-label=${counts ? standing : 'does not apply'}
        >${sign}</span
      >
      <span><strong>${clause}</strong> ${stated?.statement}</span>
      <small class="muted">${reason}</small>
    </button>`;
  });
  return html`<div class="clauses" role="group" aria-label="Clauses">${buttons}</div>`;
}

export function sensitivity({ changes = [], rests_on }: Assessment) {
  if (changes.length === 0 && rests_on.length === 0) return nothing;
  return html`<h4>What would change the verdict?</h4>
    ${changes.length > 0 ? sentenceList(changes) : nothing}
    ${
      rests_on.length > 0
        ? html`<p class="small">It rests on:</p>
            ${sentenceList(rests_on)}`
        : nothing
    }`;
}
