// The compact view of a problem, which both the frame and <gnomon-problem> show.
import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Fix, Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { theme } from '../design/theme.js';
import { looksLikeSet } from '../marking/texts.js';
import { prover } from '../prover.js';
import '../result/download-bar.js';
import { formula } from '../result/formula.js';
import '../result/hints.js';
import '../result/result-view.js';
import '../result/verdict.js';
import { SideSearches } from '../result/side-search.js';
import { define, emit, withDetail } from '../shared/elements.js';
import { withFix } from '../shared/fix.js';
import { encodeLink } from '../shared/link.js';
import { stateInFile } from '../shared/opening.js';
import { overflowSigns } from '../shared/overflow-signs.js';
import { exercises } from '../shared/parts.js';
import { isRecord, type PageState, type Place, startOf, stateOf } from '../shared/state.js';
import { messageOf } from '../shared/words.js';
import { cardStyles, reset } from './card-styles.js';
import { Keeper } from './keeping.js';

const MOST_ROWS = 10;
const MOST_ROWS_IN_LESSON = 26;
const MOST_TYPESET = 12;
/** Of what is in view, when the reader asks for more. */
const SCROLLED_SHARE = 0.8;

/** Emits `results` after each run, and `height` with the height at which it would not scroll. */
export class Card extends LitElement {
  static override styles = [reset, theme, shared, cardStyles];
  static override properties = {
    original: { attribute: false },
    playground: { attribute: false },
    fault: { attribute: false },
    retry: { attribute: false },
    isLesson: { attribute: false },
    current: { state: true },
    results: { state: true },
    search: { state: true },
    editing: { state: true },
    stopped: { state: true },
    link: { state: true },
  };
  /** What the teacher wrote, and what the reader has made of it. */
  declare original?: PageState;
  declare private current: PageState;
  declare playground?: string;
  /** Why there is no result. */
  declare fault?: string;
  /** Loads the problem again, if the connection was at fault. */
  declare retry?: () => unknown;
  /** Keeps the text in view, and has nothing to hand in. */
  declare isLesson?: boolean;
  declare private results: Result[];
  declare private search?: AbortController;
  declare private editing: boolean;
  declare private stopped: boolean;
  declare private link?: string;

  /** Only work on exercises is kept. */
  private readonly keeper = new Keeper(this);
  private readonly sideSearches = new SideSearches(this, () => this.current.settings.timeout);
  private readonly observer = new ResizeObserver(() => this.reportHeight());

  constructor() {
    super();
    this.current = stateOf('');
    this.results = [];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => {
      for (const part of this.measuredParts) this.observer.observe(part);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    this.stop();
  }

  private get isSet(): boolean {
    return this.current.view !== 'workspace' && looksLikeSet(this.original?.text ?? '');
  }

  private get isExercise(): boolean {
    const { view, workspace } = this.current;
    return this.isSet || (view === 'workspace' && isRecord(workspace) && !!workspace.exercise);
  }

  private get isProblem(): boolean {
    return !!this.original && this.current.view !== 'workspace' && !this.isSet;
  }

  async prove(): Promise<void> {
    await this.updateComplete;
    if (!this.isProblem) return;
    this.clear();
    const search = (this.search = new AbortController());
    const show = (result: Result, problem: number) =>
      (this.results = [...this.results.slice(0, problem), result]);
    try {
      await prover.prove(this.current.text, {
        ...this.current.settings,
        fitch: true,
        table: true,
        signal: search.signal,
        onInterim: show,
        onResult: show,
      });
      emit(this, 'results', this.results);
    } catch (error) {
      if (!search.signal.aborted) this.fault = messageOf(error);
    } finally {
      if (this.search === search) this.search = undefined;
    }
  }

  private stop(): void {
    this.stopped = !!this.search;
    this.search?.abort();
    this.search = undefined;
    this.sideSearches.stop();
  }

  private clear(): void {
    this.stop();
    this.stopped = false;
    this.results = [];
    if (this.original) this.fault = undefined;
  }

  private get measuredParts(): Element[] {
    return [...this.renderRoot.querySelectorAll('.top, .content')];
  }

  private showMore(): void {
    const scroller = this.renderRoot.querySelector('.scroller');
    scroller?.scrollBy({ top: scroller.clientHeight * SCROLLED_SHARE });
  }

  private reportHeight(): void {
    const borders = this.offsetHeight - this.clientHeight;
    const heights = this.measuredParts.map((part) => part.getBoundingClientRect().height);
    emit(this, 'height', Math.ceil(heights.reduce((sum, height) => sum + height, borders)));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('original')) {
      this.clear();
      this.keeper.leaveDraft();
      this.current = this.original ?? stateOf('');
    }
    if (changed.has('current') || changed.has('playground')) void this.writeLink();
  }

  private async writeLink(): Promise<void> {
    const { current, playground } = this;
    const fragment = await encodeLink(current);
    if (current === this.current) this.link = playground && playground + fragment;
  }

  private change(fields: Partial<PageState>): void {
    this.current = { ...this.current, ...fields };
  }

  private keep(fields: Partial<PageState>, isOtherWork = false): void {
    this.change(fields);
    if (isOtherWork) this.keeper.leaveDraft();
    if (this.isExercise) this.keeper.keep(this.current);
  }

  private async openSaved(file: File): Promise<void> {
    try {
      const { handIn, workspace } = await stateInFile(file);
      const work = this.isSet ? handIn && { handIn } : workspace && { workspace };
      if (!work) throw new Error(`“${file.name}” has no work on this kind of exercise.`);
      this.fault = undefined;
      this.keep(work, true);
    } catch (error) {
      this.fault = messageOf(error);
    }
  }

  private type(text: string): void {
    this.clear();
    this.editing = true;
    this.change({ text, place: startOf(this.current.place.problem, this.current.place) });
  }

  private applyFix({ detail }: CustomEvent<Fix>): void {
    this.type(withFix(this.current.text, detail));
    void this.prove();
  }

  private restore(): void {
    if (this.original) this.current = this.original;
    void this.prove();
  }

  protected override render() {
    const chosen = Math.min(this.current.place.problem ?? 0, this.results.length - 1);
    const result = this.results[chosen];
    const title = result?.name ?? '';
    const retry = html`<p><button @click=${this.retry}>Try again</button></p>`;
    const opening = this.retry ? retry : html`<gnomon-download></gnomon-download>`;
    return html`
      <div class="top">
        <div class="bar toolbar">
          <strong class="title">${title || 'Gnomon'}</strong>
          ${this.isProblem ? this.renderButtons(result) : nothing}
          ${
            this.link
              ? html`<a href=${this.link} target="_blank" rel="noopener">Open in playground</a>`
              : nothing
          }
        </div>
        ${this.renderKeeping()}
      </div>
      <div
        class="scroller"
        ${overflowSigns()}
        tabindex="0"
        role="group"
        aria-label="Problem and result"
      >
        <div class="content">
          ${this.fault ? html`<p class="note bad" role="alert">${this.fault}</p>` : nothing}
          ${this.original ? this.renderContent(result) : opening}
        </div>
        <div class="more" aria-hidden="true" @click=${this.showMore}>More below ↓</div>
      </div>
    `;
  }

  private renderContent(result: Result | undefined) {
    if (this.isProblem) return this.renderProblem(result);
    return this.isSet ? exercises.show(this, () => this.renderSet()) : this.renderWorkspace();
  }

  private renderKeeping() {
    if (!this.isExercise || (this.isLesson && this.keeper.isStored)) return nothing;
    const open = (file: File) => void this.openSaved(file);
    return this.keeper.renderBar(this.current, this.playground ?? '', open);
  }

  private renderSet() {
    return html`<gnomon-exercises
      .text=${this.current.text}
      .handIn=${this.current.handIn}
      .drafts=${this.keeper.drafts}
      .address=${this.playground ?? ''}
      .isPractice=${!!this.isLesson}
      @work-change=${withDetail((handIn: string) => this.keep({ handIn }))}
      @work-replace=${withDetail((handIn: string) => this.keep({ handIn }, true))}
      @work-recall=${withDetail((handIn: string) => this.change({ handIn }))}
    ></gnomon-exercises>`;
  }

  private renderButtons(result: Result | undefined) {
    const changed = this.current.text !== this.original?.text;
    const isSearching = !!this.search || this.sideSearches.isRunning;
    const toggle = () => (this.editing = !this.editing);
    return html`
      ${changed ? html`<button class="quiet" @click=${this.restore}>Reset</button>` : nothing}
      ${
        canTypeset(result) && !this.isLesson
          ? html`<button class="quiet" aria-pressed=${!!this.editing} @click=${toggle}>
              Edit
            </button>`
          : nothing
      }
      <button class="primary" @click=${isSearching ? this.stop : this.prove}>
        ${isSearching ? 'Stop' : 'Prove'}
      </button>
    `;
  }

  private renderProblem(result: Result | undefined) {
    const isPartial = result?.dilemma?.plans?.complete === false;
    const idle = this.stopped && !isPartial ? 'Stopped.' : result ? undefined : 'Press Prove.';
    return html`
      ${this.results.length > 1 ? this.renderChooser(result) : nothing}
      ${canTypeset(result) && !this.editing && !this.isLesson ? typeset(result) : this.renderEditor()}
      <gnomon-verdict
        .result=${result}
        .pending=${this.search ? 'Searching…' : idle}
      ></gnomon-verdict>
      <gnomon-hints .result=${result} @fix=${this.applyFix}></gnomon-hints>
      ${
        result
          ? html`<gnomon-result
              compact
              .result=${result}
              .place=${this.current.place}
              @place-change=${(event: CustomEvent<Place>) => this.change({ place: event.detail })}
            ></gnomon-result>`
          : nothing
      }
    `;
  }

  private renderChooser(chosen: Result | undefined) {
    const choose = (event: Event) =>
      this.change({
        place: startOf((event.target as HTMLSelectElement).selectedIndex, this.current.place),
      });
    return html`<select aria-label="Problem" @change=${choose}>
      ${this.results.map(
        (result, i) =>
          html`<option .selected=${live(result === chosen)}>
            ${i + 1}. ${result.goal?.formula ?? result.name} (${result.status})
          </option>`,
      )}
    </select>`;
  }

  private renderEditor() {
    const { text } = this.current;
    return html`<textarea
      aria-label="Problem text"
      class=${this.isLesson ? 'whole' : ''}
      spellcheck="false"
      autocapitalize="off"
      rows=${Math.max(2, text.split('\n', this.isLesson ? MOST_ROWS_IN_LESSON : MOST_ROWS).length)}
      .value=${live(text)}
      @input=${(event: Event) => this.type((event.target as HTMLTextAreaElement).value)}
      @keydown=${(event: KeyboardEvent) =>
        event.key === 'Enter' && (event.ctrlKey || event.metaKey) && this.prove()}
    ></textarea>`;
  }

  /** Only the frame shows a workspace, and it loads that element when a link needs it. */
  private renderWorkspace() {
    return html`<gnomon-workspace
      embedded
      .prover=${prover}
      .settings=${this.current.settings}
      .value=${this.current.workspace}
      .drafts=${this.keeper.drafts}
      .address=${this.playground ?? ''}
      @workspace-change=${withDetail((workspace: unknown) => this.keep({ workspace }))}
      @work-replace=${withDetail((workspace: unknown) => this.keep({ workspace }, true))}
      @work-recall=${withDetail((workspace: unknown) => this.change({ workspace }))}
    ></gnomon-workspace>`;
  }
}

/** Laws, dilemmas and long lists of assumptions read better as they were written. */
function canTypeset(result: Result | undefined): result is Result {
  const isPlain = result?.goal && !result.dilemma && !result.causation;
  return !!isPlain && (result.assumptions?.length ?? 0) <= MOST_TYPESET;
}

function typeset({ assumptions = [], goal, answers }: Result) {
  return html`<dl>
    ${assumptions.map(
      ({ label, formula: text }) =>
        html`<dt>${label}</dt>
          <dd>${formula(text)}</dd>`,
    )}
    <dt>${answers ? 'find' : 'prove'}</dt>
    <dd class="goal">${formula(goal?.formula ?? '')}</dd>
  </dl>`;
}

define('gnomon-card', Card);
