// Each formula of a problem as it was understood, in symbols and in English.
import { css, html, LitElement, nothing } from 'lit';
import type {
  Declaration,
  ProblemDescription,
  Result,
  Statement,
} from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { formula, prose } from '../result/formula.js';
import { inLineOrder, sortsSentence, unusedIn } from '../result/summary.js';
import { define, emit } from '../shared/elements.js';
import { Windowing } from '../shared/windowing.js';
import { count } from '../shared/words.js';

const MOST_SHOWN = 5000;

const styles = css`
  :host([brief]) {
    position: sticky;
    top: 14px;
    align-self: start;
  }
  h2 {
    padding-bottom: 4px;
    border-bottom: 1px solid var(--rule);
  }
  .statement {
    display: grid;
    grid-template-columns: 4.4em minmax(0, 1fr);
    gap: 0 12px;
    align-items: baseline;
    padding: 6px 0;
  }
  .goal:not(:first-child) {
    border-top: 1px solid var(--edge);
  }
  .statement button.link {
    grid-row: span 2;
    color: var(--muted);
    font-size: 0.88em;
    font-style: italic;
    overflow-wrap: anywhere;
    text-align: right;
    text-decoration: none;
  }
  .statement button.link:hover {
    text-decoration: underline;
  }
  .statement p {
    grid-column: 2;
    margin: 0;
    font-size: 0.9em;
  }
  .statement p.sorts {
    font-style: italic;
  }
  .mark {
    margin-left: 0.5em;
    padding: 1px 7px;
    border-radius: 9px;
    background: var(--wash);
    font-size: 13px;
    white-space: nowrap;
  }
  .mark.warn {
    background: var(--warn-wash);
  }
`;

/** Emits `locate` with the span of a statement that the reader wants to see in the editor. */
export class ReadingView extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    problem: { attribute: false },
    result: { attribute: false },
  };
  declare problem: ProblemDescription;
  declare result?: Result;

  private readonly windowing = new Windowing(this);

  protected override updated(): void {
    // If it fits on the screen, it stays in sight beside a long proof.
    this.toggleAttribute('brief', this.offsetHeight < innerHeight * 0.9);
  }

  protected override render() {
    const { assumptions, declarations = [], goal, kind, variables } = this.problem;
    if (assumptions.length === 0 && !goal) return nothing;
    const unused = unusedIn(this.result);
    const contradictory = new Set(this.result?.contradictory);
    const markOf = (label: string) => {
      if (contradictory.has(label)) return html`<span class="mark warn">in conflict</span>`;
      return unused.has(label) ? html`<span class="mark muted">not needed</span>` : nothing;
    };
    const question = kind === 'find' ? `find ${variables.join(', ')}` : 'prove';
    const renderRow = (row: Statement | Declaration) => {
      if ('text' in row) return this.renderDeclaration(row);
      if (kind !== 'dilemma') return this.renderRow(row, row.label, markOf(row.label));
      const label = html`<span class="mark muted">assumption ${row.label}</span>`;
      return this.renderRow(row, `line ${row.line}`, label);
    };
    const shown = assumptions.slice(0, MOST_SHOWN);
    const rows = kind === 'dilemma' ? inLineOrder(shown, declarations) : shown;
    return html`<h2 class="caption">As understood</h2>
      <div role="list" aria-label="The problem as understood">
        ${this.windowing.render(rows, renderRow)}
        ${goal && kind !== 'dilemma' ? this.renderRow(goal, question, nothing) : nothing}
      </div>
      ${assumptions.length > MOST_SHOWN ? html`<p class="muted">${count(assumptions.length - MOST_SHOWN, 'more assumption')} not shown.</p>` : nothing}`;
  }

  private renderLabel(row: Statement | Declaration, label: string) {
    return html`<button
      class="link"
      tabindex="-1"
      title="Show line ${row.line}"
      @click=${() => emit(this, 'locate', row)}
    >
      ${label}
    </button>`;
  }

  private renderDeclaration(row: Declaration) {
    return html`<div role="listitem" class="statement">
      ${this.renderLabel(row, `line ${row.line}`)} <span>${prose(row.text)}</span>
    </div>`;
  }

  private renderRow(statement: Statement, label: string, mark: unknown) {
    const isGoal = statement === this.problem.goal;
    const { english, formula: symbols } = statement;
    return html`<div role="listitem" class="statement ${isGoal ? 'goal' : ''}">
      ${this.renderLabel(statement, label)}
      <span>${formula(symbols)} ${mark}</span>
      ${english === symbols ? nothing : html`<p class="muted">${prose(english)}</p>`}
      ${statement.sorts ? html`<p class="muted sorts">${sortsSentence(statement.sorts)}</p>` : nothing}
    </div>`;
  }
}

define('gnomon-reading', ReadingView);
