// A set of exercises. The set and all the work on it are one text, so a draft, a link and a file each
// hold everything.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { MarkSettings } from '../../../wasm/src/protocol.js';
import type { ExerciseMarks, SetMarks } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import type { Draft, Drafts } from '../page/drafts.js';
import { prover } from '../prover.js';
import { define, emit } from '../shared/elements.js';
import { messageOf } from '../shared/words.js';
import './exercise-view.js';
import './hand-in.js';
import { MARK_WORDS } from './marks-view.js';
import { isWorkOn, withWork } from './texts.js';

const PAUSE_MS = 250;

const styles = css`
  h2 {
    font-size: 1.5em;
    overflow-wrap: anywhere;
  }
  nav.toolbar {
    margin: 8px 0 16px;
  }
  .offer span {
    color: var(--ink);
  }
`;

/** Emits `text-change` with the set and the student's work. */
export class SetView extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    text: { attribute: false },
    drafts: { attribute: false },
    address: { attribute: false },
    isPractice: { attribute: false },
    marks: { state: true },
    chosen: { state: true },
    saved: { state: true },
    fault: { state: true },
  };
  declare text: string;
  /** Where earlier work on the same set is looked for. */
  declare drafts: Drafts;
  /** Of the playground that a link opens. */
  declare address: string;
  /** There is then nothing to hand in. */
  declare isPractice?: boolean;
  declare private marks?: SetMarks;
  declare private chosen?: number;
  declare private saved?: Draft;
  declare private fault?: string;

  private student = '';
  /** For each exercise. One that is untouched has none. */
  private work: (string | undefined)[] = [];
  /** The latest text that was loaded or typed here. */
  private own?: string;
  private readonly timers = new Map<number, number>();

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('text') && this.text !== this.own) void this.load();
  }

  private async mark(text: string, options: MarkSettings = {}): Promise<SetMarks | undefined> {
    try {
      const marks = await prover.mark(text, options);
      this.fault = undefined;
      return marks.kind === 'exercises' ? marks : undefined;
    } catch (error) {
      this.fault = messageOf(error);
      return undefined;
    }
  }

  private async load(): Promise<void> {
    const text = (this.own = this.text);
    const marks = await this.mark(text);
    if (text !== this.own || !marks) return;
    this.marks = marks;
    this.student = marks.student;
    this.work = marks.exercises.map(({ work }) => work || undefined);
    const isFresh = marks.source === text;
    this.saved = isFresh
      ? this.drafts.list().find(({ state }) => isWorkOn(text, state.text))
      : undefined;
  }

  private announce(): void {
    const work = this.work.map((text) => text ?? '');
    this.own = withWork(this.marks?.source ?? '', this.student, work);
    this.saved = undefined;
    emit(this, 'text-change', this.own);
    this.requestUpdate();
  }

  private type(position: number, text: string): void {
    this.work[position] = text;
    this.announce();
    clearTimeout(this.timers.get(position));
    this.timers.set(
      position,
      window.setTimeout(() => void this.markOne(position), PAUSE_MS),
    );
  }

  private askForHint(position: number, text: string): void {
    this.type(position, text);
    clearTimeout(this.timers.get(position));
    void this.markOne(position, true);
  }

  private async markOne(position: number, hint = false): Promise<void> {
    const work = this.work[position];
    const latest = await this.mark(this.own ?? '', { exercise: position + 1, hint });
    const [marked] = latest?.exercises ?? [];
    if (!marked || latest?.source.trimEnd() !== this.marks?.source.trimEnd()) return;
    if (!this.marks || work !== this.work[position]) return;
    const exercises = this.marks.exercises.map((old, i) => (i === position ? marked : old));
    this.marks = { ...this.marks, exercises };
  }

  private rename(student: string): void {
    this.student = student;
    this.announce();
  }

  protected override render() {
    const { marks, fault } = this;
    const alert = fault ? html`<p class="note bad" role="alert">${fault}</p>` : nothing;
    if (!marks) return fault ? alert : html`<p class="muted">Opening the exercises…</p>`;
    const position = Math.min(this.chosen ?? 0, marks.exercises.length - 1);
    const errors = [...marks.errors, ...marks.exercises.flatMap(({ errors }) => errors)];
    return html`
      <h2>${marks.name || 'Exercises'}</h2>
      ${alert}
      ${errors.map(({ line, message }) => html`<p class="note bad">Line ${line}: ${message}</p>`)}
      ${this.saved ? this.renderOffer(this.saved) : nothing}
      <nav class="toolbar" aria-label="Exercises">
        ${marks.exercises.map((exercise, i) => this.renderChoice(exercise, i === position))}
        <span class="muted">
          ${marks.exercises.filter(({ status }) => status === 'correct').length} of
          ${marks.exercises.length} correct
        </span>
      </nav>
      ${keyed(
        position,
        html`<gnomon-exercise
          .exercise=${marks.exercises[position]}
          .work=${this.work[position]}
          @work-change=${({ detail }: CustomEvent<string>) => this.type(position, detail)}
          @hint-request=${({ detail }: CustomEvent<string>) => this.askForHint(position, detail)}
        ></gnomon-exercise>`,
      )}
      <gnomon-hand-in
        ?hidden=${this.isPractice}
        .text=${this.own}
        .student=${this.student}
        .setName=${marks.name}
        .address=${this.address}
        @name-change=${({ detail }: CustomEvent<string>) => this.rename(detail)}
      ></gnomon-hand-in>
    `;
  }

  private renderOffer({ saved, state }: Draft) {
    const when = new Date(saved).toLocaleString('en-GB', {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return html`<div class="offer note warn toolbar">
      <span class="spacer">This browser has your work on these exercises, from ${when}.</span>
      <button class="primary" @click=${() => emit(this, 'text-change', state.text)}>
        Go on with it
      </button>
      <button @click=${() => (this.saved = undefined)}>Start afresh</button>
    </div>`;
  }

  private renderChoice({ number, name, status }: ExerciseMarks, isChosen: boolean) {
    const { word, tone } = MARK_WORDS[status];
    const sign = { correct: '✓', faulty: '✗', blank: '' }[status as string] ?? '…';
    return html`<button
      aria-pressed=${isChosen}
      aria-label="Exercise ${number}, ${word.toLowerCase()}"
      title=${name}
      @click=${() => (this.chosen = number - 1)}
    >
      ${number} <span class=${tone}>${sign}</span>
    </button>`;
  }
}

define('gnomon-exercises', SetView);
