// The marks of a class. Each opens the work that it was given for.
import { css, html, nothing, type TemplateResult } from 'lit';
import type { ClassMarks, ClassRow } from '../../../wasm/src/protocol.js';
import { MARK_WORDS } from './marks-view.js';

export interface ChosenCell {
  row: ClassRow;
  exercise: number;
}

export const classTableStyles = css`
  .marks {
    position: relative;
    max-height: 60vh;
    overflow: auto;
    font-size: 15px;
  }
  .marks thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--paper);
  }
  .marks :is(th, td) {
    padding: 2px 8px;
    text-align: left;
    white-space: nowrap;
  }
  .marks .cell {
    padding: 0;
    text-align: center;
  }
  .marks th.cell {
    max-width: 7em;
    padding-inline: 4px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .marks tbody th,
  .marks .notes {
    min-width: 9em;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .marks .notes {
    min-width: 16em;
  }
  .marks small {
    display: block;
    font-weight: normal;
  }
`;

export function classTable(
  { columns, rows, has_points }: ClassMarks,
  open: (cell: ChosenCell, button: HTMLElement) => void,
): TemplateResult {
  const cellOf = (row: ClassRow, cell: ClassRow['cells'][number], column: number) => {
    if (!cell) return html`<td></td>`;
    const { word, tone, sign } = MARK_WORDS[cell.status];
    const choose = (event: Event) =>
      open({ row, exercise: cell.exercise }, event.currentTarget as HTMLElement);
    return html`<td class="cell">
      <button
        class="quiet"
        aria-label="${row.student || row.file}, ${columns[column]}: ${word.toLowerCase()}"
        title=${word}
        @click=${choose}
      >
        <span class=${tone}>${sign || '–'}</span>
      </button>
    </td>`;
  };
  const rowOf = (row: ClassRow) =>
    html`<tr>
      <th scope="row">${row.student}<small class="muted">${row.file}</small></th>
      ${row.cells.map((cell, column) => cellOf(row, cell, column))}
      <td>${row.correct}</td>
      ${has_points ? html`<td>${row.points}</td>` : nothing}
      <td class="notes warn">${row.notes.join(' ')}</td>
    </tr>`;
  return html`<div class="marks" tabindex="0" role="group" aria-label="Marks">
    <table>
      <thead>
        <tr>
          <th scope="col">Student</th>
          ${columns.map((name) => html`<th scope="col" class="cell" title=${name}>${name}</th>`)}
          <th scope="col">Correct</th>
          ${has_points ? html`<th scope="col">Points</th>` : nothing}
          <th scope="col">Note</th>
        </tr>
      </thead>
      <tbody>
        ${rows.map(rowOf)}
      </tbody>
    </table>
  </div>`;
}
