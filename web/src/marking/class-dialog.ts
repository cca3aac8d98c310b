// Where a teacher marks what a class handed in.
import { css, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { ClassMarks, HandedFile } from '../../../wasm/src/protocol.js';
import { Dialog } from '../page/dialog.js';
import { prover } from '../prover.js';
import { download, fileName } from '../shared/download.js';
import { define, takeFiles } from '../shared/elements.js';
import { stateInJson } from '../shared/opening.js';
import { count, messageOf } from '../shared/words.js';
import '../workspace/workspace-view.js';
import { handedFiles } from './class-files.js';
import { type ChosenCell, classTable, classTableStyles } from './class-table.js';
import './marks-view.js';
import './set-view.js';

const PAUSE_MS = 400;

const styles = css`
  dialog {
    width: 1240px;
    max-width: calc(100vw - 20px);
  }
  textarea {
    width: 100%;
    margin-block: 8px;
    font: 13px var(--mono);
    resize: vertical;
  }
  .outcome {
    margin-block: 8px;
  }
`;

/** The set or workspace exercise that is open on the page. */
export interface OpenExercises {
  title: string;
  /** Its text, or a link to it. */
  text: string;
}

export class ClassDialog extends Dialog {
  static override styles = [Dialog.styles, classTableStyles, styles];
  static override properties = {
    marks: { state: true },
    progress: { state: true },
    fault: { state: true },
    chosen: { state: true },
  };
  protected readonly heading = 'Mark a class';
  declare private marks?: ClassMarks;
  declare private progress?: { marked: number; all: number };
  declare private fault?: string;
  declare private chosen?: ChosenCell;

  private files: HandedFile[] = [];
  private pasted = '';
  private own?: OpenExercises;
  private usesOwn = true;
  private job?: AbortController;
  private timer?: number;
  private lastButton?: HTMLElement;

  /** The table of an earlier visit is still there. */
  async open(own: OpenExercises | undefined, files: File[]): Promise<void> {
    const hasChanged = own?.text !== this.own?.text;
    this.own = own;
    this.chosen = undefined;
    await this.show();
    if (files.length > 0 || hasChanged) await this.add(files);
  }

  private async add(files: File[]): Promise<void> {
    this.progress = { marked: 0, all: 0 };
    const added = await handedFiles(files);
    const isAgain = (old: HandedFile) =>
      added.some(({ name, text }) => name === old.name && text === old.text);
    this.files = [...this.files.filter((old) => !isAgain(old)), ...added];
    await this.mark();
  }

  private async mark(): Promise<void> {
    this.stop();
    this.marks = this.fault = undefined;
    const pasted = this.pasted.trim() ? [{ name: 'pasted', text: this.pasted }] : [];
    const files = [...this.files, ...pasted];
    if (files.length === 0) return;
    const { signal } = (this.job = new AbortController());
    this.progress = { marked: 0, all: 0 };
    try {
      this.marks = await prover.markClass(files, {
        exercises: this.usesOwn ? this.own?.text : undefined,
        onProgress: (marked, all) => (this.progress = { marked, all }),
        signal,
      });
    } catch (error) {
      if (signal.aborted) return;
      this.fault = messageOf(error);
    }
    this.progress = undefined;
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.job?.abort();
    this.progress = undefined;
  }

  private clear(): void {
    this.files = [];
    this.pasted = '';
    void this.mark();
    this.requestUpdate();
  }

  private onText(event: Event): void {
    this.pasted = (event.target as HTMLTextAreaElement).value;
    this.requestUpdate();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.mark(), PAUSE_MS);
  }

  private onChoice(event: Event): void {
    this.usesOwn = (event.target as HTMLInputElement).checked;
    void this.mark();
  }

  private readonly openCell = (cell: ChosenCell, button: HTMLElement) => {
    this.chosen = cell;
    this.lastButton = button;
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>('.back')?.focus(),
    );
  };

  private async closeCell(): Promise<void> {
    this.chosen = undefined;
    await this.updateComplete;
    this.lastButton?.focus();
  }

  protected renderBody() {
    const { marks, chosen } = this;
    const choose = () => this.renderRoot.querySelector<HTMLElement>('[type=file]')?.click();
    const against = html`<label class="small">
      <input type="checkbox" .checked=${this.usesOwn} @change=${this.onChoice} />
      Mark against “${this.own?.title}”, which is open, and not each student’s copy
    </label>`;
    return html`<div ?hidden=${!!chosen}>
        <div class="toolbar">
          <button data-first @click=${choose}>Choose files</button>
          <input
            type="file"
            multiple
            hidden
            @change=${(event: Event) => this.add(takeFiles(event))}
          />
          <span class="small">
            Or drop them here, or the zip from your course system. Nothing leaves this browser.
          </span>
        </div>
        <textarea
          rows="2"
          aria-label="Pasted hand-ins"
          placeholder="Or paste a list, a mail or a page that has the students’ links"
          .value=${this.pasted}
          @input=${this.onText}
        ></textarea>
        ${this.own ? against : nothing}
        <div class="outcome toolbar">${this.renderOutcome()}</div>
        ${guard([marks], () => (marks ? classTable(marks, this.openCell) : nothing))}
      </div>
      ${chosen ? this.renderWork(chosen) : nothing}`;
  }

  private renderOutcome() {
    const { marks, progress, fault } = this;
    if (progress) {
      const { marked, all } = progress;
      return html`<progress aria-label="Marked so far" max=${all || 1} value=${marked}></progress>
        <span>${all ? `${marked} of ${all} marked` : 'Reading…'}</span>
        <button @click=${this.stop}>Stop</button>`;
    }
    const clear = html`<button class="quiet" @click=${this.clear}>Clear</button>`;
    if (fault)
      return html`<p class="note bad spacer" role="alert">${fault}</p>
        ${clear}`;
    if (!marks) {
      const resume = html`<button @click=${this.mark}>Mark</button> ${clear}`;
      return this.files.length > 0 || this.pasted.trim() ? resume : nothing;
    }
    const noted = marks.rows.filter(({ notes }) => notes.length > 0).length;
    const name = fileName(`marks ${(this.usesOwn && this.own?.title) || ''}`, 'csv');
    return html`<span class="sentence" role="status">
        ${count(marks.rows.length, 'row')}${noted ? `, ${noted} with a note` : ''}. A mark opens the
        work.
      </span>
      ${clear}
      <button class="primary" @click=${() => download(name, marks.csv, 'text/csv')}>
        Save as CSV
      </button>`;
  }

  private renderWork(chosen: ChosenCell) {
    const { student, file, notes } = chosen.row;
    return html`<div class="toolbar">
        <button class="back" @click=${this.closeCell}>Back to the table</button>
        <strong>${student}</strong> <span class="small muted">${file}</span>
      </div>
      ${notes.length > 0 ? html`<p class="note warn small">${notes.join(' ')}</p>` : nothing}
      ${guard([chosen], () => workIn(chosen, this.marks?.set))}`;
  }
}

function workIn({ row, exercise }: ChosenCell, set?: string) {
  if (row.state !== undefined) {
    const value = stateInJson(row.state)?.workspace;
    return html`<gnomon-workspace embedded .prover=${prover} .value=${value}></gnomon-workspace>`;
  }
  // A lone proof is no exercise.
  if (exercise === 0) return html`<pre>${row.text}</pre>`;
  return html`<gnomon-exercises
    .text=${set ?? row.text}
    .handIn=${row.text}
    .chosen=${exercise - 1}
    .isPractice=${true}
    .isForTeacher=${true}
  ></gnomon-exercises>`;
}

define('gnomon-class', ClassDialog);
