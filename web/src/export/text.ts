// An export as plain text, with boxes drawn as bars.
import type { Fitch, Proof } from '../../../wasm/src/types.js';
import { groundsOf, itemName, reasonOf, stepRows } from '../proof/rows.js';
import { printable } from '../shared/words.js';
import type { Section } from './section.js';
import { truthTableText } from './table.js';

export function plainText(title: string, sections: Section[]): string {
  const paragraphs = sections.map((section) => {
    const margin = section.isMinor ? '  ' : '';
    const heading = section.title ? [section.title] : [];
    return [...heading, ...bodyLines(section)].map((line) => printable(margin + line)).join('\n');
  });
  return `${[printable(title), ...paragraphs].join('\n\n')}\n`;
}

export function bodyLines(section: Section): string[] {
  const { problem, sentences = [], table, items = [], fitch, argumentOf, stepsOf } = section;
  return [
    ...(problem?.assumptions ?? []).map(({ label, formula }) => `${label}: ${formula}`),
    ...(problem?.question ? [`${problem.question.label} ${problem.question.formula}`] : []),
    ...sentences,
    ...(table ? aligned(table) : []),
    ...(section.truthTable ? truthTableText(section.truthTable) : []),
    ...items.map((item) => `- ${item}`),
    ...(fitch ? fitchLines(fitch) : []),
    ...(argumentOf ? argumentLines(argumentOf) : []),
    ...(stepsOf ? stepLines(stepsOf) : []),
  ];
}

function aligned(table: string[][]): string[] {
  const widths = (table[0] ?? []).map((_, column) =>
    Math.max(...table.map((row) => row[column]?.length ?? 0)),
  );
  return table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** In a form that is marked when it is pasted back. */
function fitchLines({ lines }: Fitch): string[] {
  const width = `${lines.length}.`.length;
  return aligned(
    lines.map(({ number, depth, formula, reason }) => [
      `${`${number}.`.padStart(width)} ${'| '.repeat(depth + 1)}${formula}`,
      `:${reason}`,
    ]),
  );
}

function argumentLines({ argument = [] }: Proof): string[] {
  return argument.flatMap((item, position) => {
    const grounds = groundsOf(item);
    const claim = `${itemName(position + 1)} ${item.formula}`.trimEnd();
    return [grounds ? `${claim}   [${grounds}]` : claim, `    ${item.text}`];
  });
}

function stepLines(proof: Proof): string[] {
  const width = `${proof.steps.length}.`.length;
  const blank = ' '.repeat(width);
  return stepRows(proof).flatMap((row) => {
    if (row.kind === 'context') {
      const { title, formula } = row.context;
      return `${blank} ${'│ '.repeat(row.depth - 1)}┌ Inside ${title}, to show ${formula}`;
    }
    const { id, formula, provided, text } = row.step;
    const bars = '│ '.repeat(row.depth);
    const claim = provided ? `${formula}, provided ${provided}` : formula;
    const first = `${`${id}.`.padStart(width)} ${bars}${claim}   [${reasonOf(row.step)}]`;
    return text ? [first, `${blank} ${bars}  ${text}`] : first;
  });
}
