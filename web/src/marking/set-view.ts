// A set of exercises, and the work on it.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { MarkSettings } from '../../../wasm/src/protocol.js';
import type { ExerciseMarks, SetMarks } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import type { Drafts } from '../page/drafts.js';
import { prover } from '../prover.js';
import { define, emit } from '../shared/elements.js';
import { stateOf } from '../shared/state.js';
import { count, messageOf } from '../shared/words.js';
import { type EarlierWork, keptWork, toPutBack } from './earlier-work.js';
import './exercise-view.js';
import './hand-in.js';
import { wordsFor } from './marks-view.js';
import { pointsOf } from './points.js';
import { workOnSet } from './set-drafts.js';
import { answerRows, hasWork, withoutWork, withWork } from './texts.js';

const PAUSE_MS = 250;

const TEACHERS_COPY = html`<p class="note warn small">
  This is the teacher’s copy, with solutions. <strong>Share</strong> and <strong>Embed</strong> give
  the students’ copy, which has none where feedback is off.
</p>`;

const styles = css`
  h2 {
    font-size: 1.5em;
    overflow-wrap: anywhere;
  }
  nav.toolbar {
    margin: 8px 0 16px;
  }
`;

/**
 * Emits the hand-in: in `work-change` as it is typed, in `work-replace` when it is other work
 * altogether, and in `work-recall` when it was put back from a draft. Emits `marks-change` too.
 */
export class SetView extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    text: { attribute: false },
    handIn: { attribute: false },
    drafts: { attribute: false },
    address: { attribute: false },
    isPractice: { attribute: false },
    isForTeacher: { attribute: false },
    chosen: { attribute: false },
    marks: { state: true },
    earlier: { state: true },
    fault: { state: true },
  };
  declare text: string;
  /** It may be of an earlier version of the set. */
  declare handIn?: string;
  /** Where earlier work on the same set is looked for. */
  declare drafts?: Drafts;
  /** Of the playground that a link opens. */
  declare address: string;
  /** There is then nothing to hand in. */
  declare isPractice?: boolean;
  /** She is then shown the marks that `feedback: off` keeps from a student. */
  declare isForTeacher?: boolean;
  /** The exercise that is shown, from 0. */
  declare chosen?: number;
  declare private marks?: SetMarks;
  declare private earlier?: EarlierWork<string>[];
  declare private fault?: string;

  private student = '';
  /** For each exercise. One that is untouched has none. */
  private work: (string | undefined)[] = [];
  private putBack?: EarlierWork<string>;
  /** The latest that was loaded or typed here. */
  private own?: { text: string; handIn?: string };
  private readonly timers = new Map<number, number>();

  protected override willUpdate(changed: PropertyValues): void {
    const { text, handIn, own } = this;
    const isNew = text !== own?.text || handIn !== own.handIn;
    if ((changed.has('text') || changed.has('handIn')) && isNew) void this.load();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('marks') && this.marks) emit(this, 'marks-change', this.marks);
  }

  /** To each exercise, as it stands. */
  get answers(): string[] {
    return this.work.map((text) => text ?? '');
  }

  private get written(): string {
    return withWork(this.marks?.source ?? '', this.student, this.answers);
  }

  private async mark(text: string, options: MarkSettings = {}): Promise<SetMarks | undefined> {
    try {
      const marks = await prover.mark(text, { ...options, asStudent: !this.isForTeacher });
      this.fault = undefined;
      return marks.kind === 'exercises' ? marks : undefined;
    } catch (error) {
      this.fault = messageOf(error);
      return undefined;
    }
  }

  /** Earlier work is put back before anything can be typed, so nothing can hide it. */
  private async load(): Promise<void> {
    const { text, drafts } = this;
    const own = (this.own = { text, handIn: this.handIn });
    const given = hasWork(text) ? (this.handIn ?? text) : this.handIn;
    const earlier = drafts ? await workOnSet(withoutWork(text), drafts).catch(() => []) : [];
    const putBack = given === undefined ? toPutBack(earlier) : undefined;
    const marks = await this.markAgainstSet(given ?? putBack?.value ?? text);
    if (own !== this.own || !marks) return;
    this.earlier = earlier;
    this.putBack = putBack;
    this.show(marks);
    if (putBack && this.isConnected) this.announce('work-recall');
  }

  private markAgainstSet(handIn: string): Promise<SetMarks | undefined> {
    const set = withoutWork(this.text);
    const isOfSet = withoutWork(handIn).trimEnd() === set.trimEnd();
    return this.mark(handIn, isOfSet ? {} : { exercises: set });
  }

  private show(marks: SetMarks): void {
    this.marks = marks;
    this.student = marks.student;
    this.work = marks.exercises.map(({ work }) => work || undefined);
  }

  private async replaceWork(handIn: string, putBack?: EarlierWork<string>): Promise<void> {
    const marks = await this.markAgainstSet(handIn);
    if (!marks || !this.drafts) return;
    this.putBack = putBack;
    this.show(marks);
    this.announce('work-replace');
    this.earlier = await workOnSet(marks.source, this.drafts);
  }

  private announce(type = 'work-change'): void {
    this.own = { text: this.text, handIn: this.written };
    emit(this, type, this.own.handIn);
    this.requestUpdate();
  }

  private type(position: number, text: string): void {
    this.work[position] = text;
    this.announce();
    clearTimeout(this.timers.get(position));
    // The values of a model follow each tick.
    const pause = this.marks?.exercises[position]?.is_model ? 0 : PAUSE_MS;
    this.timers.set(
      position,
      window.setTimeout(() => void this.markOne(position), pause),
    );
  }

  /** That is no work, so it makes no draft. */
  private askForHint(position: number, text: string): void {
    this.work[position] = text;
    clearTimeout(this.timers.get(position));
    void this.markOne(position, true);
  }

  private async markOne(position: number, hint = false): Promise<void> {
    const work = this.work[position];
    const latest = await this.mark(this.written, { exercise: position + 1, hint });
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
    const kept = this.drafts ? this.renderKept(marks) : nothing;
    const errors = [...marks.errors, ...marks.exercises.flatMap(({ errors }) => errors)];
    return html`
      <h2>${marks.name || 'Exercises'}</h2>
      ${alert} ${marks.students_copy && !this.isForTeacher ? TEACHERS_COPY : nothing}
      ${errors.map(({ line, message }) => html`<p class="note bad">Line ${line}: ${message}</p>`)}
      ${this.putBack ? kept : nothing}
      <nav class="toolbar" aria-label="Exercises">
        ${marks.exercises.map((exercise, i) => this.renderChoice(exercise, i === position))}
        <span class="muted">${tally(marks.exercises)}</span>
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
        .state=${{ ...stateOf(marks.source), handIn: this.written }}
        .student=${this.student}
        .setName=${marks.name}
        .address=${this.address}
        @name-change=${({ detail }: CustomEvent<string>) => this.rename(detail)}
      ></gnomon-hand-in>
      ${this.putBack ? nothing : kept}
    `;
  }

  private renderKept({ source }: SetMarks) {
    return keptWork({
      student: this.student,
      pieces: answerRows(this.written),
      putBack: this.putBack,
      all: this.earlier ?? [],
      startAfresh: (student) => void this.replaceWork(withWork(source, student, [])),
      choose: (work) => void this.replaceWork(work.value, work),
    });
  }

  private renderChoice(exercise: ExerciseMarks, isChosen: boolean) {
    const { number, name } = exercise;
    const { word, tone, sign } = wordsFor(exercise);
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

function tally(exercises: ExerciseMarks[]): string {
  const marked = exercises.filter(({ withheld }) => !withheld);
  const kept = exercises.filter(({ withheld }) => withheld);
  const right = marked.filter(({ status }) => status === 'correct');
  const answered = kept.filter(({ status }) => status === 'undecided');
  const parts = [
    marked.length > 0 && `${right.length} of ${marked.length} correct`,
    marked.some(({ points }) => points !== 1) &&
      `${pointsOf(right).toLocaleString('en')} of ${count(pointsOf(marked), 'point')}`,
    kept.length > 0 && `${answered.length} of ${kept.length} answered`,
  ];
  return parts.filter(Boolean).join(', ');
}

define('gnomon-exercises', SetView);
