// The typed client of the WebAssembly prover, the same in a page and under Node.
import { decode } from './encoding.js';
import { Crash, Lane, type Report } from './lane.js';
import type {
  BriefKind,
  ClassMarks,
  Connect,
  HandedFile,
  MarkSettings,
  ProveSettings,
  Settings,
} from './protocol.js';
import { settingsIn } from './settings.js';
import type {
  Answer,
  Description,
  FormulaDescriptions,
  ProofMarks,
  Reason,
  Result,
  SetMarks,
} from './types.js';
import { RELEASE, SYSTEMS } from './types.js';

/** Text, or a file's bytes in UTF-8, UTF-16 or Windows-1252. */
export type Input = string | Uint8Array;

export type Marks = ProofMarks | SetMarks;

export interface Verification {
  accepted: boolean;
  message: string;
}

export interface Cancellable {
  /** Aborting ends the work at once, and the call rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface Progress {
  /** The position of the problem being searched, from 0. */
  problem: number;
  work: number;
}

export interface ProveOptions extends ProveSettings, Cancellable {
  /** Called about ten times a second during a long search. */
  onProgress?: (progress: Progress) => void;
  onAnswer?: (answer: Answer, problem: number) => void;
  /** Called with a judgement of the plans that have been found, while there are more to find. */
  onInterim?: (result: Result, problem: number) => void;
  onResult?: (result: Result, problem: number) => void;
}

export interface ClassOptions extends MarkSettings, Cancellable {
  onProgress?: (marked: number, all: number) => void;
}

/** How long reading may wait behind a search before it is given a worker of its own. */
const PATIENCE_MS = 150;
/** Each may take as much memory as a problem is allowed. */
const MOST_SEARCHES_AT_ONCE = 3;

export class Prover {
  private readonly main: Lane;
  private readonly spare: Lane;
  private searches = 0;

  constructor(connect: Connect) {
    this.main = new Lane(connect);
    this.spare = new Lane(connect);
  }

  /** Starts to load the prover, before anything is asked of it. */
  prepare(): void {
    this.main.prepare();
  }

  /** Calls are served one after another. After this, they need not wait for a slow search. */
  allowOvertaking(): void {
    this.main.widen(MOST_SEARCHES_AT_ONCE);
  }

  /** One result for each problem of the text, in order. */
  async prove(text: Input, options: ProveOptions = {}): Promise<Result[]> {
    const results: Result[] = [];
    if (await this.search(text, options, results)) return results;

    // The worker died: that problem is undecided, and those after it are tried one by one.
    const problems = await this.describeAfterCrash(text, options);
    const [fatal, ...later] = problems.slice(results.length);
    if (fatal) addResult(results, unknownResult(fatal, 'memory'), options);
    for (const problem of later) {
      if (!(await this.search(problem.source, options, results))) {
        addResult(results, unknownResult(problem, 'memory'), options);
      }
    }
    return results;
  }

  /** How the text is understood, with its errors and hints. It does not wait for a search. */
  async describe(text: Input, options: Settings & Cancellable = {}): Promise<Description> {
    return JSON.parse(await this.read('describe', text, options)) as Description;
  }

  /** The same for the formulas of a workspace, one on each row, which are read in one dialect. */
  async describeFormulas(
    rows: Input,
    options: Settings & Cancellable = {},
  ): Promise<FormulaDescriptions> {
    return JSON.parse(await this.read('formulas', rows, options)) as FormulaDescriptions;
  }

  /** Marks a written proof, or a set of exercises. It does not wait for a search. */
  async mark(text: Input, options: MarkSettings & Cancellable = {}): Promise<Marks> {
    return JSON.parse(await this.read('mark', text, options)) as Marks;
  }

  /** The table of a class. A bad hand-in gets a note in its row. */
  async markClass(files: HandedFile[], options: ClassOptions = {}): Promise<ClassMarks> {
    const request = { kind: 'class', files, settings: settingsIn(options) } as const;
    const json = await this.runLong(request, options.signal, (report) => {
      if (report.kind === 'progress') options.onProgress?.(report.work, report.total ?? 0);
    });
    return JSON.parse(json) as ClassMarks;
  }

  /** What keeps the exercises of a set from being read or solved. */
  async cautionsOn(set: string): Promise<string[]> {
    return JSON.parse(await this.read('cautions', set, {})) as string[];
  }

  /** The JSON in the fragment of a link, or '' if it is none of ours. RangeError if it is damaged. */
  openLink(fragment: string): Promise<string> {
    return this.read('link', fragment, {});
  }

  /** The text with this logic written in. A system that `isChoice` also takes the place of SDL. */
  withSettings(text: string, settings: Settings, isChoice = false): Promise<string> {
    return this.read(isChoice ? 'choice' : 'settings', text, settings);
  }

  /** Whether the evidence in a result holds for the result's own `source`. */
  async check(result: Result | Input, { signal }: Cancellable = {}): Promise<Verification> {
    const json = isInput(result) ? result : (JSON.stringify(result) ?? '');
    try {
      const reply = await this.main.run({ kind: 'check', input: bytes(json) }, signal);
      return JSON.parse(reply) as Verification;
    } catch (error) {
      if (!(error instanceof Crash)) throw error;
      return { accepted: false, message: 'The result is too large to check.' };
    }
  }

  /** Adds to `results` as they come. False if the worker ran out of memory. */
  private async search(text: Input, options: ProveOptions, results: Result[]): Promise<boolean> {
    const request = { kind: 'prove', input: bytes(text), settings: settingsIn(options) } as const;
    try {
      await this.runLong(request, options.signal, (report) => relay(report, options, results));
      return true;
    } catch (error) {
      if (error instanceof Crash) return false;
      throw error;
    }
  }

  private async runLong(...job: Parameters<Lane['run']>): Promise<string> {
    this.searches++;
    try {
      return await this.main.run(...job);
    } finally {
      this.searches--;
    }
  }

  private async read(
    kind: BriefKind,
    text: Input,
    options: Settings & Cancellable,
  ): Promise<string> {
    const request = { kind, input: bytes(text), settings: settingsIn(options) };
    const { signal } = options;
    for (let waited = 0; this.searches > 0 && waited < PATIENCE_MS; waited += 10) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    // Reading is brief, so it is cheaper to let it finish than to replace its worker.
    signal?.throwIfAborted();
    const reply = await (this.searches > 0 ? this.spare : this.main).run(request);
    signal?.throwIfAborted();
    return reply;
  }

  private async describeAfterCrash(text: Input, options: ProveOptions): Promise<Unsolved[]> {
    try {
      return (await this.describe(text, options)).problems;
    } catch (error) {
      if (!(error instanceof Crash)) throw error;
      const source = textOf(text);
      const { calculus = 'dcec' } = options;
      const system = SYSTEMS.find((name) => name === options.system) ?? 'K';
      return [{ name: '', source, calculus, system, assumptions: [] }];
    }
  }
}

type Unsolved = Pick<
  Result,
  | 'name'
  | 'source'
  | 'calculus'
  | 'system'
  | 'systems'
  | 'domains'
  | 'identity'
  | 'notation'
  | 'dialect'
  | 'assumptions'
  | 'goal'
  | 'hints'
>;

/** The result of a problem whose search was cut off from outside. */
export function unknownResult(problem: Unsolved, reason: Reason): Result {
  const { name, source, calculus, system, notation, assumptions, goal, hints } = problem;
  const described = { name, source, calculus, system, notation, assumptions, goal, hints };
  const { systems, domains, identity, dialect } = problem;
  return {
    format: 1,
    release: RELEASE,
    ...described,
    systems,
    domains,
    identity,
    dialect,
    status: 'unknown',
    reason,
    stats: { ms: 0, work: 0 },
  };
}

function relay(report: Report, options: ProveOptions, results: Result[]): void {
  if (report.kind === 'progress') {
    options.onProgress?.({ problem: results.length, work: report.work });
  } else if (report.kind === 'answer') {
    options.onAnswer?.(JSON.parse(report.json) as Answer, results.length);
  } else if (report.kind === 'interim') {
    options.onInterim?.(JSON.parse(report.json) as Result, results.length);
  } else {
    addResult(results, JSON.parse(report.json) as Result, options);
  }
}

function addResult(results: Result[], result: Result, options: ProveOptions): void {
  results.push(result);
  options.onResult?.(result, results.length - 1);
}

function isInput(value: unknown): value is Input {
  return typeof value === 'string' || value instanceof Uint8Array;
}

function textOf(input: Input): string {
  return typeof input === 'string' ? input : decode(input);
}

function bytes(text: Input): Uint8Array {
  if (!isInput(text)) throw new TypeError('The text must be a string or a Uint8Array.');
  return new TextEncoder().encode(textOf(text));
}
