// Where a teacher turns a workspace into an exercise.
import { css, html, LitElement, nothing } from 'lit';
import type { Prover } from '../../../wasm/src/prover.js';
import type { Justification } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { define, emit } from '../shared/elements.js';
import { listed } from '../shared/words.js';
import { Answers } from './answers.js';
import type { Assessment } from './assessor.js';
import { toExercise } from './edits.js';
import { checkbox, fieldStyles, selectField, textField } from './fields.js';
import { isOneStep, type Judgement, judgeStep } from './steps.js';
import { FIRST_ORDER, logicOf, WHOLE_CALCULUS, type Workspace } from './workspace.js';

const styles = css`
  .rules {
    max-height: 34vh;
    overflow: auto;
    padding-left: 4px;
  }
`;

const SECONDS_FOR_ONE_STEP = 0.5;
const SECONDS_FOR_ALL = 3;

const OBSTACLES: Partial<Record<Judgement['kind'], string>> = {
  refuted: 'The conclusion does not follow from the assumptions, so no one can solve this.',
  undecided: 'No proof of the conclusion was found, so this may have no solution.',
  'other-rule': 'The conclusion was not reached by first-order logic alone. Allow more rules.',
  error: 'The assumptions and the conclusion cannot be read together.',
};

interface Draft {
  workspace: Workspace;
  goal?: number;
  instructions: string;
  /** The justifications allowed, once the teacher has changed the default. */
  chosen?: string[];
}

/** Emits `exercise` (a Workspace). */
export class ExerciseDialog extends LitElement {
  static override styles = [shared, fieldStyles, styles];
  static override properties = {
    prover: { attribute: false },
    assessment: { attribute: false },
    draft: { state: true },
  };
  declare prover: Prover;
  /** It goes on filling in while the dialog is open. */
  declare assessment: Assessment;
  declare private draft?: Draft;

  private readonly oneStepAnswers = new Answers<boolean>(() => this.requestUpdate());
  private readonly solutions = new Answers<Judgement>(() => this.requestUpdate());

  async open(workspace: Workspace): Promise<void> {
    const goal = workspace.goal ?? workspace.nodes.findLast(({ kind }) => kind === 'claim')?.id;
    this.draft = { workspace, goal, instructions: this.draft?.instructions ?? '' };
    await this.updateComplete;
    this.dialog?.showModal();
    this.requestUpdate();
  }

  protected override updated(): void {
    this.oneStepAnswers.endRound();
    this.solutions.endRound();
  }

  private allowedIn({ chosen }: Draft): string[] {
    const all = this.assessment.justifications.map(({ id }) => id);
    // With the whole calculus, one step solves any exercise.
    return chosen ?? all.filter((id) => id !== WHOLE_CALCULUS);
  }

  /** From the assumptions straight to the goal, once the prover has read them. */
  private wholeStep(draft: Draft): { premises: string[]; claim: string } | undefined {
    const { standings } = this.assessment;
    const premises = [...standings.values()].flatMap(({ node, statement }) =>
      node.kind === 'assumption' && statement ? statement.plain : [],
    );
    const claim = standings.get(draft.goal ?? 0)?.statement?.plain;
    return claim !== undefined && this.dialog?.open ? { premises, claim } : undefined;
  }

  /** Why the exercise cannot be read or solved, as far as that is known. */
  private obstacleTo(draft: Draft): string | undefined {
    const unread = [...this.assessment.standings.values()].find(
      ({ node, state, statement }) =>
        state === 'error' && !statement && (node.kind === 'assumption' || node.id === draft.goal),
    );
    if (unread) return `${unread.node.label} cannot be read. ${unread.error}`;
    const whole = this.wholeStep(draft);
    if (!whole) return undefined;

    const logic = logicOf(draft.workspace);
    const by = this.allowedIn(draft).join() === FIRST_ORDER ? FIRST_ORDER : WHOLE_CALCULUS;
    const step = { ...whole, by, timeout: SECONDS_FOR_ALL };
    const ask = (signal: AbortSignal) => judgeStep(this.prover, logic, step, signal);
    const judgement = this.solutions.get([logic, step], ask);
    return judgement instanceof Error ? undefined : judgement && OBSTACLES[judgement.kind];
  }

  /** The allowed justifications that are known so far to reach the goal in one step. */
  private shortcutsIn(draft: Draft): Justification[] {
    const whole = this.wholeStep(draft);
    if (!whole) return [];

    const logic = logicOf(draft.workspace);
    const allowed = this.allowedIn(draft);
    return this.assessment.justifications.filter(({ id }) => {
      if (!allowed.includes(id)) return false;
      const step = { ...whole, by: id, timeout: SECONDS_FOR_ONE_STEP };
      const ask = (signal: AbortSignal) => isOneStep(this.prover, logic, step, signal);
      // A warning that cannot be worked out is only missing.
      return this.oneStepAnswers.get([logic, step], ask) === true;
    });
  }

  private get dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  private share({ workspace, goal = 0, instructions }: Draft, allowed: string[]): void {
    this.dialog?.close();
    emit(this, 'exercise', toExercise(workspace, goal, { instructions, allowed }));
  }

  protected override render() {
    const { draft } = this;
    if (!draft) return nothing;
    const change = (fields: Partial<Draft>) => (this.draft = { ...draft, ...fields });
    const allowed = this.allowedIn(draft);
    const claims = draft.workspace.nodes
      .filter(({ kind }) => kind === 'claim')
      .map(({ id, label, formula }) => ({ id: `${id}`, title: `${label}: ${formula}` }));
    return html`<dialog aria-labelledby="title" @close=${() => this.requestUpdate()}>
      <h2 id="title">Set an exercise</h2>
      <p class="small">
        Students get the assumptions and the conclusion, both locked. Your own steps are left out.
      </p>
      ${textField('Title', draft.workspace.title, (title) =>
        change({ workspace: { ...draft.workspace, title } }),
      )}
      ${textField('Instructions', draft.instructions, (instructions) => change({ instructions }))}
      ${selectField('Conclusion', claims, `${draft.goal}`, (id) => change({ goal: Number(id) }))}
      ${this.renderRules(allowed, (chosen) => change({ chosen }))}
      <div aria-live="polite">${this.renderWarning(draft)}</div>
      <div class="toolbar">
        <button
          class="primary"
          ?disabled=${draft.goal === undefined || allowed.length === 0}
          @click=${() => this.share(draft, allowed)}
        >
          Make the link
        </button>
        <button @click=${() => this.dialog?.close()}>Cancel</button>
      </div>
    </dialog>`;
  }

  private renderWarning(draft: Draft) {
    const obstacle = this.obstacleTo(draft);
    if (obstacle) return html`<p class="note bad small">${obstacle}</p>`;
    const titles = this.shortcutsIn(draft).map(({ title }) => `“${title}”`);
    if (titles.length === 0) return nothing;
    return html`<p class="note warn small">
      One step solves this: a student need only tick the assumptions and choose
      ${titles.length > 1 ? 'one of' : ''} ${listed(titles, 3)}. To ask for a proof line by line,
      use “Set exercises” under the problem’s result.
    </p>`;
  }

  private renderRules(allowed: string[], allow: (ids: string[]) => void) {
    const choice = ({ id, title, explanation }: Justification) =>
      checkbox(
        html`${title} <span class="muted">${explanation}</span>`,
        allowed.includes(id),
        (on) => allow(on ? [...allowed, id] : allowed.filter((other) => other !== id)),
      );
    return html`<fieldset>
      <legend class="caption">Justifications allowed</legend>
      <div class="rules">${this.assessment.justifications.map(choice)}</div>
      <button class="link small" @click=${() => allow([])}>Clear all</button>
    </fieldset>`;
  }
}

define('gnomon-exercise-dialog', ExerciseDialog);
