// The truth table of a result.
import { css, html, type TemplateResult } from 'lit';
import type { Table } from '../../../wasm/src/types.js';
import { count } from '../shared/words.js';
import { letterOf, truthTable, truthTableStyles } from './layout.js';

export const tableViewStyles = [
  truthTableStyles,
  css`
    .truth .refutes > * {
      background: var(--bad-wash);
    }
    .truth .refutes .remark {
      padding-right: 8px;
      color: var(--bad);
      font-size: 0.88em;
    }
  `,
];

export function tableSentence({ rows, formulas, verdict }: Table): string {
  const refuting = rows.filter(({ refutes }) => refutes).length;
  const where = refuting === 0 ? 'no row' : count(refuting, 'row');
  if (formulas.length > 1) {
    return `The argument is ${verdict}: the premises are true and the conclusion is false in ${where}.`;
  }
  return `The formula is ${verdict === 'contingent' ? '' : 'a '}${verdict}: it is false in ${where}.`;
}

export function tableView(table: Table): TemplateResult {
  const { rows } = table;
  return html`<p class="small">${tableSentence(table)} Main connectives are underlined.</p>
    ${truthTable(table, {
      row: (row) =>
        rows[row]?.refutes ? { classes: 'refutes', remark: 'refutes it' } : { classes: '' },
      cell: (row, formula, column) => letterOf(rows[row]?.values[formula]?.[column] ?? null),
    })}`;
}
