// One press of Prove: the results so far, and how the search is going.
import { unknownResult } from '../../../wasm/src/prover.js';
import type { Answer, ProblemDescription, Result } from '../../../wasm/src/types.js';
import { prover } from '../prover.js';
import type { PageState } from '../shared/state.js';
import { messageOf } from '../shared/words.js';

/** A file of many problems gives results much faster than they can be drawn. */
const BETWEEN_REPORTS_MS = 50;

export class Run {
  readonly results: Result[] = [];
  state: 'searching' | 'stopped' | 'done' = 'searching';
  /** Why the prover itself could not work. */
  fault?: string;
  /** These four are of the problem that is being searched. */
  interim?: Result;
  answers: Answer[] = [];
  work = 0;
  private started = performance.now();

  private timer?: number;
  private readonly search = new AbortController();

  constructor(
    readonly input: Pick<PageState, 'text' | 'settings'>,
    private readonly changed: () => void,
  ) {
    void this.solve();
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** Nothing has been heard of the search yet. */
  get isAwaited(): boolean {
    return this.state === 'searching' && this.results.length === 0 && this.work === 0;
  }

  isFor({ text }: PageState): boolean {
    return text === this.input.text;
  }

  stop(): void {
    if (this.state !== 'searching') return;
    this.state = 'stopped';
    this.search.abort();
    this.changed();
  }

  /** The result of a problem, or as much of one as there is: the answers or plans so far. */
  resultOf(position: number, problem: ProblemDescription | undefined): Result | undefined {
    const result = this.results[position];
    if (result || !problem) return result;
    if (position === this.results.length && this.interim) return this.interim;
    const hasAnswers = position === this.results.length && this.answers.length > 0;
    if (hasAnswers) return { ...unknownResult(problem, 'stopped'), answers: this.answers };
    return this.state === 'stopped' ? unknownResult(problem, 'stopped') : undefined;
  }

  private async solve(): Promise<void> {
    try {
      await prover.prove(this.input.text, {
        ...this.input.settings,
        fitch: true,
        table: true,
        signal: this.search.signal,
        onProgress: ({ work }) => {
          this.work = work;
          this.reportSoon();
        },
        onAnswer: (answer) => {
          this.answers = [...this.answers, answer];
          this.reportSoon();
        },
        onInterim: (result) => {
          this.interim = result;
          this.reportSoon();
        },
        onResult: (result) => this.add(result),
      });
    } catch (error) {
      if (this.search.signal.aborted) return;
      this.fault = messageOf(error);
    }
    this.state = 'done';
    this.changed();
  }

  private add(result: Result): void {
    // A worker that ran out of memory gives no answers, but what it had sent still stands.
    const kept =
      this.interim && result.reason === 'memory' && !result.dilemma
        ? { ...this.interim, reason: result.reason }
        : result;
    const hasLostAnswers = !result.answers && this.answers.length > 0;
    this.results.push(hasLostAnswers ? { ...result, answers: this.answers } : kept);
    this.interim = undefined;
    this.answers = [];
    this.work = 0;
    this.started = performance.now();
    this.reportSoon();
  }

  private reportSoon(): void {
    this.timer ??= window.setTimeout(() => {
      this.timer = undefined;
      this.changed();
    }, BETWEEN_REPORTS_MS);
  }
}
