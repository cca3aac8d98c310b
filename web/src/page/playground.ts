// The whole page. It joins the session's state, the prover's two kinds of answer, and the views.
import { html, LitElement, nothing } from 'lit';
import type { Fix, Proof, Result, Span } from '../../../wasm/src/types.js';
import { icon } from '../design/icons.js';
import { shared } from '../design/styles.js';
import { theme } from '../design/theme.js';
import { course, exampleOf } from '../gallery/course.js';
import type { Example } from '../gallery/example.js';
import '../gallery/gallery-dialog.js';
import type { GalleryDialog } from '../gallery/gallery-dialog.js';
import '../marking/marks-view.js';
import { looksLikeSet, withoutWork, withRow } from '../marking/texts.js';
import { prover } from '../prover.js';
import '../result/download-bar.js';
import { SideSearches } from '../result/side-search.js';
import { define, emit, withDetail } from '../shared/elements.js';
import { withFix } from '../shared/fix.js';
import { pageAddress } from '../shared/link.js';
import { OnDemand } from '../shared/on-demand.js';
import { exercises } from '../shared/parts.js';
import { type PageState, type Place, type Settings, startOf, stateOf } from '../shared/state.js';
import { canStore } from '../shared/storage.js';
import { messageOf } from '../shared/words.js';
import { fitsWorkspace, fromProblem, fromProof } from '../workspace/convert.js';
import { withOrigin } from '../workspace/origin.js';
import { restoreColours, switchColours } from './colours.js';
import type { Dialog } from './dialog.js';
import type { Draft } from './drafts.js';
import { masthead } from './masthead.js';
import './notation-help.js';
import { playgroundStyles } from './playground-styles.js';
import './problem-pane.js';
import type { ProblemPane } from './problem-pane.js';
import './reading-view.js';
import { Reading } from './reading.js';
import './result-pane.js';
import { Run } from './run.js';
import { Session } from './session.js';
import { settingsOf } from './settings.js';
import { staleNotice } from './stale-notice.js';
import { type TransferHost, Transfers } from './transfers.js';
import { welcome } from './welcome.js';

const SHORTCUTS: Record<string, string> = { Enter: 'prove', s: 'save' };
const UNSTORED = 'This browser will not keep your draft. Save it before you leave the page.';

const workspaceView = new OnDemand('The workspace', () => import('../workspace/workspace-view.js'));

/** Emits `settled` whenever it is drawn with no proof awaited. */
export class Playground extends LitElement implements TransferHost {
  static override styles = [theme, shared, playgroundStyles];
  static override properties = {
    notice: { state: true },
    isEditing: { state: true },
  };
  declare private notice?: string;
  /** A set of exercises shows its text, which has the solutions, only to one who asks for it. */
  declare private isEditing?: boolean;

  private readonly redraw = () => this.requestUpdate();
  private readonly reading = new Reading(this.redraw);
  private readonly session = new Session(
    {
      changed: this.redraw,
      opened: () => this.onOpened(),
      failed: (text, retry) => this.onFailed(text, retry),
    },
    stateOf(course[0]?.text ?? ''),
  );
  private readonly transfers: Transfers = new Transfers(this, this.session);
  /** Known from the start, so that the warning does not move the editor at the first key. */
  private readonly hasStorage = canStore();
  /** A link that could not be opened for want of the prover. */
  private failure?: { notice: string; retry: () => void };
  private run?: Run;
  private readonly sideSearches = new SideSearches(this, () => this.state.settings.timeout);
  /** Beside a written proof the prover's own is a spoiler, so it waits for Prove to be pressed. */
  private wasProvePressed = false;
  /** A workspace as it was made from the problem. Until it is changed, it follows the text. */
  private untouched?: unknown;
  private textAsOpened = '';
  private hasOpened = false;

  constructor() {
    super();
    addEventListener('keydown', (event) => this.onKey(event));
    this.session.start();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    restoreColours(this);
  }

  private get state(): PageState {
    return this.session.state;
  }

  /** The position of the problem that is shown. */
  private get chosen(): number {
    return Math.max(0, Math.min(this.state.place.problem ?? 0, this.reading.problems.length - 1));
  }

  private get isSet(): boolean {
    const { reading, state } = this;
    return reading.text === state.text ? reading.written === 'exercises' : looksLikeSet(state.text);
  }

  private get isAwaitingProof(): boolean {
    return !this.hasOpened || !!this.run?.isAwaited;
  }

  private find<Found extends Element>(name: string): Found | null {
    return this.renderRoot.querySelector<Found>(`gnomon-${name}`);
  }

  private get editor() {
    return this.find<ProblemPane>('problem-pane')?.editor;
  }

  open(state: PageState, draft?: Draft): void {
    this.session.open(state, draft);
    scrollTo({ top: 0 });
  }

  private onFailed(notice: string, retry?: () => void): void {
    this.hasOpened = true;
    this.notice = notice;
    this.failure = retry && { notice, retry };
    this.requestUpdate();
  }

  private onOpened(): void {
    this.hasOpened = true;
    this.notice = undefined;
    this.isEditing = this.wasProvePressed = false;
    this.textAsOpened = this.state.text;
    if (!this.run?.isFor(this.state)) {
      this.run?.stop();
      this.reading.afresh(this.state);
      this.run = this.state.text.trim() ? new Run(this.state, this.redraw) : undefined;
    }
    this.requestUpdate();
  }

  private prove(): void {
    this.wasProvePressed = true;
    this.run?.stop();
    this.notice = undefined;
    if (!this.run?.isFor(this.state)) {
      const { place } = this.state;
      this.session.adjust({ place: startOf(place.problem, place) });
    }
    void this.reading.read(this.state);
    this.run = new Run(this.state, this.redraw);
    this.session.writeAddress();
    this.requestUpdate();
    this.showVerdict();
  }

  /** On a narrow screen it may be below the fold. */
  private showVerdict(): void {
    const pane = this.find('result-pane');
    const overhang = (pane?.getBoundingClientRect().top ?? 0) - (innerHeight * 2) / 3;
    if (overhang > 0) scrollBy({ top: overhang });
  }

  private openForEditing(text: string): void {
    this.open({ ...stateOf(text), settings: this.state.settings });
    this.isEditing = true;
    void this.updateComplete.then(() => this.editor?.focus());
  }

  private type(text: string): void {
    this.wasProvePressed = false;
    this.run?.stop();
    this.session.edit({ text });
    this.reading.afterPause(this.state);
  }

  /** Through the editor, so that it can be undone. */
  private applyFix(fix: Fix): void {
    this.editor?.replaceText(withFix(this.state.text, fix));
    this.prove();
  }

  private async configure({ timeout, ...logic }: Settings): Promise<void> {
    const { text } = this.state;
    if (timeout) {
      this.session.adjust({ settings: { timeout } });
    } else {
      const written = await prover.withSettings(text, logic, true);
      if (text !== this.state.text) return;
      this.editor?.replaceText(written, { takesFocus: false });
    }
    this.prove();
  }

  attempt(action: () => Promise<unknown>): void {
    action().catch((error: unknown) => (this.notice = messageOf(error)));
  }

  private save(withAnswers: boolean): void {
    this.transfers.save(this.reading.problems[0]?.name ?? '', { withAnswers });
  }

  private chooseProblem(problem: number): void {
    this.session.adjust({ place: startOf(problem, this.state.place) });
    this.editor?.reveal(this.reading.problems[problem]?.line ?? 1);
  }

  private obey(command: string): void {
    if (command === 'prove') this.prove();
    if (command === 'stop') {
      this.run?.stop();
      this.sideSearches.stop();
    }
    // Beside its text, a set is saved as the teacher would send it.
    if (command === 'save') this.save(!this.isEditing);
    if (command === 'drafts') this.transfers.showDrafts();
    if (command === 'new') {
      this.open(stateOf(''));
      this.editor?.focus();
    }
  }

  private onKey(event: KeyboardEvent): void {
    const command = (event.ctrlKey || event.metaKey) && SHORTCUTS[event.key];
    if (!command || this.state.view === 'workspace') return;
    event.preventDefault();
    this.obey(command);
  }

  private showExamples(): void {
    const gallery = this.find<GalleryDialog>('gallery');
    if (gallery) gallery.current = exampleOf(this.state.text);
    void gallery?.show();
  }

  private showWorkspace(): void {
    const problem = this.reading.problems[this.chosen];
    const isUsable = problem !== undefined && fitsWorkspace(problem);
    const own = this.state.workspace === this.untouched ? undefined : this.state.workspace;
    this.untouched = isUsable ? withOrigin(fromProblem(problem), problem) : undefined;
    this.session.adjust({ view: 'workspace', workspace: own ?? this.untouched });
  }

  /** A workspace that the reader has worked on stays in its own draft. */
  private openAsWorkspace({ result, proof }: { result: Result; proof: Proof }): void {
    const workspace = withOrigin(fromProof(result, proof), this.reading.problems[this.chosen]);
    this.open({ ...this.state, view: 'workspace', workspace });
  }

  protected override updated(): void {
    const name = this.reading.problems[0]?.name;
    document.title = name ? `${name} · Gnomon` : 'Gnomon';
    if (!this.isAwaitingProof) emit(this, 'settled', undefined);
  }

  protected override render() {
    const isInWorkspace = this.state.view === 'workspace';
    const { isOpening } = this.session;
    const openExample = withDetail(({ text }: Example) => this.open(stateOf(text)));
    return html`
      <header>${this.renderMasthead(isInWorkspace)}</header>
      <main>
        <div class="notices" role="alert">${this.renderNotices()}</div>
        ${isOpening ? html`<p class="muted" role="status"><gnomon-download>Opening the link…</gnomon-download></p>` : nothing}
        ${isInWorkspace || isOpening ? nothing : welcome(this.textAsOpened, this.state.text, ({ text }) => this.open(stateOf(text)))}
        <div
          class="spread ${this.isSet && !this.isEditing ? 'exercises' : ''}"
          ?hidden=${isInWorkspace || isOpening}
        >
          ${this.renderSpread(openExample)}
        </div>
        ${isInWorkspace ? workspaceView.show(this, () => this.renderWorkspace()) : nothing}
      </main>
      <gnomon-gallery @example=${openExample}></gnomon-gallery>
      <gnomon-notation-help></gnomon-notation-help>
      ${this.transfers.renderDialogs()}
    `;
  }

  private renderMasthead(isInWorkspace: boolean) {
    const views =
      this.isSet && !isInWorkspace
        ? [
            { name: 'Exercises', isShown: !this.isEditing, action: () => (this.isEditing = false) },
            { name: 'Text', isShown: !!this.isEditing, action: () => (this.isEditing = true) },
          ]
        : [
            {
              name: 'Problem',
              isShown: !isInWorkspace,
              action: () => this.session.adjust({ view: undefined }),
            },
            { name: 'Workspace', isShown: isInWorkspace, action: () => this.showWorkspace() },
          ];
    const tools = [
      { name: 'Examples', action: () => this.showExamples() },
      { name: 'Help', action: () => this.find<Dialog>('notation-help')?.show() },
      { name: 'Share', action: () => this.transfers.share() },
      { name: 'Embed', action: () => this.transfers.embed() },
      { name: 'Marking', action: () => this.transfers.markClass() },
    ];
    return masthead(views, tools, () => switchColours(this));
  }

  private renderNotices() {
    const retry = this.failure?.notice === this.notice && this.failure?.retry;
    const notice = html`<div class="notice note bad">
      <span class="spacer">${this.notice}</span>
      ${retry ? html`<button @click=${retry}>Try again</button>` : nothing}
      <button class="quiet" aria-label="Dismiss" @click=${() => (this.notice = undefined)}>
        ${icon('close')}
      </button>
    </div>`;
    const unstored = html`<div class="notice note warn">
      <span class="spacer">${UNSTORED}</span>
      <button @click=${() => this.save(true)}>Save my work</button>
    </div>`;
    const isStored = this.hasStorage && !this.session.drafts.hasUnstored;
    return [this.notice ? notice : nothing, isStored ? nothing : unstored];
  }

  private renderSpread(openExample: (event: CustomEvent<Example>) => void) {
    const { run, state, reading, chosen } = this;
    const isStale = !run?.isFor(state);
    const result = isStale ? undefined : run?.results[chosen];
    const problem = reading.problems[chosen];
    const applyFix = withDetail((fix: Fix) => this.applyFix(fix));
    const edit = (text: string) => {
      this.isEditing = true;
      this.type(text);
    };
    const showsResult = !this.isSet && (!reading.marks || this.wasProvePressed);
    return html`
      <gnomon-problem-pane
        .text=${state.text}
        .settings=${this.isSet ? undefined : settingsOf(problem, state.settings.timeout)}
        .remarks=${reading.remarks}
        .listed=${reading.remarksFor(chosen, !!result)}
        .givesWay=${this.isAwaitingProof}
        .isRead=${reading.text === state.text}
        .isSearching=${run?.state === 'searching' || this.sideSearches.isRunning}
        @text-change=${withDetail(edit)}
        @settings-change=${withDetail((to: Settings) => this.attempt(() => this.configure(to)))}
        @command=${withDetail((command: string) => this.obey(command))}
        @file=${withDetail((file: File) => this.transfers.openFile(file))}
        @example=${openExample}
        @fix=${applyFix}
      ></gnomon-problem-pane>
      <div class="outcome">
        ${this.isSet ? exercises.show(this, () => this.renderSet()) : this.renderMarks()}
        <gnomon-result-pane
          ?hidden=${!showsResult}
          .run=${run}
          .problems=${reading.problems}
          .place=${state.place}
          .isStale=${isStale}
          @place-change=${withDetail((place: Place) => this.session.adjust({ place }))}
          @problem-choice=${withDetail((position: number) => this.chooseProblem(position))}
          @fix=${applyFix}
          @workspace-request=${withDetail(this.openAsWorkspace.bind(this))}
          @text-request=${withDetail((text: string) => this.openForEditing(text))}
        ></gnomon-result-pane>
      </div>
      ${
        problem && !this.isSet
          ? html`<gnomon-reading
              .problem=${problem}
              .result=${result}
              @locate=${withDetail((span: Span) => this.editor?.select(span))}
            ></gnomon-reading>`
          : nothing
      }
    `;
  }

  private renderSet() {
    // A hand-in that was pasted into the editor still has its answers in the text.
    const apart = (handIn: string) => ({ text: withoutWork(this.state.text), handIn });
    return html`<gnomon-exercises
      .text=${this.state.text}
      .handIn=${this.state.handIn}
      .drafts=${this.session.drafts}
      .address=${pageAddress()}
      @work-change=${withDetail((handIn: string) => this.session.edit(apart(handIn)))}
      @work-replace=${withDetail((handIn: string) => this.session.replace(apart(handIn)))}
      @work-recall=${withDetail((handIn: string) => this.session.recall({ handIn }))}
    ></gnomon-exercises>`;
  }

  private renderMarks() {
    const { marks } = this.reading;
    if (!marks) return nothing;
    return html`<h2>${marks.name || 'Your proof'}</h2>
      <gnomon-marks
        .marking=${marks}
        .offersHint=${true}
        @hint-request=${() => this.reading.read(this.state, true)}
        @fix=${withDetail((fix: Fix) => this.reading.text === this.state.text && this.applyFix(fix))}
        @row=${withDetail((row: string) => this.editor?.replaceText(withRow(this.state.text, row)))}
      ></gnomon-marks>`;
  }

  private renderWorkspace() {
    const { settings, workspace } = this.state;
    const change = (value: unknown) => this.session.edit({ workspace: value });
    const shareExercise = (exercise: unknown) =>
      this.transfers.share({ ...stateOf(''), view: 'workspace', workspace: exercise });
    return html`${staleNotice(workspace, this.reading.problems[this.chosen], change)}<gnomon-workspace
        .prover=${prover}
        .settings=${settingsOf(this.reading.problems[this.chosen], settings.timeout)}
        .drafts=${this.session.drafts}
        .address=${pageAddress()}
        .value=${workspace}
        @workspace-change=${withDetail(change)}
        @work-replace=${withDetail((value: unknown) => this.session.replace({ workspace: value }))}
        @work-recall=${withDetail((value: unknown) => this.session.recall({ workspace: value }))}
        @share-request=${withDetail(shareExercise)}
      ></gnomon-workspace>`;
  }
}

define('gnomon-playground', Playground);
