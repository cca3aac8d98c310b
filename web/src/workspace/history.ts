// Undo and redo, over values that are never changed in place.

const DEPTH = 500;

export class History<T> {
  private readonly past: T[] = [];
  private future: T[] = [];
  private group?: string;

  constructor(public present: T) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Values in a row with the same `group`, such as the keystrokes of a formula, count as one. */
  record(next: T, group?: string): void {
    if (next === this.present) return;
    if (group === undefined || group !== this.group) this.past.push(this.present);
    if (this.past.length > DEPTH) this.past.shift();
    this.present = next;
    this.future = [];
    this.group = group;
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  private move(from: T[], to: T[]): void {
    const value = from.pop();
    if (value === undefined) return;
    to.push(this.present);
    this.present = value;
    this.group = undefined;
  }
}
