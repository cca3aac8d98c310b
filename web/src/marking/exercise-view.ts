// One exercise: what is asked, where to answer, and the marks.
import { css, html, LitElement, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ExerciseMarks, Fix } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import '../model/editor/model-editor.js';
import '../model/editor/values.js';
import { formula } from '../result/formula.js';
import { define, emit, withDetail } from '../shared/elements.js';
import { withFix } from '../shared/fix.js';
import { count } from '../shared/words.js';
import '../table/grid.js';
import { type Attempts, attemptsIn, type Side, workOf } from './either.js';
import './marks-view.js';
import { taskOf } from './task.js';
import { premiseRows, withRow } from './texts.js';

const FEWEST_ROWS = 7;

type Kind = Side | 'table' | 'formula';
const KINDS = { prove: 'proof', symbolise: 'formula', table: 'table', model: 'model' } as const;
const FORMATS = {
  table: 'Write a row such as “T F | F | T” for each valuation, and then the verdict.',
  model: 'Write rows such as “things: 0, 1”, “a: 0”, “R: (0,1)”, “sees: (u,v)” and “F at v: 0”.',
};

const styles = css`
  :host {
    container-type: inline-size;
  }
  h3 {
    font-size: 1.15em;
    overflow-wrap: anywhere;
  }
  .task {
    font-size: 1.1em;
  }
  code {
    white-space: nowrap;
  }
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0 32px;
    margin-top: 10px;
  }
  textarea {
    display: block;
    width: 100%;
    font: 15px / 1.6 var(--mono);
    resize: vertical;
    tab-size: 4;
  }
  /* The marks stay in sight of a long table or model. */
  @container (max-width: 759px) {
    .panes:is(.of-table, .of-model) {
      display: block;
    }
    :is(.of-table, .of-model) .outcome {
      position: sticky;
      bottom: var(--covered-below, 0);
      z-index: 4;
      max-height: 35vh;
      overflow-y: auto;
      background: var(--paper);
    }
  }
  @container (min-width: 760px) {
    .of-model .outcome {
      position: sticky;
      top: 48px;
      align-self: start;
    }
    .panes {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1.1fr);
    }
    .panes.of-table {
      grid-template-columns: fit-content(65%) minmax(0, 1fr);
    }
    gnomon-marks {
      margin-top: -0.5em;
    }
  }
`;

/** Emits `work-change` with the new text, and `hint-request` with the text as it stands. */
export class ExerciseView extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    exercise: { attribute: false },
    work: { attribute: false },
    side: { state: true },
    showsText: { state: true },
  };
  declare exercise: ExerciseMarks;
  /** As it is typed, which the marks may lag behind. Until then, a proof starts with its premises. */
  declare work?: string;
  /** Where she may prove or refute: which she has chosen here. */
  declare private side?: Side;
  /** In place of the grid or the model's editor. */
  declare private showsText?: boolean;

  /** There is none until she has chosen to prove or to refute. */
  private get kind(): Kind | undefined {
    const { task, is_model, status } = this.exercise;
    if (task !== 'either') return KINDS[task];
    return this.side ?? (is_model ? 'model' : status === 'blank' ? undefined : 'proof');
  }

  private get attempts(): Attempts {
    const { kind, work } = this;
    return work ? attemptsIn(work, kind === 'model' ? 'model' : 'proof') : {};
  }

  private get text(): string {
    const { kind, exercise } = this;
    const isEither = exercise.task === 'either' && this.work;
    const own = isEither ? this.attempts[kind === 'model' ? 'model' : 'proof'] : this.work;
    return own ?? (kind === 'proof' ? premiseRows(exercise.assumptions) : '');
  }

  private get isMarked(): boolean {
    return this.exercise.work.trimEnd() === (this.work ?? '').trimEnd();
  }

  /** `type` is that of the event. */
  private write(text: string, type = 'work-change'): void {
    if (this.exercise.task !== 'either') return emit(this, type, text);
    const side = (this.side = this.kind === 'model' ? 'model' : 'proof');
    emit(this, type, workOf({ ...this.attempts, [side]: text }, side));
  }

  private choose(side: Side): void {
    const work = workOf(this.attempts, side);
    this.side = side;
    if (work) emit(this, 'work-change', work);
  }

  /** A new line keeps the indentation, which says how deep it is. */
  private onKey(event: KeyboardEvent): void {
    const field = event.target as HTMLTextAreaElement;
    const indent = /(?:^|\n)([ \t|]*)[^\n]*$/.exec(field.value.slice(0, field.selectionStart))?.[1];
    if (event.key !== 'Enter' || event.isComposing || !indent) return;
    event.preventDefault();
    // Unlike setRangeText, this can be undone.
    document.execCommand('insertText', false, `\n${indent}`);
  }

  /** A fix counts places in the text that was marked, which the typing may have left behind. */
  private applyFix({ detail }: CustomEvent<Fix>): void {
    if (this.isMarked) this.write(withFix(this.text, detail));
  }

  protected override render() {
    const { exercise, kind } = this;
    const { number, name, points = 1 } = exercise;
    const worth = html`<small class="muted">(${count(points, 'point')})</small>`;
    return html`
      <h3>${number}. ${name} ${points === 1 ? nothing : worth}</h3>
      ${taskOf(exercise)} ${exercise.task === 'either' ? this.renderSides() : nothing}
      ${kind ? this.renderPanes(kind) : nothing}
    `;
  }

  private renderSides() {
    const option = (side: Side, name: string) =>
      html`<button aria-pressed=${this.kind === side} @click=${() => this.choose(side)}>
        ${name}
      </button>`;
    return html`<p class="segments" role="group" aria-label="Your choice">
      ${option('proof', 'It is valid: prove it')} ${option('model', 'It is not: refute it')}
    </p>`;
  }

  private renderPanes(kind: Kind) {
    const { exercise, text } = this;
    const values = kind === 'model' ? exercise.sheet?.values : undefined;
    const isBlankModel = kind === 'model' && exercise.status === 'blank';
    const message = 'Make the premises true, and the conclusion false.';
    return html`<div class="panes of-${kind}">
      <div>
        ${kind === 'table' || kind === 'model' ? this.renderForm(kind) : this.renderText(kind)}
      </div>
      <div class="outcome">
        <gnomon-marks
          .marking=${isBlankModel ? { ...exercise, message } : exercise}
          .offersHint=${kind === 'proof' && exercise.allows_hints && exercise.feedback}
          @hint-request=${() => this.write(text, 'hint-request')}
          @fix=${this.applyFix}
          @row=${withDetail((row: string) => this.write(withRow(text, row)))}
        ></gnomon-marks>
        ${values ? html`<gnomon-model-values .values=${values}></gnomon-model-values>` : nothing}
      </div>
    </div>`;
  }

  /** Text that cannot be read stays text, so that none of it is lost. */
  private renderForm(kind: 'table' | 'model') {
    const { grid, sheet } = this.exercise;
    const form = kind === 'table' ? grid : sheet;
    if (!form) return nothing;
    const write = withDetail((text: string) => this.write(text));
    const controls =
      kind === 'table'
        ? html`<gnomon-grid
            .isCurrent=${this.isMarked}
            .grid=${grid}
            @work-change=${write}
          ></gnomon-grid>`
        : html`<gnomon-model-editor
            .isCurrent=${this.isMarked}
            .isBlank=${!this.text.trim()}
            .sheet=${sheet}
            @work-change=${write}
          ></gnomon-model-editor>`;
    const showsText = this.showsText || !form.readable;
    return html`${showsText ? this.renderText(kind) : controls}
      <p class="small">
        <button
          class="link"
          ?disabled=${!form.readable || (showsText && !this.isMarked)}
          @click=${() => (this.showsText = !showsText)}
        >
          ${showsText ? 'Edit with buttons' : 'Edit as text'}
        </button>
      </p>`;
  }

  private renderText(kind: Kind) {
    const { text } = this;
    const onInput = (event: Event) => {
      this.showsText = kind === 'table' || kind === 'model';
      this.write((event.target as HTMLTextAreaElement).value);
    };
    return html`<textarea
        aria-label="Your ${kind}"
        aria-describedby="how"
        spellcheck="false"
        autocapitalize="off"
        rows=${kind === 'formula' ? 2 : Math.max(FEWEST_ROWS, text.split('\n').length + 1)}
        .value=${live(text)}
        @keydown=${this.onKey}
        @input=${onInput}
      ></textarea>
      <p id="how" class="small muted">
        ${kind === 'table' || kind === 'model' ? FORMATS[kind] : howToType(kind)}
      </p>`;
  }
}

function howToType(kind: 'proof' | 'formula') {
  const ofProof = html`End each line with its rule, as in <code>Q :-&gt;E 1, 2</code>. Indent a
    subproof, and start it with <code>:AS</code>.`;
  return html`${kind === 'proof' ? ofProof : nothing} You can type
    <code>~ &amp; v -&gt; &lt;-&gt; _|_</code> for ${formula('¬ ∧ ∨ → ↔ ⊥')}, and
    <code>forall x</code> and <code>exists x</code>.`;
}

define('gnomon-exercise', ExerciseView);
