// Where a teacher turns a workspace into an exercise.
import { css, html, LitElement, nothing } from 'lit';
import type { Justification } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { define, emit } from '../shared/elements.js';
import { toExercise } from './edits.js';
import { checkbox, fieldStyles, selectField, textField } from './fields.js';
import { WHOLE_CALCULUS, type Workspace } from './workspace.js';

const styles = css`
  .rules {
    max-height: 34vh;
    overflow: auto;
    padding-left: 4px;
  }
`;

interface Draft {
  workspace: Workspace;
  rules: Justification[];
  goal?: number;
  instructions: string;
  allowed: string[];
}

/** Emits `exercise` (a Workspace). */
export class ExerciseDialog extends LitElement {
  static override styles = [shared, fieldStyles, styles];
  static override properties = { draft: { state: true } };
  declare private draft?: Draft;

  async open(workspace: Workspace, rules: Justification[]): Promise<void> {
    const goal = workspace.goal ?? workspace.nodes.findLast(({ kind }) => kind === 'claim')?.id;
    // With the whole calculus, one step solves any exercise.
    const allowed = rules.map(({ id }) => id).filter((id) => id !== WHOLE_CALCULUS);
    this.draft = { workspace, rules, goal, allowed, instructions: this.draft?.instructions ?? '' };
    await this.updateComplete;
    this.dialog?.showModal();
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
    return html`<dialog aria-labelledby="title">
      <h2 id="title">Set an exercise</h2>
      <p class="small">
        Students get the assumptions and the goal, both locked. Your own steps are left out.
      </p>
      ${textField('Title', draft.workspace.title, (title) =>
        change({ workspace: { ...draft.workspace, title } }),
      )}
      ${textField('Instructions', draft.instructions, (instructions) => change({ instructions }))}
      ${selectField('Goal', claims, `${draft.goal}`, (id) => change({ goal: Number(id) }))}
      ${this.renderRules(draft, (allowed) => change({ allowed }))}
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
