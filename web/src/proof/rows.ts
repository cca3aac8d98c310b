// A proof as a flat list of rows, which the page and the exports all draw from.
import type {
  ArgumentItem,
  Context,
  PartAssumption,
  Proof,
  Step,
} from '../../../wasm/src/types.js';
import { isCited, type LineRow } from './fitch-rows.js';

/** More assumptions than this would bury the argument that follows them. */
const MOST_GIVEN = 30;

export interface AssumptionRow {
  kind: 'assumption';
  statement: PartAssumption;
}

export interface ItemRow {
  kind: 'item';
  /** From 1. */
  number: number;
  item: ArgumentItem;
  isUnfolded: boolean;
}

interface Boxed {
  /** How many boxes the row is in, and how many of those end with it. */
  depth: number;
  closes: number;
  /** The number of the item that it was unfolded from. */
  within?: number;
}

export interface ContextRow extends Boxed {
  kind: 'context';
  context: Context;
  /** The ids of the steps that are folded into it. */
  hidden: number[];
}

export interface StepRow extends Boxed {
  kind: 'step';
  step: Step;
}

export type Row = AssumptionRow | ItemRow | ContextRow | StepRow | LineRow;

/** For the id of a context, those that it lies in, outermost first and ending with itself. */
export function contextChains(proof: Proof): (id: number | null) => Context[] {
  const byId = new Map(proof.contexts.map((context) => [context.id, context]));
  const known = new Map<number | null, Context[]>();
  const chainOf = (id: number | null): Context[] => {
    const context = id === null ? undefined : byId.get(id);
    if (!context) return [];
    const chain = known.get(id) ?? [...chainOf(context.parent), context];
    known.set(id, chain);
    return chain;
  };
  return chainOf;
}

export function stepRows(
  proof: Proof,
  folded: ReadonlySet<number> = new Set(),
  steps = proof.steps,
  within?: number,
): (ContextRow | StepRow)[] {
  const chainOf = contextChains(proof);
  const rows: (ContextRow | StepRow)[] = [];
  const open: ContextRow[] = [];
  const closeDownTo = (depth: number) => {
    const last = rows.at(-1);
    if (last) last.closes += open.splice(depth).length;
  };

  for (const step of steps) {
    const chain = chainOf(step.context);
    const fold = chain.findIndex(({ id }) => folded.has(id));
    const boxes = fold < 0 ? chain : chain.slice(0, fold + 1);
    const ended = open.findIndex((row, i) => row.context !== boxes[i]);
    if (ended >= 0) closeDownTo(ended);
    for (const context of boxes.slice(open.length)) {
      const depth = open.length + 1;
      const header: ContextRow = { kind: 'context', context, hidden: [], depth, closes: 0, within };
      open.push(header);
      rows.push(header);
    }
    if (fold >= 0) open.at(-1)?.hidden.push(step.id);
    else rows.push({ kind: 'step', step, depth: open.length, closes: 0, within });
  }
  closeDownTo(0);
  return rows;
}

function usedAssumptions(proof: Proof, assumptions: PartAssumption[] = []): PartAssumption[] {
  const used = new Set(proof.used);
  return assumptions.filter(({ label }) => used.has(label));
}

export function argumentRows(
  proof: Proof,
  assumptions: PartAssumption[] | undefined,
  unfolded: ReadonlySet<number>,
  folded: ReadonlySet<number>,
): Row[] {
  const listed = proof.used.length > MOST_GIVEN ? [] : usedAssumptions(proof, assumptions);
  const given = listed.map((statement): Row => ({
    kind: 'assumption',
    statement,
  }));
  const derived = (proof.argument ?? []).flatMap((item, position): Row[] => {
    const number = position + 1;
    const isUnfolded = unfolded.has(number);
    const steps = isUnfolded ? item.steps.flatMap((id) => proof.steps[id - 1] ?? []) : [];
    return [{ kind: 'item', number, item, isUnfolded }, ...stepRows(proof, folded, steps, number)];
  });
  return [...given, ...derived];
}

/** Tells the rows that `current` is drawn from. */
export function premiseTest(current: Row | undefined): (row: Row) => boolean {
  const steps = new Set(current?.kind === 'step' ? current.step.premises : []);
  const items = new Set(current?.kind === 'item' ? current.item.uses : []);
  const labels = new Set(current?.kind === 'item' ? current.item.assumptions : []);
  if (current?.kind === 'step' && current.step.label) labels.add(current.step.label);
  return (row) => {
    switch (row.kind) {
      case 'assumption':
        return labels.has(row.statement.label);
      case 'item':
        return items.has(row.number - 1);
      case 'context':
        return row.hidden.some((id) => steps.has(id));
      case 'line':
        return current?.kind === 'line' && isCited(row.line, current.line);
      case 'step':
        return steps.has(row.step.id);
    }
  };
}

/** Items are numbered in brackets, so that they are not taken for steps. */
export const itemName = (number: number): string => `(${number})`;

/** An assumption that was given no label has a number, which alone could mean a step or a claim. */
const isNumber = (label: string) => /^\d+$/.test(label);

export const labelText = (label: string): string =>
  isNumber(label) ? `assumption ${label}` : label;

/** "from rule, claims 1, 2", with at most `most` of each kind. Empty if it rests on nothing. */
export function groundsOf({ assumptions, uses }: ArgumentItem, most = Infinity): string {
  const group = (noun: string, names: (string | number)[]) => {
    const shown = names.length > most ? [...names.slice(0, most), '…'] : names;
    const heading = noun && `${noun}${names.length > 1 ? 's' : ''} `;
    return names.length > 0 ? [heading + shown.join(', ')] : [];
  };
  const groups = [
    ...group(assumptions.some(isNumber) ? 'assumption' : '', assumptions),
    ...group(
      'claim',
      uses.map((position) => position + 1),
    ),
  ];
  return groups.length > 0 ? `from ${groups.join(', ')}` : '';
}

export const ruleOf = (step: Step): string => step.title ?? step.rule;

/** "x := joe, y := ann" */
export function substitutionOf({ substitution }: Step): string {
  return [...new Set(substitution.map(({ variable, term }) => `${variable} := ${term}`))].join(
    ', ',
  );
}

export function reasonOf(step: Step): string {
  const reason = [ruleOf(step), step.label, step.premises.join(', ')].filter(Boolean).join(' ');
  return step.substitution.length > 0 ? `${reason} with ${substitutionOf(step)}` : reason;
}
