// A truth table as books set it: each value stands under its connective.
import { css, html, type TemplateResult } from 'lit';
import type { TableHeadings } from '../../../wasm/src/types.js';
import { formula } from '../result/formula.js';
import { overflowSigns } from '../shared/overflow-signs.js';

export const letterOf = (value: boolean | null): string =>
  value === null ? '' : value ? 'T' : 'F';

export const truthTableStyles = css`
  .truth {
    max-height: 70vh;
    margin: 8px 0;
    overflow: auto;
  }
  .truth table {
    width: auto;
    border-collapse: separate;
    border-spacing: 0;
  }
  .truth :is(th, td) {
    padding: 2px 0;
    text-align: center;
    vertical-align: middle;
    white-space: pre;
  }
  .truth thead th {
    position: sticky;
    top: 0;
    z-index: 2;
    background: var(--paper);
    color: var(--ink);
    font-size: 1em;
  }
  .truth .letters {
    position: sticky;
    left: 0;
    z-index: 1;
    padding-inline: 4px 8px;
    background: var(--paper);
  }
  .truth thead .letters {
    z-index: 3;
  }
  .truth .letters > span {
    display: inline-block;
    min-width: 1.3em;
  }
  .truth .start {
    padding-left: 10px;
    border-left: 1px solid var(--edge);
  }
  .truth .end {
    padding-right: 10px;
  }
  .truth .formula {
    overflow-wrap: normal;
  }
  .truth td {
    color: var(--muted);
  }
  .truth td.main {
    color: var(--ink);
    font-weight: 600;
  }
  .truth thead .main {
    box-shadow: inset 0 -3px var(--accent);
  }
`;

export interface TableParts {
  /** Classes for the row, and for the values of its letters. */
  row: (row: number) => { classes: string; letters?: string[]; remark?: string };
  cell: (row: number, formula: number, column: number) => TemplateResult | string;
}

export function truthTable(
  { letters, formulas, rows }: TableHeadings & { rows: { letters: boolean[] }[] },
  parts: TableParts,
): TemplateResult {
  const classesOf = (place: number, { pieces, main }: (typeof formulas)[number]) => {
    if (place === 0) return 'start';
    if (place === pieces.length - 1) return 'end';
    return place === 2 * main + 1 ? 'main' : '';
  };
  // Every other piece is the text between two connectives, which has no values.
  const headings = formulas.flatMap((each) =>
    each.pieces.map((piece, place) =>
      place % 2 === 0
        ? html`<th aria-hidden="true" class=${classesOf(place, each)}>${formula(piece)}</th>`
        : html`<th
            scope="col"
            class=${classesOf(place, each)}
            aria-label=${columnName(each, (place - 1) / 2)}
            .textContent=${piece}
          ></th>`,
    ),
  );
  const cellsOf = (row: number) =>
    formulas.flatMap((each, position) =>
      each.pieces.map((_, place) => {
        const classes = classesOf(place, each);
        if (place % 2 === 0) return html`<td aria-hidden="true" class=${classes}></td>`;
        const content = parts.cell(row, position, (place - 1) / 2);
        return html`<td class=${classes}>${content}</td>`;
      }),
    );
  const rowOf = ({ letters: values }: (typeof rows)[number], row: number) => {
    const { classes, letters: lit = [], remark = '' } = parts.row(row);
    const valuation = values.map(
      (value, letter) => html`<span class=${lit[letter] ?? ''}>${letterOf(value)}</span>`,
    );
    return html`<tr class=${classes}>
      <th scope="row" class="letters">${valuation}</th>
      ${cellsOf(row)}
      <td class="remark">${remark}</td>
    </tr>`;
  };
  const names = letters.map((letter) => html`<span>${formula(letter.formula)}</span>`);
  return html`<div
    class="truth"
    ${overflowSigns()}
    tabindex="0"
    role="group"
    aria-label="Truth table"
  >
    <table>
      <thead>
        <tr>
          <th scope="col" class="letters">${names}</th>
          ${headings}
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${rows.map(rowOf)}
      </tbody>
    </table>
  </div>`;
}

export function columnName(
  { pieces, main }: TableHeadings['formulas'][number],
  column: number,
): string {
  const whole = pieces.join('');
  const sign = pieces[2 * column + 1]?.trim() ?? '';
  return column === main ? whole : `connective ${column + 1}, ${sign}, of ${whole}`;
}
