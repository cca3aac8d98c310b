// The workspace: a graph of formulas that a student builds and the prover checks as it changes.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Prover } from '../../../wasm/src/prover.js';
import { shared } from '../design/styles.js';
import { type EarlierWork, keptWork, toPutBack } from '../marking/earlier-work.js';
import '../marking/hand-in.js';
import type { Drafts } from '../page/drafts.js';
import { download, fileName } from '../shared/download.js';
import { define, emit } from '../shared/elements.js';
import { type Settings, stateOf } from '../shared/state.js';
import { type Assessment, Assessor } from './assessor.js';
import { addNode, arrange, blankCopy, type Edit, Refusal } from './edits.js';
import { evidence } from './evidence.js';
import './exercise-dialog.js';
import type { ExerciseDialog } from './exercise-dialog.js';
import { workspaceSvg } from './export-svg.js';
import { fieldStyles } from './fields.js';
import './graph-view.js';
import type { GraphView } from './graph-view.js';
import { History } from './history.js';
import './node-panel.js';
import { overviewPanel } from './overview-panel.js';
import { summary } from './wording.js';
import { isUntouched, piecesOf, workOnExercise } from './workspace-drafts.js';
import {
  emptyWorkspace,
  type Node,
  readWorkspace,
  UnreadableWorkspace,
  type Workspace,
} from './workspace.js';

const styles = css`
  :host {
    container-type: inline-size;
  }
  h2 {
    font-size: 1.25em;
    overflow-wrap: anywhere;
  }
  .add {
    margin: 10px 0;
  }
  .add input {
    flex: 1 1 260px;
    min-width: 0;
  }
  .notice {
    position: sticky;
    bottom: calc(8px + var(--covered-below, 0px));
    z-index: 1;
  }
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 14px 22px;
  }
  .side h3:not(:first-child) {
    margin-top: 18px;
  }
  ol {
    margin-block: 0.5em;
    padding-left: 1.3em;
  }
  @container (min-width: 860px) {
    .panes {
      grid-template-columns: minmax(0, 1fr) 310px;
      grid-template-rows: auto 1fr;
    }
    .side {
      grid-area: 1 / 2 / 3;
    }
  }
`;

/**
 * Emits `workspace-change` and `share-request`, each with a value that `value` accepts. In an
 * exercise it also emits `work-replace` and `work-recall`, as a set does.
 */
export class WorkspaceView extends LitElement {
  static override styles = [shared, fieldStyles, styles];
  static override properties = {
    prover: { attribute: false },
    settings: { attribute: false },
    value: { attribute: false },
    drafts: { attribute: false },
    address: { attribute: false },
    embedded: { type: Boolean },
    selected: { state: true },
    notice: { state: true },
    asList: { state: true },
  };
  declare prover: Prover;
  declare settings?: Settings;
  declare value: unknown;
  /** Where earlier work on an exercise is looked for. Without them, there is nothing to hand in. */
  declare drafts?: Drafts;
  /** Of the playground that a link opens. */
  declare address?: string;
  /** In a frame there is no sharing: the reader opens the playground for that. */
  declare embedded: boolean;
  declare private selected?: number;
  declare private notice?: string;
  declare private asList?: boolean;

  private history = new History(emptyWorkspace({}));
  private assessor?: Assessor;
  private assessment: Assessment = { standings: new Map(), justifications: [] };
  private frame = 0;
  private earlier: EarlierWork<Workspace>[] = [];
  private putBack?: EarlierWork<Workspace>;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.onKey(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.assessor?.withdrawTheRest();
  }

  private get workspace(): Workspace {
    return this.history.present;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated || changed.has('value')) this.load();
    this.assessor ??= new Assessor(this.prover, () => this.updateSoon());
    if (this.settings?.timeout) this.assessor.timeout = this.settings.timeout;
    if (this.isConnected) this.assessment = this.assessor.assess(this.workspace);
  }

  /** Answers can come much faster than the screen is drawn. */
  private updateSoon(): void {
    this.frame ||= window.setTimeout(() => {
      this.frame = 0;
      this.requestUpdate();
    }, 16);
  }

  /** What was here before stays within reach of undo. */
  private load(): void {
    if (JSON.stringify(this.value) === JSON.stringify(this.workspace)) return;
    try {
      const { value, settings = {} } = this;
      const given = value === undefined ? emptyWorkspace(settings) : readWorkspace(value);
      this.earlier = given.exercise && this.drafts ? workOnExercise(given, this.drafts) : [];
      this.putBack = isUntouched(given) ? toPutBack(this.earlier) : undefined;
      const loaded = this.putBack?.value ?? given;
      if (this.putBack) queueMicrotask(() => emit(this, 'work-recall', loaded));
      if (this.hasUpdated) this.history.record(loaded);
      else this.history = new History(loaded);
      this.selected = this.notice = undefined;
    } catch (error) {
      if (!(error instanceof UnreadableWorkspace)) throw error;
      this.notice = error.message;
    }
  }

  private replaceWork(workspace: Workspace, putBack?: EarlierWork<Workspace>): void {
    this.history.record(workspace);
    this.putBack = putBack;
    this.selected = undefined;
    emit(this, 'work-replace', workspace);
    if (this.drafts) this.earlier = workOnExercise(workspace, this.drafts);
    this.requestUpdate();
  }

  private change(action: () => void): void {
    const before = this.workspace;
    this.notice = undefined;
    try {
      action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.notice = error.message;
    }
    this.assessor?.retryFailures();
    this.requestUpdate();
    if (this.workspace === before) return;
    emit(this, 'workspace-change', this.workspace);
    if (this.workspace.nodes.length < before.nodes.length) void this.keepFocus();
  }

  /** The control that had the focus may have gone with a node. */
  private async keepFocus(): Promise<void> {
    await this.updateComplete;
    await this.renderRoot.querySelector<GraphView>('gnomon-workspace-graph')?.updateComplete;
    if (!this.shadowRoot?.activeElement) this.input?.focus({ preventScroll: true });
  }

  private get input(): HTMLInputElement | null {
    return this.renderRoot.querySelector('.add input');
  }

  private edit({ apply, group }: Edit): void {
    this.change(() => this.history.record(apply(this.workspace), group));
  }

  private add(kind: Node['kind']): void {
    const { input, workspace: before } = this;
    if (!input) return;
    input.focus();
    if (input.value.trim() === '') return void (this.notice = 'Type a formula first.');
    this.edit({ apply: (workspace) => addNode(workspace, kind, input.value.trim()) });
    if (this.workspace === before) return;
    input.value = '';
    this.selected = this.workspace.nodes.at(-1)?.id;
  }

  private onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    // Text that is not yet part of the workspace keeps the browser's own undo.
    const path = event.composedPath();
    if (this.input?.value && path.includes(this.input)) return;
    if (path.some((target) => target instanceof HTMLDialogElement)) return;
    event.preventDefault();
    this.change(() => (key === 'y' || event.shiftKey ? this.history.redo() : this.history.undo()));
  }

  private exportSvg(): void {
    const name = fileName(this.workspace.title || 'workspace', 'svg');
    download(name, workspaceSvg(this.workspace, this.assessment), 'image/svg+xml');
  }

  private setExercise(): void {
    const dialog = this.renderRoot.querySelector<ExerciseDialog>('gnomon-exercise-dialog');
    if (this.workspace.nodes.some(({ kind }) => kind === 'claim')) {
      void dialog?.open(this.workspace);
    } else {
      this.notice = 'An exercise needs a claim as its conclusion. Add one first.';
    }
  }

  protected override render() {
    const { workspace, assessment } = this;
    const standing = assessment.standings.get(this.selected ?? 0);
    const isHandedIn = workspace.exercise && this.drafts;
    const kept = isHandedIn ? this.renderKept() : nothing;
    const onEdit = (event: CustomEvent<Edit>) => this.edit(event.detail);
    return html`
      ${this.renderHeading()} ${this.putBack ? kept : nothing} ${this.renderAdder()}
      <div class="panes">
        <gnomon-workspace-graph
          .workspace=${workspace}
          .assessment=${assessment}
          .selected=${this.selected}
          .asList=${!!this.asList}
          .mustFit=${!!this.embedded}
          @edit=${onEdit}
          @choose=${(event: CustomEvent<number | null>) => (this.selected = event.detail ?? 0)}
          @notice=${(event: CustomEvent<string>) => (this.notice = event.detail)}
        ></gnomon-workspace-graph>
        <div class="side">
          ${
            standing
              ? html`<gnomon-workspace-node
                  .workspace=${workspace}
                  .assessment=${assessment}
                  .standing=${standing}
                  @edit=${onEdit}
                ></gnomon-workspace-node>`
              : overviewPanel(workspace, assessment, (edit) => this.edit(edit))
          }
        </div>
        ${standing ? keyed(standing.node.id, evidence(standing, workspace)) : nothing}
      </div>
      ${isHandedIn ? this.renderHandIn() : nothing} ${this.putBack ? nothing : kept}
      <div class="notice" role="alert">
        ${this.notice ? html`<p class="note warn">${this.notice}</p>` : nothing}
      </div>
      <gnomon-exercise-dialog
        .prover=${this.prover}
        .assessment=${assessment}
        @exercise=${(event: CustomEvent<Workspace>) => emit(this, 'share-request', event.detail)}
      ></gnomon-exercise-dialog>
    `;
  }

  private renderKept() {
    const { workspace } = this;
    return keptWork({
      student: workspace.student ?? '',
      pieces: piecesOf(workspace),
      putBack: this.putBack,
      all: this.earlier,
      startAfresh: (student) => this.replaceWork({ ...blankCopy(workspace), student }),
      choose: (work) => this.replaceWork(work.value, work),
    });
  }

  private renderHandIn() {
    const { workspace } = this;
    const rename = ({ detail: student }: CustomEvent<string>) =>
      this.edit({ apply: (current) => ({ ...current, student }), group: 'student' });
    return html`<gnomon-hand-in
      .state=${{ ...stateOf(''), view: 'workspace', workspace }}
      .student=${workspace.student ?? ''}
      .setName=${workspace.title}
      .address=${this.address}
      @name-change=${rename}
    ></gnomon-hand-in>`;
  }

  private renderHeading() {
    const { title, exercise, goal } = this.workspace;
    const reached = this.assessment.standings.get(goal ?? 0)?.state === 'verified';
    return html`
      <div class="toolbar">
        <h2>${exercise ? `Exercise${title && `: ${title}`}` : title || 'Workspace'}</h2>
        <span class="spacer"></span>
        ${this.renderTools()}
      </div>
      ${exercise?.instructions ? html`<p>${exercise.instructions}</p>` : nothing}
      <p class="summary ${reached ? 'good' : 'muted'}" aria-live="polite">
        ${summary(this.workspace, this.assessment)}
      </p>
    `;
  }

  private renderTools() {
    const { history, workspace } = this;
    const tool = (name: string, action: () => void, enabled = true) =>
      html`<button class="quiet" aria-disabled=${!enabled} @click=${() => enabled && action()}>
        ${name}
      </button>`;
    const tidy = () => this.edit({ apply: (current) => arrange(current, new Map()) });
    const isArranged = workspace.nodes.some((node) => node.at);
    return html`<div class="toolbar">
      ${tool('Undo', () => this.change(() => history.undo()), history.canUndo)}
      ${tool('Redo', () => this.change(() => history.redo()), history.canRedo)}
      ${isArranged ? tool('Tidy', tidy) : nothing}
      <button
        class="quiet"
        aria-pressed=${!!this.asList}
        @click=${() => (this.asList = !this.asList)}
      >
        List
      </button>
      ${tool('Export SVG', () => this.exportSvg(), workspace.nodes.length > 0)}
      ${
        workspace.exercise || this.embedded
          ? nothing
          : tool('Set as exercise', () => this.setExercise())
      }
    </div>`;
  }

  private renderAdder() {
    return html`<div class="add toolbar">
      <input
        class="code"
        aria-label="New formula"
        placeholder="B(robot, t2, forall x. Cries(x) -> Hurt(x))"
        spellcheck="false"
        autocapitalize="off"
        @keydown=${(event: KeyboardEvent) =>
          event.key === 'Enter' && !event.isComposing && this.add('claim')}
      />
      <button class="primary" @click=${() => this.add('claim')}>Add claim</button>
      ${
        this.workspace.exercise
          ? nothing
          : html`<button @click=${() => this.add('assumption')}>Add assumption</button>`
      }
    </div>`;
  }
}

define('gnomon-workspace', WorkspaceView);
