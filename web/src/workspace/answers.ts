// Remembers the answers to slow questions, so that an edit asks only what it changed and undo
// asks nothing. A question that the latest round did not repeat is withdrawn.

const REMEMBERED = 1000;

interface Entry<T> {
  answer?: T | Error;
  controller: AbortController;
}

export class Answers<T> {
  private readonly entries = new Map<string, Entry<T>>();
  private readonly wanted = new Set<string>();

  constructor(private readonly onAnswer: () => void) {}

  /** The answer, or why there is none, or undefined while it is being worked out. */
  get(question: unknown, ask: (signal: AbortSignal) => Promise<T>): T | Error | undefined {
    const key = JSON.stringify(question);
    this.wanted.add(key);
    const known = this.entries.get(key);
    if (known) return known.answer;

    const entry: Entry<T> = { controller: new AbortController() };
    this.entries.set(key, entry);
    void ask(entry.controller.signal)
      .catch((error: unknown) => (error instanceof Error ? error : new Error(String(error))))
      .then((answer) => {
        entry.answer = answer;
        if (!entry.controller.signal.aborted) this.onAnswer();
      });
    return undefined;
  }

  endRound(): void {
    for (const [key, { answer, controller }] of this.entries) {
      const worthKeeping = answer !== undefined && this.entries.size <= REMEMBERED;
      if (this.wanted.has(key) || worthKeeping) continue;
      controller.abort();
      this.entries.delete(key);
    }
    this.wanted.clear();
  }

  /** So that questions that could not be put, as without a connection, are put again. */
  forgetFailures(): void {
    for (const [key, { answer }] of this.entries) {
      if (answer instanceof Error) this.entries.delete(key);
    }
  }
}
