// The verdict, in the one element that has role="status".
import { css, html, LitElement, nothing } from 'lit';
import type { Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { define } from '../shared/elements.js';
import './download-bar.js';
import { prose } from './formula.js';
import { summarize } from './summary.js';

const styles = css`
  p {
    margin: 0;
    padding: 0.5em 0.85em;
    border-left: 3px solid var(--edge);
    background: var(--wash);
  }
  p.good {
    background: var(--good-wash);
  }
  p.bad {
    background: var(--bad-wash);
  }
  p.warn {
    background: var(--warn-wash);
  }
  p:is(.good, .bad, .warn) {
    border-color: currentColor;
  }
  strong {
    margin-right: 0.2em;
    font-size: 1.15em;
    line-height: 1;
  }
  .sentence {
    color: var(--ink);
  }
`;

export class Verdict extends LitElement {
  static override styles = [shared, styles];
  static override properties = { result: { attribute: false }, pending: { attribute: false } };
  declare result?: Result;
  /** Shown instead of the result. */
  declare pending?: string;

  protected override render() {
    const summary = this.result && !this.pending ? summarize(this.result) : undefined;
    const pending = html`<gnomon-download>${prose(this.pending ?? '')}</gnomon-download>`;
    return html`<p role="status" class=${summary?.tone ?? 'plain'}>
      ${summary ? html`<strong>${summary.word}.</strong>` : nothing}
      <span class="sentence">${summary ? prose(summary.sentence) : pending}</span>
    </p>`;
  }
}

define('gnomon-verdict', Verdict);
