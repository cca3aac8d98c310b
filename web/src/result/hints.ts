// What stands under the verdict: how the text was read, and where it may not say what was meant.
import { css, html, LitElement, nothing } from 'lit';
import type { Diagnostic, Fix, Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { define, emit } from '../shared/elements.js';
import { count } from '../shared/words.js';
import { formula } from './formula.js';

const MOST_SHOWN = 5;

const styles = css`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li.note,
  p {
    margin: 6px 0 0;
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
  li span {
    color: var(--ink);
  }
  button {
    margin-top: 4px;
  }
`;

/** Emits `fix` with the one that the reader chose. */
export class Hints extends LitElement {
  static override styles = [shared, styles];
  static override properties = { result: { attribute: false } };
  declare result?: Result;

  protected override render() {
    const { notation, error, hints = [], cut_short } = this.result ?? {};
    const others = hints.length - MOST_SHOWN;
    return html`
      ${error?.fix ? this.renderFix(error.fix) : nothing}
      ${notation === 'textbook' ? textbookNote() : nothing}
      ${
        hints.length > 0
          ? html`<ul aria-label="Hints">
              ${hints.slice(0, MOST_SHOWN).map((hint) => this.renderHint(hint))}
            </ul>`
          : nothing
      }
      ${others > 0 ? html`<p class="muted">And ${count(others, 'more hint')}.</p>` : nothing}
      ${cut_short ? html`<p class="muted">${cut_short.text}</p>` : nothing}
    `;
  }

  private renderHint({ line, message, fix }: Diagnostic) {
    return html`<li class="note warn">
      <strong>Hint, line ${line}:</strong>
      <span>${message}</span>
      ${fix ? html`<div>${this.renderFix(fix)}</div>` : nothing}
    </li>`;
  }

  private renderFix(fix: Fix) {
    return html`<button @click=${() => emit(this, 'fix', fix)}>${fix.title}</button>`;
  }
}

function textbookNote() {
  return html`<p class="muted">
    Read in textbook notation, where ${formula('Fab')} is ${formula('F(a, b)')}.
  </p>`;
}

define('gnomon-hints', Hints);
