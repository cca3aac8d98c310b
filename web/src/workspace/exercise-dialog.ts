// Where a teacher turns a workspace into an exercise.
import { css, html, LitElement, nothing } from 'lit';
import type { Prover } from '../../../wasm/src/prover.js';
import type { Justification } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { define, emit } from '../shared/elements.js';
import { listed } from '../shared/words.js';
import type { Assessment } from './assessor.js';
import { toExercise } from './edits.js';
import { checkbox, fieldStyles, selectField, textField } from './fields.js';
import { isOneStep } from './steps.js';
import { WHOLE_CALCULUS, type Workspace } from './workspace.js';

const styles = css`
  .rules {
    max-height: 34vh;
    overflow: auto;
    padding-left: 4px;
  }
`;

const SECONDS_FOR_ONE_STEP = 0.5;

interface Draft {
  workspace: Workspace;
  standings: Assessment['standings'];
  rules: Justification[];
  goal?: number;
  instructions: string;
  allowed: string[];
}

/** Emits `exercise` (a Workspace). */
export class ExerciseDialog extends LitElement {
  static override styles = [shared, fieldStyles, styles];
  static override properties = {
    prover: { attribute: false },
    draft: { state: true },
    shortcuts: { state: true },
  };
  declare prover: Prover;
  declare private draft?: Draft;
  /** The justifications that reach the goal from the assumptions in one step. */
  declare private shortcuts: Justification[];

  private search?: AbortController;

  async open(
    workspace: Workspace,
    { standings, justifications: rules }: Assessment,
  ): Promise<void> {
    const goal = workspace.goal ?? workspace.nodes.findLast(({ kind }) => kind === 'claim')?.id;
    // With the whole calculus, one step solves any exercise.
    const allowed = rules.map(({ id }) => id).filter((id) => id !== WHOLE_CALCULUS);
    this.draft = {
      workspace,
      standings,
      rules,
      goal,
      allowed,
      instructions: this.draft?.instructions ?? '',
    };
    void this.findShortcuts(this.draft);
    await this.updateComplete;
    this.dialog?.showModal();
  }

  private async findShortcuts({ workspace, standings, rules, goal }: Draft): Promise<void> {
    this.search?.abort();
    const { signal } = (this.search = new AbortController());
    this.shortcuts = [];
    const premises = [...standings.values()].flatMap(({ node, statement }) =>
      node.kind === 'assumption' && statement ? statement.plain : [],
    );
    const claim = standings.get(goal ?? 0)?.statement?.plain;
    if (claim === undefined) return;
    for (const rule of rules) {
      const step = { premises, claim, by: rule.id, timeout: SECONDS_FOR_ONE_STEP };
      // A warning that cannot be worked out is only missing.
      const isShortcut = await isOneStep(this.prover, workspace, step, signal).catch(() => false);
      if (signal.aborted) return;
      if (isShortcut) this.shortcuts = [...this.shortcuts, rule];
    }
  }

  private get dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  private share({ workspace, goal = 0, instructions, allowed }: Draft): void {
    this.dialog?.close();
    emit(this, 'exercise', toExercise(workspace, goal, { instructions, allowed }));
  }

  protected override render() {
    const { draft } = this;
    if (!draft) return nothing;
    const change = (fields: Partial<Draft>) => (this.draft = { ...draft, ...fields });
    const claims = draft.workspace.nodes
      .filter(({ kind }) => kind === 'claim')
      .map(({ id, label, formula }) => ({ id: `${id}`, title: `${label}: ${formula}` }));
    return html`<dialog aria-labelledby="title" @close=${() => this.search?.abort()}>
      <h2 id="title">Set an exercise</h2>
      <p class="small">
        Students get the assumptions and the goal, both locked. Your own steps are left out.
      </p>
      ${textField('Title', draft.workspace.title, (title) =>
        change({ workspace: { ...draft.workspace, title } }),
      )}
      ${textField('Instructions', draft.instructions, (instructions) => change({ instructions }))}
      ${selectField('Conclusion', claims, `${draft.goal}`, (id) => void this.findShortcuts(change({ goal: Number(id) })))}
      ${this.renderRules(draft, (allowed) => change({ allowed }))}
      <div aria-live="polite">${this.renderWarning(draft)}</div>
      <div class="toolbar">
        <button
          class="primary"
          ?disabled=${draft.goal === undefined || draft.allowed.length === 0}
          @click=${() => this.share(draft)}
        >
          Make the link
        </button>
        <button @click=${() => this.dialog?.close()}>Cancel</button>
      </div>
    </dialog>`;
  }

  private renderWarning({ allowed }: Draft) {
    const titles = this.shortcuts
      .filter(({ id }) => allowed.includes(id))
      .map(({ title }) => `“${title}”`);
    if (titles.length === 0) return nothing;
    return html`<p class="note warn small">
      One step solves this: a student need only tick the assumptions and choose
      ${titles.length > 1 ? 'one of' : ''} ${listed(titles, 3)}. To ask for a proof line by line,
      use “Set exercises” under the problem’s result.
    </p>`;
  }

  private renderRules({ rules, allowed }: Draft, allow: (ids: string[]) => void) {
    const choice = ({ id, title, explanation }: Justification) =>
      checkbox(
        html`${title} <span class="muted">${explanation}</span>`,
        allowed.includes(id),
        (on) => allow(on ? [...allowed, id] : allowed.filter((other) => other !== id)),
      );
    return html`<fieldset>
      <legend class="caption">Justifications allowed</legend>
      <div class="rules">${rules.map(choice)}</div>
      <button class="link small" @click=${() => allow([])}>Clear all</button>
    </fieldset>`;
  }
}

define('gnomon-exercise-dialog', ExerciseDialog);
