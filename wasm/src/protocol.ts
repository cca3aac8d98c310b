// What passes between a caller and the worker that runs the WebAssembly.
import type { Calculus, Domains, MarkStatus, ComparedSystem } from './types.js';

/** Whatever may follow "system:", such as "S4", "KD45", "SDL" or "[a] S4, Knows S5". */
export type Systems = ComparedSystem | 'SDL' | `K${string}` | `${string} ${string}`;
export type Identity = 'necessary' | 'contingent';

export interface Settings {
  /** Left out, the text decides. */
  calculus?: Calculus;
  system?: Systems;
  domains?: Domains;
  identity?: Identity;
  /** Seconds for each problem. The default is 10. */
  timeout?: number;
  /** Megabytes for each problem. The default is 512. */
  memory?: number;
  /** The default is 100. */
  maxAnswers?: number;
  /** A limit that falls at the same point on every run, in the units of `stats.work`. */
  maxWork?: number;
}

export interface ProveSettings extends Settings {
  /** Adds a Fitch proof to each proved result and answer. */
  fitch?: boolean;
  /** Also decides the goal in each of the fifteen modal systems. */
  cube?: boolean;
  /** Adds the truth table of a problem that has up to six sentence letters, and nothing else. */
  table?: boolean;
}

export interface MarkSettings extends Settings {
  /** Gives an unfinished proof its next step. */
  hint?: boolean;
  /** The one exercise of a set to mark, from 1. */
  exercise?: number;
  /** The teacher's own text of a set. Answers are marked against that, and not their copy of it. */
  exercises?: string;
  /** A written model. The text is then a problem, of which it is to be a countermodel. */
  model?: string;
  /** Under `feedback: off`, says only whether each answer can be read. */
  asStudent?: boolean;
}

/** A file that may hold hand-ins, or why it could not be read. */
export interface HandedFile {
  name: string;
  text: string;
  fault?: string;
}

export interface ClassRow {
  student: string;
  file: string;
  /** For each column. `exercise` is its number in the set that the row was marked against. */
  cells: ({ status: MarkStatus; exercise: number } | null)[];
  correct: number;
  points: number;
  notes: string[];
  /** The hand-in: its text, or the JSON of the link that held a workspace. */
  text?: string;
  state?: string;
}

export interface ClassMarks {
  columns: string[];
  rows: ClassRow[];
  csv: string;
  /** Whether some exercise is worth other than 1. */
  has_points: boolean;
  /** The teacher's set, if all were marked against that. */
  set?: string;
}

/** Those that take little time. */
export type BriefKind =
  'describe' | 'formulas' | 'mark' | 'cautions' | 'link' | 'settings' | 'choice';

export type Request =
  | { kind: 'prove' | BriefKind; input: Uint8Array; settings: Settings }
  | { kind: 'class'; files: HandedFile[]; settings: Settings }
  | { kind: 'check'; input: Uint8Array };

export type Reply =
  | { kind: 'progress'; work: number; total?: number }
  | { kind: 'answer'; json: string }
  | { kind: 'interim'; json: string }
  | { kind: 'result'; json: string }
  | { kind: 'done'; value: string; heapBytes: number }
  // The settings were bad. The worker is unharmed.
  | { kind: 'refused'; message: string }
  // Memory or the stack ran out. The worker must be replaced.
  | { kind: 'crashed'; message: string }
  // The prover could not be started.
  | { kind: 'failed'; message: string };

/** The first message to a worker is the compiled module, and the rest are requests. */
export type WorkerMessage = { kind: 'load'; module: WebAssembly.Module } | Request;

export interface Channel {
  send(request: Request): void;
  /** Ends the worker at once, whatever it is doing. */
  close(): void;
}

/** Starts a worker, whose replies go to `receive`. */
export type Connect = (receive: (reply: Reply) => void) => Promise<Channel>;
