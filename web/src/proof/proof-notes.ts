// What stands above and below the rows of a proof.
import { html, nothing } from 'lit';
import type { Proof } from '../../../wasm/src/types.js';
import { formula, prose } from '../result/formula.js';
import { count, listed } from '../shared/words.js';
import { labelText } from './rows.js';

const MOST_SHADOWS = 200;

export function legend({ shadows }: Proof) {
  const rest = shadows.length - MOST_SHADOWS;
  return html`<div class="legend">
    <p class="muted">
      The search that finds proofs knows only “not”, “and”, “or”, “all” and “some”. So each belief,
      duty or necessity is hidden behind a plain symbol, its <em>shadow</em>, and the rules for
      those notions say what follows between shadows. The steps are shown here as that search saw
      them.
    </p>
    <div tabindex="0" role="group" aria-label="Shadows">
      <dl>
        ${shadows.slice(0, MOST_SHADOWS).map(
          (shadow) =>
            html`<dt>${formula(shadow.name)}</dt>
              <dd>${formula(shadow.formula)}</dd>`,
        )}
      </dl>
    </div>
    ${rest > 0 ? html`<p class="muted">The JSON lists ${count(rest, 'more shadow')}.</p>` : nothing}
  </div>`;
}

export function remarks({ unused, assumes, notes = [] }: Proof) {
  return html`
    ${
      unused.length > 0
        ? html`<p class="remark muted">
            Not needed: ${prose(listed(unused.map(labelText)), unused)}.
          </p>`
        : nothing
    }
    ${[...assumes, ...notes].map((sentence) => html`<p class="note warn">${prose(sentence)}</p>`)}
  `;
}
