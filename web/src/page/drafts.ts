// What the reader has typed, kept in this browser. Each draft has a key of its own, so that
// neither a link nor a second tab can write over it.
import { isRecord, type PageState, stateFrom } from '../shared/state.js';
import { readStored, storedKeys, writeStored } from '../shared/storage.js';

const VERSION = 1;
const PREFIX = 'draft.';

export interface Draft {
  id: string;
  /** When it was last written, in milliseconds. */
  saved: number;
  state: PageState;
}

export class Drafts {
  /** Those that storage refused. They last as long as the page. */
  private readonly unstored = new Map<string, Draft>();

  get hasUnstored(): boolean {
    return this.unstored.size > 0;
  }

  get(id: string): Draft | undefined {
    return this.unstored.get(id) ?? draftFrom(id, readStored(PREFIX + id));
  }

  /** The newest first. */
  list(): Draft[] {
    const stored = storedKeys().filter((key) => key.startsWith(PREFIX));
    const ids = new Set([
      ...stored.map((key) => key.slice(PREFIX.length)),
      ...this.unstored.keys(),
    ]);
    return [...ids]
      .flatMap((id) => this.get(id) ?? [])
      .sort((one, other) => other.saved - one.saved);
  }

  /** Writes over `previous`, unless another tab has changed it since: then both are kept. */
  save(state: PageState, previous?: Draft): Draft {
    const stored = previous && this.get(previous.id);
    const isOurs = previous && (!stored || hasSameWork(stored.state, previous.state));
    const draft = { id: isOurs ? previous.id : newId(), saved: Date.now(), state };
    if (state.text.trim() === '' && state.workspace === undefined) this.remove(draft.id);
    else this.restore(draft);
    return draft;
  }

  restore(draft: Draft): void {
    const { id, saved, state } = draft;
    if (writeStored(PREFIX + id, { version: VERSION, saved, state })) this.unstored.delete(id);
    else this.unstored.set(id, draft);
  }

  remove(id: string): void {
    this.unstored.delete(id);
    writeStored(PREFIX + id, undefined);
  }
}

export function hasSameWork(one: PageState, other: PageState): boolean {
  return (
    one.text === other.text && JSON.stringify(one.workspace) === JSON.stringify(other.workspace)
  );
}

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function draftFrom(id: string, value: unknown): Draft | undefined {
  if (!isRecord(value) || value.version !== VERSION || typeof value.saved !== 'number') return;
  const state = stateFrom(value.state);
  return state && { id, saved: value.saved, state };
}
