// Beside the graph: the selected node's formula, premises and justification, and its verdict.
import { css, html, LitElement, nothing } from 'lit';
import { shared } from '../design/styles.js';
import { formula } from '../result/formula.js';
import { define, emit } from '../shared/elements.js';
import type { Assessment, Standing } from './assessor.js';
import { addArrow, type Edit, justify, removeArrow, removeNode, rewrite } from './edits.js';
import { checkbox, fieldStyles, selectField, textField } from './fields.js';
import { BADGES, explanation, remarks, ruleTitle } from './wording.js';
import { isLocked, type Node, type Workspace } from './workspace.js';

const styles = css`
  .premises {
    max-height: 220px;
    overflow: auto;
    padding-left: 4px;
  }
  .premises .muted {
    margin-right: 4px;
  }
  .verdict {
    margin-top: 0;
  }
  .verdict.good {
    background: var(--good-wash);
  }
  .verdict span {
    color: var(--ink);
  }
`;

/** Emits `edit` (an Edit). */
export class NodePanel extends LitElement {
  static override styles = [shared, fieldStyles, styles];
  static override properties = {
    workspace: { attribute: false },
    assessment: { attribute: false },
    standing: { attribute: false },
  };
  declare workspace: Workspace;
  declare assessment: Assessment;
  declare standing: Standing;

  private edit(apply: Edit['apply'], group?: string): void {
    emit(this, 'edit', { apply, group } satisfies Edit);
  }

  protected override render() {
    const { node, statement, rewording } = this.standing;
    const readonly = isLocked(this.workspace, node);
    const write = (field: 'label' | 'formula') => (text: string) =>
      this.edit((workspace) => rewrite(workspace, node, { [field]: text }), `${field} ${node.id}`);
    return html`
      ${this.renderVerdict()}
      ${rewording && !readonly ? html`<p><button @click=${() => write('formula')(rewording.formula)}>${rewording.title}</button></p>` : nothing}
      ${textField('Formula', node.formula, write('formula'), { readonly, code: true })}
      ${statement && statement.english !== statement.formula ? html`<p class="small muted"><i>${statement.english}</i></p>` : nothing}
      ${node.kind === 'claim' ? [this.renderPremises(node), this.renderRule(node)] : nothing}
      ${
        readonly
          ? html`<p class="small muted">The exercise fixes this formula.</p>`
          : [textField('Label', node.label, write('label')), this.renderActions(node)]
      }
    `;
  }

  private renderVerdict() {
    const { text, tone } = BADGES[this.standing.state];
    return html`<div aria-live="polite">
      <p class="verdict note small ${tone}">
        <strong>${this.standing.node.label}: ${text}</strong><br />
        <span>${explanation(this.standing, this.assessment)}</span>
      </p>
      ${remarks(this.standing).map((remark) => html`<p class="small warn">${remark}</p>`)}
    </div>`;
  }

  private renderPremises(claim: Node) {
    const others = this.workspace.nodes.filter((node) => node.id !== claim.id);
    const choice = (premise: Node) => {
      const shown = this.assessment.standings.get(premise.id)?.statement?.formula;
      return checkbox(
        html`<span class="muted">${premise.label}</span> ${formula(shown ?? premise.formula)}`,
        claim.from.includes(premise.id),
        (on) => this.edit((workspace) => (on ? addArrow : removeArrow)(workspace, premise, claim)),
      );
    };
    return html`<fieldset>
      <legend class="caption">Premises</legend>
      <div class="premises">${others.map(choice)}</div>
    </fieldset>`;
  }

  private renderRule(claim: Node) {
    const { exercise } = this.workspace;
    const allowed = this.assessment.justifications.filter(
      ({ id }) => !exercise || exercise.allowed.includes(id),
    );
    const chosen = allowed.find(({ id }) => id === claim.by);
    const stray = { id: claim.by, title: ruleTitle(claim, this.assessment), disabled: true };
    const choose = (by: string) => this.edit((workspace) => justify(workspace, claim, by));
    return html`
      ${selectField('Justification', chosen ? allowed : [stray, ...allowed], claim.by, choose)}
      <p class="small muted">${chosen?.explanation}</p>
    `;
  }

  private renderActions(node: Node) {
    const canBeGoal = node.kind === 'claim' && !this.workspace.exercise;
    const isGoal = node.id === this.workspace.goal;
    const toggleGoal = () =>
      this.edit((workspace) => ({ ...workspace, goal: isGoal ? undefined : node.id }));
    return html`<div class="toolbar">
      ${canBeGoal ? checkbox('This is the conclusion', isGoal, toggleGoal) : nothing}
      <span class="spacer"></span>
      <button @click=${() => this.edit((workspace) => removeNode(workspace, node))}>
        Delete ${node.label}
      </button>
    </div>`;
  }
}

define('gnomon-workspace-node', NodePanel);
