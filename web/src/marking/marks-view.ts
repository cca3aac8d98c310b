// What marking found: each line with its fault, the overall mark, and a hint on request.
import { css, html, LitElement, nothing } from 'lit';
import type {
  Diagnostic,
  Fix,
  MarkedLine,
  Marking,
  MarkStatus,
  Model,
} from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { modelSections } from '../export/evidence.js';
import '../model/model-view.js';
import { fitchClasses, fitchLine, fitchStyles } from '../proof/fitch-line.js';
import { fitchRows, type LineRow } from '../proof/fitch-rows.js';
import { prose } from '../result/formula.js';
import { define, emit } from '../shared/elements.js';

export const MARK_WORDS: Record<MarkStatus, { word: string; tone: string; sign: string }> = {
  correct: { word: 'Correct', tone: 'good', sign: '✓' },
  blank: { word: 'Not begun', tone: 'muted', sign: '' },
  unfinished: { word: 'Unfinished', tone: 'warn', sign: '…' },
  undecided: { word: 'Undecided', tone: 'warn', sign: '?' },
  faulty: { word: 'Not yet right', tone: 'bad', sign: '✗' },
  error: { word: 'Cannot be marked', tone: 'bad', sign: '!' },
};

/** Where feedback is off, a fault can only be one of reading. */
export function wordsFor({ status, withheld }: Marking): (typeof MARK_WORDS)[MarkStatus] {
  if (withheld && status === 'undecided') return { word: 'Answered', tone: 'muted', sign: '•' };
  const words = MARK_WORDS[status];
  return withheld && status === 'faulty' ? { ...words, word: 'Cannot be read' } : words;
}

const styles = css`
  :host {
    container-type: inline-size;
  }
  .lines {
    padding: 6px 0;
    border-block: 1.5px solid var(--ink);
  }
  .fault {
    margin: 2px 0;
    font-size: 0.92em;
  }
  summary {
    color: var(--accent);
    font-size: 0.92em;
  }
  .asking {
    margin-top: 10px;
  }
  .hint span {
    color: var(--ink);
  }
`;

/** Emits `hint-request`, `fix`, and `row` with the text of a line that the reader takes from a hint. */
export class MarksView extends LitElement {
  static override styles = [shared, fitchStyles, styles];
  static override properties = {
    marking: { attribute: false },
    offersHint: { attribute: false },
    opened: { state: true },
  };
  declare marking: Marking;
  declare offersHint: boolean;
  /** The rows whose countermodel has been asked for. A model is drawn only then, since it needs a width. */
  declare private opened: ReadonlySet<number>;

  constructor() {
    super();
    this.opened = new Set();
  }

  protected override render() {
    const { message, lines, errors, hints = [], fix, model } = this.marking;
    const { word, tone } = wordsFor(this.marking);
    return html`
      <p role="status"><strong class=${tone}>${word}.</strong> ${prose(message)}</p>
      ${this.renderFix(fix)} ${[...errors.slice(1), ...hints].map((note) => this.renderNote(note))}
      ${
        lines.length > 0
          ? html`<div class="lines" role="list" aria-label="Your proof, marked">
              ${fitchRows(lines).map((row) => this.renderLine(row))}
            </div>`
          : nothing
      }
      ${model ? situation(model, `${word}. ${message}`) : nothing} ${this.renderHint()}
    `;
  }

  private renderNote({ line, message, fix, in_work }: Diagnostic) {
    const number = in_work && this.marking.lines.find(({ row }) => row === line)?.number;
    return html`<div class="note warn">
      ${number ? `Line ${number}: ` : ''}${message} ${this.renderFix(fix)}
    </div>`;
  }

  private renderFix(fix?: Fix) {
    return fix
      ? html`<p><button @click=${() => emit(this, 'fix', fix)}>${fix.title}</button></p>`
      : nothing;
  }

  private renderLine(row: LineRow<MarkedLine>) {
    const { fault, fix, model, row: place } = row.line;
    const open = () => (this.opened = new Set([...this.opened, place]));
    const countermodel = html`<details @toggle=${open}>
      <summary>See a countermodel</summary>
      ${model && this.opened.has(place) ? situation(model, `Line ${row.line.number}: ${fault}`) : nothing}
    </details>`;
    const beneath =
      fault &&
      html`<p class="fault">✗ ${prose(fault)}</p>
        ${this.renderFix(fix)} ${model ? countermodel : nothing}`;
    return html`<div class=${fitchClasses(row, { faulty: !!fault })} role="listitem">
      ${fitchLine(row.line, { beneath })}
    </div>`;
  }

  private renderHint() {
    const { status, hint } = this.marking;
    const isOffered = this.offersHint && status !== 'correct' && status !== 'error';
    const take = html`<button @click=${() => emit(this, 'row', hint?.row)}>
      Write it for me
    </button>`;
    return html`
      <div aria-live="polite">
        ${hint ? html`<p class="hint note"><strong>Hint:</strong> <span>${prose(hint.text)}</span></p>` : nothing}
      </div>
      <div class="asking toolbar">
        ${isOffered ? html`<button @click=${() => emit(this, 'hint-request')}>Hint</button>` : nothing}
        ${hint?.row ? take : nothing}
      </div>
    `;
  }
}

function situation(model: Model, mark: string) {
  const outline = () => [{ sentences: [mark] }, ...modelSections(model)];
  return html`<gnomon-model .model=${model} .outline=${outline} name="situation"></gnomon-model>`;
}

define('gnomon-marks', MarksView);
