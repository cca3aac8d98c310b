// A truth table as text and as LaTeX, with each value under its connective.
import type { Table } from '../../../wasm/src/types.js';
import { letterOf } from '../table/layout.js';
import { withLetters } from './latex-text.js';

/** More would not fit on a page, so the heading is set again. */
const ROWS_IN_BLOCK = 32;

type Row = Table['rows'][number];

/** One for each piece of the formula. Those between its connectives are empty. */
function cellsOf(row: Row, formula: number, write: (value: string, column: number) => string) {
  const values = row.values[formula] ?? [];
  return [...values.flatMap((value, column) => ['', write(letterOf(value), column)]), ''];
}

export function truthTableText({ letters, formulas, rows }: Table): string[] {
  const headings = [letters.map(({ formula }) => `${formula} `), ...formulas.map((f) => f.pieces)];
  const under = (heading: string, cell = '') =>
    (' '.repeat(heading.length - heading.trimStart().length) + cell).padEnd([...heading].length);
  const lineOf = (groups: string[][]) =>
    headings
      .map((pieces, group) => pieces.map((piece, i) => under(piece, groups[group]?.[i])).join(''))
      .join(' | ');
  const values = rows.map((row) => {
    const cells = formulas.map((_, formula) => cellsOf(row, formula, (value) => value));
    return lineOf([row.letters.map(letterOf), ...cells]) + (row.refutes ? '  refutes it' : '');
  });
  const mains = formulas.map(({ pieces, main }) =>
    pieces.map((_, i) => (i === 2 * main + 1 ? '^' : '')),
  );
  const heading = headings.map((pieces) => pieces.join('')).join(' | ');
  return [heading, ...values, lineOf([[], ...mains])].map((line) => line.trimEnd());
}

export function truthTableLatex({ letters, formulas, rows }: Table): string[] {
  const math = (latex: string) => (latex ? `\\({}${withLetters(latex)}{}\\)` : '');
  const columns = formulas.map(({ latex }) => latex.map(() => 'c').join('@{}')).join('|');
  const heading = [...letters.map(({ latex }) => latex), ...formulas.flatMap(({ latex }) => latex)];
  const lineOf = (row: Row) => {
    const cells = formulas.flatMap(({ main }, formula) =>
      cellsOf(row, formula, (value, column) => (column === main ? `\\textbf{${value}}` : value)),
    );
    const remark = row.refutes ? '\\footnotesize refutes it' : '';
    return `${[...row.letters.map(letterOf), ...cells, remark].join(' & ')} \\\\`;
  };
  const lines: string[] = [];
  for (let first = 0; first < rows.length; first += ROWS_IN_BLOCK) {
    lines.push(
      `\\par\\medskip\\noindent\\fitted{\\begin{tabular}{${'c'.repeat(letters.length)}|${columns}l}`,
      `${heading.map(math).join(' & ')} & \\\\ \\hline`,
      ...rows.slice(first, first + ROWS_IN_BLOCK).map(lineOf),
      '\\end{tabular}}\\par',
    );
  }
  return lines;
}
