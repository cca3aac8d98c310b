// The JSON that the prover gives, as docs/json.md describes it.
import type { Causation, Dilemma } from './ethics-types.js';

export type * from './ethics-types.js';

export type Calculus = 'c1' | 'dcec' | 'shadowprover';
export type ModalSystem = 'K' | 'D' | 'T' | 'S4' | 'S5';
export type Status = 'proved' | 'refuted' | 'unknown' | 'error';
export type Reason = 'timeout' | 'memory' | 'stopped' | 'exhausted';

/** Lines and columns count from 1, in code points. The end is exclusive. */
export interface Span {
  line: number;
  column: number;
  end_line: number;
  end_column: number;
}

export interface Diagnostic extends Span {
  message: string;
}

export interface Statement extends Span {
  label: string;
  /** In mathematical notation. */
  formula: string;
  /** In ASCII. */
  plain: string;
  latex: string;
  english: string;
  /** A TPTP axiom that holds at every world. */
  global?: true;
}

export interface Binding {
  premise: number | null;
  variable: string;
  term: string;
}

export interface Step {
  /** Its position, from 1. */
  id: number;
  rule: string;
  formula: string;
  provided?: string;
  premises: number[];
  substitution: Binding[];
  context: number | null;
  label?: string;
  principle?: string;
  world?: number;
  literals?: number[];
  tags?: number[];
  support?: number[];
  // The rest are left out of proofs of more than 20,000 steps.
  title?: string;
  text?: string;
  latex?: string;
  shadow?: string;
}

export interface Context {
  id: number;
  parent: number | null;
  formula: string;
  title: string;
}

export interface ArgumentItem {
  formula: string;
  latex: string;
  plain: string;
  english: string;
  text: string;
  /** Labels of assumptions. */
  assumptions: string[];
  /** Earlier items, by position. */
  uses: number[];
  /** Ids of the steps that it unfolds to. */
  steps: number[];
}

export interface Proof {
  steps: Step[];
  contexts: Context[];
  argument?: ArgumentItem[];
  used: string[];
  unused: string[];
  assumes: string[];
  shadows: { name: string; formula: string }[];
  expressions: unknown[];
  witnesses: unknown[];
}

export interface Answer {
  bindings: Record<string, string>;
  and_later?: string[];
  proof: Proof;
}

export interface Indefinite {
  kind: 'disjunction' | 'unnamed';
  alternatives?: Record<string, string>[];
}

/** Worlds are referred to by position, and world 0 is the actual one. See docs/models.md. */
export interface Picture {
  worlds: { name: string; facts: string[]; order: string[] }[];
  edges: { from: number; to: number; labels: string[] }[];
  domain: string[];
  functions: string[];
  /** The goal comes last, and has no label. */
  formulas: { label: string | null; formula: string; value: boolean; values: (boolean | null)[] }[];
  path: number[];
  notes: string[];
}

export interface Model {
  summary: string;
  why: string;
  /** Left out of a large model. */
  picture?: Picture;
}

/** One of the ordinary problems that settle a counterfactual. See docs/theories.md. */
export interface Finding {
  text: string;
  status: 'proved' | 'refuted';
  assumptions: Statement[];
  goal: Statement;
  proof?: Proof;
  model?: Model;
}

export interface Result {
  format: 1;
  name: string;
  source: string;
  calculus: Calculus;
  system: ModalSystem;
  status: Status;
  stats: { ms: number; work: number };
  assumptions?: Statement[];
  goal?: Statement;
  reason?: Reason;
  error?: Diagnostic;
  errors?: Diagnostic[];
  proof?: Proof;
  contradictory?: string[];
  model?: Model;
  answers?: Answer[];
  answers_complete?: boolean;
  indefinite?: Indefinite;
  counterfactual?: { text: string; findings: Finding[] };
  causation?: Causation;
  dilemma?: Dilemma;
}

/** What a line `by: ID` may confine a proof to. */
export interface Justification {
  id: string;
  title: string;
  explanation: string;
}

export interface ProblemDescription {
  name: string;
  source: string;
  /** Where it stands in the text. */
  line: number;
  calculus: Calculus;
  system: ModalSystem;
  kind: 'prove' | 'find' | 'dilemma';
  /** Whether its assumptions include causal laws, as a dilemma's do. */
  causal: boolean;
  assumptions: Statement[];
  /** Absent after an error. */
  goal?: Statement;
  variables: string[];
  errors: Diagnostic[];
  hints: Diagnostic[];
  justifications: Justification[];
}

export interface Description {
  format: 1;
  problems: ProblemDescription[];
}

export interface Verification {
  accepted: boolean;
  message: string;
}
