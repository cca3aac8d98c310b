// What the reader has typed, kept in this browser. A draft belongs to the tab that began it. Any
// other tab that changes it gets a draft of its own.
import { isRecord, type PageState, stateFrom } from '../shared/state.js';
import { readStored, storedKeys, writeStored } from '../shared/storage.js';
import { changeBetween, isVersion, undone, type Version, workOf } from './versions.js';

const FORMAT = 1;
const PREFIX = 'draft.';
/** What was typed over sooner than this is no version. */
const SHORTEST_STAY_MS = 500;

export interface Draft {
  id: string;
  /** When its work was last changed, in milliseconds. */
  saved: number;
  state: PageState;
  owner?: string;
  earlier: Version[];
}

export class Drafts {
  /** Those that storage refused. They last as long as the page. */
  private readonly unstored = new Map<string, Draft>();

  constructor(readonly owner = newId()) {}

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

  owns(draft?: Draft): boolean {
    return draft?.owner === this.owner;
  }

  /** Writes over `previous` if that is ours, and begins a draft otherwise. */
  save(state: PageState, previous?: Draft): Draft {
    const stored = previous && this.get(previous.id);
    // A browser may give a duplicated tab the name of its original.
    const hasMovedOn = previous && stored && !hasSameWork(stored.state, previous.state);
    const draft =
      previous && this.owns(previous) && !hasMovedOn
        ? continued(previous, state)
        : { id: newId(), saved: Date.now(), state, owner: this.owner, earlier: [] };
    if (isEmpty(state) && draft.earlier.length === 0) this.remove(draft.id);
    else this.restore(draft);
    return draft;
  }

  restore(draft: Draft): void {
    const { id, ...fields } = draft;
    if (writeStored(PREFIX + id, { version: FORMAT, ...fields })) this.unstored.delete(id);
    else this.unstored.set(id, draft);
  }

  remove(id: string): void {
    this.unstored.delete(id);
    writeStored(PREFIX + id, undefined);
  }
}

export const isEmpty = ({ text, workspace }: PageState): boolean =>
  text.trim() === '' && workspace === undefined;

export const hasSameWork = (one: PageState, other: PageState): boolean =>
  one.text === other.text &&
  one.handIn === other.handIn &&
  JSON.stringify(one.workspace) === JSON.stringify(other.workspace);

function continued(draft: Draft, state: PageState): Draft {
  const [before, after] = [workOf(draft.state), workOf(state)];
  if (before === after) return { ...draft, state };
  const saved = Date.now();
  const earlier = [...draft.earlier];
  if (saved - draft.saved >= SHORTEST_STAY_MS && !isEmpty(draft.state)) {
    earlier.push({ ...changeBetween(before, after), saved: draft.saved });
  } else {
    // The last version must now be reached from the new work.
    const last = earlier.pop();
    if (last) earlier.push({ ...last, ...changeBetween(undone(before, last), after) });
  }
  return { ...draft, saved, state, earlier };
}

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function draftFrom(id: string, value: unknown): Draft | undefined {
  if (!isRecord(value) || value.version !== FORMAT || typeof value.saved !== 'number') return;
  const { saved, owner, earlier } = value;
  const state = stateFrom(value.state);
  return (
    state && {
      id,
      saved,
      state,
      ...(typeof owner === 'string' && { owner }),
      earlier: Array.isArray(earlier) && earlier.every(isVersion) ? earlier : [],
    }
  );
}
