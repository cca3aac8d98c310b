// A Fitch proof as rows, some of whose subproofs may be folded.
import type { FitchLine, FoundLine } from '../../../wasm/src/types.js';

export interface LineRow<Line extends FitchLine = FoundLine> {
  kind: 'line';
  line: Line;
  /** Whether a short rule stands under it: it is a supposition, or the last premise. */
  isRuledOff: boolean;
  /** The lines that are folded into it. */
  hidden: Line[];
}

const PREMISE_RULES = new Set(['PR', 'AX', 'CW']);

export const opensSubproof = ({ rule }: FitchLine): boolean => rule === 'AS';

/** `folded` holds the numbers of suppositions. */
export function fitchRows<Line extends FitchLine>(
  lines: Line[],
  folded: ReadonlySet<number> = new Set(),
): LineRow<Line>[] {
  const rows: LineRow<Line>[] = [];
  // An axiom may also stand further down.
  const firstStep = lines.findIndex(({ rule }) => !PREMISE_RULES.has(rule));
  lines.forEach((line, position) => {
    const last = rows.at(-1);
    if (last && folded.has(last.line.number) && goesOn(last.line, line)) {
      last.hidden.push(line);
      return;
    }
    const endsPremises = position + 1 === firstStep;
    rows.push({ kind: 'line', line, isRuledOff: endsPremises || opensSubproof(line), hidden: [] });
  });
  return rows;
}

/** Whether a later line is still in the subproof of this supposition. */
function goesOn(supposition: FitchLine, later: FitchLine): boolean {
  return later.depth > supposition.depth - (opensSubproof(later) ? 0 : 1);
}

export function isCited(line: FitchLine, by: FitchLine): boolean {
  return by.cites.some(({ first, last = first }) => first <= line.number && line.number <= last);
}
