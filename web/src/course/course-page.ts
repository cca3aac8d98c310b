// A set of exercises inside a course system, which knows the student and keeps her work and score.
import { css, html, LitElement, nothing } from 'lit';
import type { SetMarks } from '../../../wasm/src/types.js';
import { loadFonts } from '../design/fonts.js';
import { shared } from '../design/styles.js';
import { theme } from '../design/theme.js';
import { pointsOf } from '../marking/points.js';
import '../marking/set-view.js';
import type { SetView } from '../marking/set-view.js';
import { titleOfSet, withWork } from '../marking/texts.js';
import { prover } from '../prover.js';
import { define, takeFiles, withDetail } from '../shared/elements.js';
import { stateInFile } from '../shared/opening.js';
import { saveState } from '../shared/saving.js';
import { stateOf } from '../shared/state.js';
import { messageOf } from '../shared/words.js';
import type { Course } from './package.js';
import { CourseSystem } from './scorm.js';
import {
  type Answers,
  keysOf,
  MOST_STORED_CHARACTERS,
  packed,
  unpacked,
} from './stored-answers.js';

const STORE_AFTER_MS = 400;
const TROUBLES = {
  absent: 'No course system answers, so your work and your score are not kept.',
  review: 'The course system has opened this only to look at, and keeps no new work.',
  full: 'Your answers are now more than the course system can keep. It has those from before.',
  refused: 'The course system did not take your latest work.',
  damaged: 'The work that the course system kept cannot be read.',
};

const styles = css`
  :host {
    position: fixed;
    inset: 0;
    overflow: auto;
    background: var(--paper);
  }
  .bar {
    position: sticky;
    top: 0;
    z-index: 4;
    margin: 0;
    padding: 6px 16px;
    border-bottom: 1px solid var(--rule);
    background: var(--paper);
  }
  .bar.trouble {
    background: var(--bad-wash);
  }
  main {
    max-width: 1200px;
    margin: auto;
    padding: 12px 16px;
  }
`;

class CoursePage extends LitElement {
  static override styles = [theme, shared, styles];
  static override properties = {
    handIn: { state: true },
    trouble: { state: true },
    fault: { state: true },
    score: { state: true },
  };
  declare private handIn?: string;
  declare private trouble?: keyof typeof TROUBLES;
  declare private fault?: string;
  /** Of 100. There is none if the teacher marks the set. */
  declare private score?: number;

  private readonly system = CourseSystem.connect();
  private readonly student = this.system?.student ?? '';
  private keys: string[] = [];
  /** With any to exercises that the set no longer has. */
  private answers: Answers = new Map();
  private isMarkedByTeacher = false;
  /** The system's score, if it was won by answers that it could not keep. */
  private leastScore?: number;
  private timer?: number;
  /** Whether there is work that neither the system nor a file has. */
  private isAtRisk = false;

  constructor(private readonly course: Course) {
    super();
    document.addEventListener('visibilitychange', () => this.storeIfDue());
    addEventListener('beforeunload', (event) => {
      this.storeIfDue();
      if (this.isAtRisk) event.preventDefault();
    });
    addEventListener('pagehide', () => {
      this.storeIfDue();
      this.system?.leave();
    });
    // A page that has left the system cannot come back to it.
    addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
    this.start().catch((error: unknown) => (this.fault = messageOf(error)));
  }

  private async start(): Promise<void> {
    const { system, course } = this;
    this.trouble = system ? (system.keepsWork ? undefined : 'review') : 'absent';
    // Without this, some systems forget all when she leaves.
    if (system?.keepsWork) system.write({ 'cmi.core.exit': 'suspend' });
    try {
      this.answers = unpacked(system?.read('cmi.suspend_data') ?? '');
    } catch {
      this.trouble = 'damaged';
    }
    const marks = await prover.mark(course.set, { asStudent: true });
    const exercises = marks.kind === 'exercises' ? marks.exercises : [];
    this.keys = keysOf(exercises.map(({ name }) => name));
    this.isMarkedByTeacher = exercises.some(({ feedback }) => !feedback);
    const work = this.keys.map((key) => this.answers.get(key) ?? '');
    this.handIn = withWork(course.set, this.student, work);
  }

  private onWork(handIn: string): void {
    this.handIn = handIn;
    this.storeSoon();
  }

  private onMarks({ exercises }: SetMarks): void {
    const points = pointsOf(exercises);
    const score = pointsOf(exercises.filter(({ status }) => status === 'correct'));
    const own = points > 0 ? Math.round((10_000 * score) / points) / 100 : 0;
    const isFirst = this.leastScore === undefined;
    const earlier = Number(this.system?.read('cmi.core.score.raw')) || 0;
    this.leastScore ??= earlier > own ? earlier : 0;
    if (!this.isMarkedByTeacher) this.score = Math.max(own, this.leastScore);
    // She may have left before her last answer was marked.
    if (!isFirst || (own > earlier && !this.isMarkedByTeacher)) this.storeSoon();
  }

  private storeSoon(): void {
    this.timer ??= window.setTimeout(() => this.storeIfDue(), STORE_AFTER_MS);
  }

  private storeIfDue(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.system?.keepsWork) this.trouble = this.storeIn(this.system);
    this.isAtRisk = this.trouble !== undefined;
  }

  private storeIn(system: CourseSystem): keyof typeof TROUBLES | undefined {
    const work = this.renderRoot.querySelector<SetView>('gnomon-exercises')?.answers ?? [];
    work.forEach((text, i) => this.answers.set(this.keys[i] ?? '', text));
    const data = packed(this.answers);
    const fits = data.length <= MOST_STORED_CHARACTERS;
    const isTaken = system.write({
      ...(fits && { 'cmi.suspend_data': data }),
      ...(this.score !== undefined && {
        'cmi.core.score.min': '0',
        'cmi.core.score.max': '100',
        'cmi.core.score.raw': `${this.score}`,
      }),
      'cmi.core.lesson_status': this.score === 100 ? 'completed' : 'incomplete',
    });
    if (!fits) return 'full';
    return isTaken && system.read('cmi.suspend_data') === data ? undefined : 'refused';
  }

  private save(): void {
    const { set, address } = this.course;
    this.isAtRisk = false;
    const state = { ...stateOf(set), handIn: this.handIn };
    void saveState(`${this.student} ${titleOfSet(set)}`, state, address);
  }

  private async openSaved(event: Event): Promise<void> {
    const [file] = takeFiles(event);
    if (!file) return;
    try {
      const { handIn } = await stateInFile(file);
      const marks =
        handIn && (await prover.mark(handIn, { exercises: this.course.set, asStudent: true }));
      if (!marks || marks.kind !== 'exercises' || marks.copy === 'other') {
        throw new Error(`“${file.name}” has no work on these exercises.`);
      }
      // An answer that the file lacks is not lost.
      const present = this.renderRoot.querySelector<SetView>('gnomon-exercises')?.answers ?? [];
      const work = marks.exercises.map(({ work }, i) => work || (present[i] ?? ''));
      this.handIn = withWork(this.course.set, this.student || marks.student, work);
      this.fault = undefined;
    } catch (error) {
      this.fault = messageOf(error);
    }
  }

  protected override render() {
    const { trouble, handIn, course } = this;
    const kept =
      this.score === undefined ? 'your work' : `your work and your score, ${this.score}%`;
    const choose = () => this.renderRoot.querySelector('input')?.click();
    const exercises = html`<gnomon-exercises
      .text=${course.set}
      .handIn=${handIn}
      .address=${course.address}
      .isPractice=${!this.isMarkedByTeacher && !trouble}
      @work-change=${withDetail((text: string) => this.onWork(text))}
      @marks-change=${withDetail((marks: SetMarks) => this.onMarks(marks))}
    ></gnomon-exercises>`;
    return html`<header class="bar toolbar small ${trouble ? 'trouble' : ''}">
        <strong>${this.student}</strong>
        ${
          trouble
            ? html`<span class="sentence bad" role="alert">
                ${TROUBLES[trouble]} Save your work as a file before you leave.
              </span>`
            : html`<span class="sentence muted">The course system keeps ${kept}.</span>`
        }
        <button class=${trouble ? 'primary' : 'quiet'} @click=${this.save}>Save my work</button>
        <button class="quiet" @click=${choose}>Open saved work</button>
        <input type="file" hidden @change=${this.openSaved} />
      </header>
      <main>
        ${this.fault ? html`<p class="note bad" role="alert">${this.fault}</p>` : nothing}
        ${handIn === undefined ? html`<p class="muted">Opening the exercises…</p>` : exercises}
      </main>`;
  }
}

define('gnomon-course', CoursePage);

export function showCourse(course: Course): void {
  loadFonts();
  document.title = titleOfSet(course.set);
  document.body.replaceChildren(new CoursePage(course));
}
