// Asks the prover how it understands the text, a moment after each change.
import type {
  Description,
  Diagnostic,
  ProblemDescription,
  ProofMarks,
} from '../../../wasm/src/types.js';
import type { Remark } from '../editor/editor.js';
import { prover } from '../prover.js';
import type { PageState } from '../shared/state.js';

const PAUSE_MS = 300;
const MOST_REMARKS = 200;

export class Reading {
  problems: ProblemDescription[] = [];
  /** Errors and hints, in the order of the text. */
  remarks: Remark[] = [];
  /** The text that those are about. */
  text = '';
  written?: Description['written'];
  /** If the text has a written proof. */
  marks?: ProofMarks;

  private timer?: number;
  private request?: AbortController;

  constructor(private readonly changed: () => void) {}

  /** What was read before stays until the new reading comes. */
  afterPause(state: PageState): void {
    this.cancel();
    this.timer = window.setTimeout(() => void this.read(state), PAUSE_MS);
  }

  afresh(state: PageState): void {
    this.show([]);
    void this.read(state);
  }

  async read({ text }: PageState, hint = false): Promise<void> {
    this.cancel();
    if (text.trim() === '') return this.show([]);
    const { signal } = (this.request = new AbortController());
    try {
      const { problems, written } = await prover.describe(text, { signal });
      const marks = written === 'proof' ? await prover.mark(text, { hint, signal }) : undefined;
      this.text = text;
      this.show(problems, written, marks?.kind === 'proof' ? marks : undefined);
    } catch {
      // Prove meets the same fault, and reports it.
      if (!signal.aborted) this.show([]);
    }
  }

  /**
   * Every error, but the hints of one problem only: a file of many would bury them. Once that has a
   * result, they stand beside its verdict instead.
   */
  remarksFor(position: number, hasResult: boolean): Remark[] {
    // Slips stand under their lines.
    if (this.marks?.errors.length === 0) return [];
    const own = new Set(hasResult ? [] : this.problems[position]?.hints.map(keyOf));
    return this.remarks.filter((remark) => remark.severity === 'error' || own.has(keyOf(remark)));
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.request?.abort();
  }

  private show(
    problems: ProblemDescription[],
    written?: Description['written'],
    marks?: ProofMarks,
  ): void {
    this.problems = written ? problems.filter(({ errors }) => errors.length === 0) : problems;
    this.written = written;
    this.marks = marks;
    this.remarks = marks ? slipsOf(marks) : remarksOf(this.problems);
    this.changed();
  }
}

const keyOf = ({ line, column, message }: Diagnostic) => `${line}:${column} ${message}`;

/** Problems that share an assumption share its errors, which are shown once. */
function remarksOf(problems: ProblemDescription[]): Remark[] {
  const distinct = new Map<string, Remark>();
  const add = (found: Diagnostic, severity: Remark['severity']) =>
    distinct.set(keyOf(found), { ...found, severity });
  for (const error of problems.flatMap(({ errors }) => errors)) add(error, 'error');
  for (const hint of problems.flatMap(({ hints }) => hints)) add(hint, 'warning');
  return [...distinct.values()]
    .slice(0, MOST_REMARKS)
    .sort((one, other) => one.line - other.line || one.column - other.column);
}

function slipsOf({ errors, lines }: ProofMarks): Remark[] {
  const slips = lines.flatMap(({ row, fault }) =>
    fault ? { line: row, column: 1, end_line: row, end_column: Infinity, message: fault } : [],
  );
  return [...errors, ...slips]
    .slice(0, MOST_REMARKS)
    .map((found) => ({ ...found, severity: 'error' }));
}
