// The JSON of causal problems and dilemmas, as docs/ethics.md describes it. Positions count from 0.
import type { Model, Proof } from './types.js';

export type EntryKind = 'fact' | 'initially' | 'happens' | 'initiates' | 'terminates';

/** `subject` and `cause` are positions in `terms`, and `law` in `laws`. */
export type Entry = [
  moment: number,
  kind: EntryKind,
  subject: number,
  law: number | null,
  cause: number | null,
];

/** What the timelines of one result share. */
export interface Glossary {
  horizon: number;
  laws: string[];
  terms: { text: string; expression: number }[];
  expressions: unknown[];
}

export interface Causation extends Glossary {
  /** What the proof or the model takes from the timeline. */
  assumptions: { label: string; formula: string; reason: string }[];
  /** Whether the timeline alone says if the goal is true. */
  settles_goal: boolean;
  timeline: Entry[];
}

export type ClauseName = 'C1' | 'C2' | 'C3a' | 'C3b' | 'C4' | 'C5';
export type Standing = 'met' | 'failed' | 'undecided';

export interface Clause {
  clause: ClauseName;
  standing: Standing;
  reason: string;
  questions: number[];
}

export interface Effect {
  fluent: string;
  /** Otherwise the option prevents it. */
  brought_about: boolean;
  moments: [first: number, last: number][];
  bearer: string;
  worth: string;
  utility: string;
  good: boolean;
  question: number;
  text: string;
}

export interface Removal {
  individual: string;
  /** The good effects that no longer come about. */
  lost: number[];
  /** Null if only what mentions the individual would change. */
  timeline: number | null;
}

export interface JudgedOption {
  option: string;
  standing: 'permitted' | 'not permitted' | 'undecided';
  benefit: string;
  harm: string;
  net: string;
  intended_net: string;
  rival: number | null;
  timeline: number;
  clauses: Clause[];
  effects: Effect[];
  removals: Removal[];
}

export interface Question {
  formula: string;
  answer: 'proved' | 'refuted' | 'unknown';
  finding: number | null;
}

/** Proves all its questions, or refutes each. */
export interface Finding {
  status: 'proved' | 'refuted';
  questions: number[];
  proof?: Proof;
  model?: Model;
}

export interface Dilemma extends Glossary {
  verdict: string;
  doctrine: 'DDE' | 'DDE*';
  agent: string;
  time: number;
  threshold: string;
  best: number[];
  contenders: number[];
  ranking: number[];
  options: JudgedOption[];
  questions: Question[];
  findings: Finding[];
  /** The first is that of doing nothing. */
  timelines: { option: number | null; removed: number | null; entries: Entry[] }[];
}
