// A truth table to fill in, by keyboard or by touch.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import type { Grid } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { define, emit } from '../shared/elements.js';
import { columnName, letterOf, truthTable, truthTableStyles } from './layout.js';

type Value = boolean | null;
interface Cell {
  row: number;
  formula: number;
  column: number;
}

const TYPED: Record<string, Value> = { t: true, f: false, 1: true, 0: false };
const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const styles = css`
  .truth button {
    width: 34px;
    height: 34px;
    margin: 0 1px;
    padding: 0;
    color: inherit;
    font-weight: inherit;
    outline-offset: -2px;
    scroll-margin: 44px 8px 8px 120px;
    touch-action: manipulation;
    vertical-align: middle;
  }
  p {
    max-width: 30em;
  }
  .truth .main button {
    border-color: var(--edge);
  }
  .truth button[aria-invalid='true'] {
    border: 2px solid var(--bad);
    background: var(--bad-wash);
    color: var(--bad);
  }
  .truth .source {
    border-radius: var(--radius);
    background: var(--warn-wash);
    box-shadow: inset 0 0 0 2px var(--warn);
  }
`;

const isSame = (one: Cell, other: Cell) =>
  one.row === other.row && one.formula === other.formula && one.column === other.column;

/** Emits `work-change` with the table as text. */
export class TableGrid extends LitElement {
  static override styles = [shared, truthTableStyles, styles];
  static override properties = {
    grid: { attribute: false },
    isCurrent: { attribute: false },
    current: { state: true },
  };
  declare grid: Grid;
  /** Whether `grid` is of the latest text. */
  declare isCurrent: boolean;
  declare private current: Cell;

  private values: Value[][][] = [];
  private verdict = '';

  constructor() {
    super();
    this.current = { row: 0, formula: 0, column: 0 };
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('grid') || !(this.isCurrent || this.values.length === 0)) return;
    this.values = structuredClone(this.grid.rows.map(({ values }) => values));
    this.verdict = this.grid.verdict;
  }

  private valueIn({ row, formula, column }: Cell): Value {
    return this.values[row]?.[formula]?.[column] ?? null;
  }

  private write(cell: Cell, value: Value): void {
    this.values[cell.row]?.[cell.formula]?.splice(cell.column, 1, value);
    this.announce();
  }

  private announce(): void {
    const group = (values: Value[]) => values.map((value) => letterOf(value) || '_').join(' ');
    const rows = this.grid.rows.map(({ letters }, row) =>
      [letters, ...(this.values[row] ?? [])].map(group).join(' | '),
    );
    emit(this, 'work-change', [...rows, this.verdict].join('\n'));
    this.requestUpdate();
  }

  /** Past the end of a column comes the top of the next. */
  private step(cell: Cell, [rows, columns]: [number, number]): void {
    const all = (this.values[0] ?? []).flatMap((values, formula) =>
      values.flatMap((_, column) => this.values.map((_, row) => ({ row, formula, column }))),
    );
    const position = all.findIndex((each) => isSame(each, cell));
    this.current = all[position + rows + columns * this.values.length] ?? cell;
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>('td [tabindex="0"]')?.focus(),
    );
  }

  private onKey(event: KeyboardEvent, cell: Cell): void {
    const typed = TYPED[event.key.toLowerCase()];
    const step = STEPS[event.key];
    const clears = event.key === 'Backspace' || event.key === 'Delete';
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (typed === undefined && !step && !clears) return;
    event.preventDefault();
    if (!step) this.write(cell, typed ?? null);
    if (!clears) this.step(cell, step ?? [1, 0]);
  }

  /** A cell that has been changed since it was marked is not yet known to be wrong. */
  private get wrong(): Grid['wrong'] {
    return this.grid.wrong.filter(
      (cell) =>
        this.valueIn(cell) === this.grid.rows[cell.row]?.values[cell.formula]?.[cell.column],
    );
  }

  protected override render() {
    const { grid, wrong } = this;
    const explained = wrong.find((cell) => isSame(cell, this.current)) ?? wrong[0];
    const sourcesIn = (row: number) =>
      grid.letters.map((_, letter) =>
        explained?.row === row && explained.from_letters.includes(letter) ? 'source' : '',
      );
    const cellAt = (cell: Cell) => {
      const isSource = explained?.from_columns.some((column) =>
        isSame({ ...explained, column }, cell),
      );
      const isWrong = wrong.some((each) => isSame(each, cell));
      return this.renderCell(cell, isWrong, !!isSource);
    };
    return html`
      ${truthTable(grid, {
        row: (row) => ({ classes: '', letters: sourcesIn(row) }),
        cell: (row, formula, column) => cellAt({ row, formula, column }),
      })}
      <div aria-live="polite">
        ${explained && explained !== wrong[0] ? html`<p class="note bad small">${explained.message}</p>` : nothing}
      </div>
      <div class="toolbar" role="group" aria-label="Verdict">
        <span>${grid.formulas.length > 1 ? 'The argument is' : 'The formula is'}</span>
        ${grid.verdicts.map((verdict) => this.renderVerdict(verdict))}
      </div>
      <p class="small muted">
        Tap a cell for T, and again for F. Or type T or F, and move with the arrow keys. The
        underlined columns are needed, and the others are for your working.
      </p>
    `;
  }

  private renderCell(cell: Cell, isWrong: boolean, isSource: boolean) {
    const value = this.valueIn(cell);
    const row = this.grid.rows[cell.row]?.letters.map(letterOf).join(' ');
    const heading = this.grid.formulas[cell.formula];
    const name = `Row ${row}, ${heading && columnName(heading, cell.column)}: ${value ?? 'empty'}`;
    return html`<button
      class=${isSource ? 'source' : ''}
      tabindex=${isSame(cell, this.current) ? 0 : -1}
      aria-label=${name}
      aria-invalid=${isWrong}
      .textContent=${letterOf(value)}
      @focus=${() => (this.current = cell)}
      @click=${() => this.write(cell, value === null ? true : value ? false : null)}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, cell)}
    ></button>`;
  }

  private renderVerdict(verdict: string) {
    const choose = () => {
      this.verdict = verdict;
      this.announce();
    };
    return html`<button aria-pressed=${verdict === this.verdict} @click=${choose}>
      ${verdict}
    </button>`;
  }
}

define('gnomon-grid', TableGrid);
