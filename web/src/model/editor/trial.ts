// A countermodel that was found, open to changes. It is marked after each.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ProofMarks } from '../../../../wasm/src/types.js';
import { shared } from '../../design/styles.js';
import { prover } from '../../prover.js';
import { prose } from '../../result/formula.js';
import { define, emit, withDetail } from '../../shared/elements.js';
import { messageOf } from '../../shared/words.js';
import './model-editor.js';
import './values.js';

const styles = css`
  .outcome {
    position: sticky;
    bottom: var(--covered-below, 0);
    max-height: 40vh;
    overflow-y: auto;
    background: var(--paper);
  }
  textarea {
    width: 100%;
    font: 15px / 1.6 var(--mono);
  }
`;

/** Emits `work-change` with the model as text. */
export class ModelTrial extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    problem: { attribute: false },
    rows: { attribute: false },
    marked: { state: true },
    fault: { state: true },
    showsText: { state: true },
  };
  declare problem: string;
  declare rows: string;
  declare private marked?: { rows: string; marks: ProofMarks };
  declare private fault?: string;
  declare private showsText?: boolean;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('rows') || changed.has('problem')) void this.mark();
  }

  private async mark(): Promise<void> {
    const { problem, rows } = this;
    try {
      const marks = await prover.mark(problem, { model: `${rows}\n` });
      if (rows === this.rows && marks.kind !== 'exercises') this.marked = { rows, marks };
      this.fault = undefined;
    } catch (error) {
      this.fault = messageOf(error);
    }
  }

  protected override render() {
    if (this.fault) return html`<p class="note bad" role="alert">${this.fault}</p>`;
    if (!this.marked) return nothing;
    const { status, message, sheet } = this.marked.marks;
    const change = (rows: string) => emit(this, 'work-change', rows);
    const editor = html`<gnomon-model-editor
      .isCurrent=${this.marked.rows === this.rows}
      .sheet=${sheet}
      @work-change=${withDetail(change)}
    ></gnomon-model-editor>`;
    const text = html`<textarea
      aria-label="Your model"
      spellcheck="false"
      autocapitalize="off"
      rows=${this.rows.split('\n').length + 1}
      .value=${live(this.rows)}
      @input=${(event: Event) => change((event.target as HTMLTextAreaElement).value)}
    ></textarea>`;
    const showsText = this.showsText || !sheet?.readable;
    return html`${showsText ? text : editor}
      <p>
        <button class="link" @click=${() => (this.showsText = !showsText)}>
          ${showsText ? 'Edit with ticks' : 'Edit as text'}
        </button>
      </p>
      <div class="outcome" tabindex="0" role="group" aria-label="What follows">
        <p aria-live="polite" class="note ${status === 'correct' ? 'good' : 'warn'}">
          ${prose(message)}
        </p>
        ${sheet?.values ? html`<gnomon-model-values .values=${sheet.values}></gnomon-model-values>` : nothing}
      </div>`;
  }
}

define('gnomon-model-trial', ModelTrial);
