// The course of events of a causal problem, and what the proof or the model takes from it.
import { css, html, LitElement, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Causation } from '../../../wasm/src/types.js';
import type { Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { formula } from '../result/formula.js';
import { define } from '../shared/elements.js';
import { count } from '../shared/words.js';
import './timeline-view.js';

const MOST_ASSUMPTIONS = 200;
/** A longer list starts folded. */
const FEW_ASSUMPTIONS = 4;

const styles = css`
  gnomon-timeline {
    margin: 6px 0 10px;
  }
  dl {
    margin: 0.4em 0 0;
  }
  dd {
    margin: 0 0 0.4em 1.2em;
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
`;

export class CausationView extends LitElement {
  static override styles = [shared, styles];
  static override properties = { result: { attribute: false } };
  declare result: Result;

  protected override render() {
    const { causation } = this.result;
    if (!causation) return nothing;
    const courses = () => [{ title: 'Moment', entries: causation.timeline }];
    return html`<h3 class="caption">The course of events</h3>
      <gnomon-timeline .glossary=${causation} .courses=${guard([causation], courses)}>
      </gnomon-timeline>
      ${closedWorld(causation)}`;
  }
}

function closedWorld({ assumptions }: Causation) {
  const premise = 'Nothing happens or changes but what the laws say';
  if (assumptions.length === 0) return html`<p>${premise}.</p>`;
  const rest = assumptions.length - MOST_ASSUMPTIONS;
  return html`<details ?open=${assumptions.length <= FEW_ASSUMPTIONS}>
    <summary>${premise}, which gives ${count(assumptions.length, 'assumption')}</summary>
    <dl>
      ${assumptions.slice(0, MOST_ASSUMPTIONS).map(
        (assumption) =>
          html`<dt>
              <span class="muted">${assumption.label}:</span> ${formula(assumption.formula)}
            </dt>
            <dd class="muted">${assumption.reason}</dd>`,
      )}
    </dl>
    ${rest > 0 ? html`<p class="muted">The JSON has ${count(rest, 'other')}.</p>` : nothing}
  </details>`;
}

define('gnomon-causation', CausationView);
