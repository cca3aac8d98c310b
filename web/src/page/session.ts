// The page's state, and its two copies: the address and the draft.
//
// An entry of the browser's history is either a link, which is a fixed state, or has no fragment
// and names a draft, which is whatever was last typed. Typing moves from the first kind to the
// second, and Prove turns it back into a link. So the address is never out of date.
import { decodeLink, encodeLink, LinkError } from '../shared/link.js';
import { isRecord, type PageState } from '../shared/state.js';
import { type Draft, Drafts, hasSameWork } from './drafts.js';

const SAVE_AFTER_MS = 200;
/** Safari refuses more than a hundred changes of address in ten seconds. */
const ADDRESS_AFTER_MS = 150;
/** A longer text would make a slow and useless address. Share still gives its link. */
const LONGEST_IN_ADDRESS = 200_000;

export const stateOf = (text: string): PageState => ({ text, settings: {}, place: {} });

export interface SessionListener {
  changed(): void;
  /** The state is another one altogether. */
  opened(): void;
  failed(message: string): void;
}

export class Session {
  readonly drafts = new Drafts();
  state = stateOf('');

  private draft?: Draft;
  /** Whether the address is of the kind that names a draft. */
  private isTyping = false;
  private saveTimer?: number;
  private addressTimer?: number;
  /** Counts changes, so that slow work on an earlier state can tell that it is late. */
  private changes = 0;

  constructor(
    private readonly listener: SessionListener,
    private readonly welcome: PageState,
  ) {}

  start(): void {
    addEventListener('popstate', () => void this.followAddress());
    addEventListener('pagehide', () => this.saveNow());
    document.addEventListener('visibilitychange', () => this.saveNow());
    addEventListener('beforeunload', (event) => {
      this.saveNow();
      if (this.drafts.hasUnstored) event.preventDefault();
    });
    void this.followAddress(true);
  }

  /** An example or an empty page. It becomes a draft only when it is changed. */
  open(state: PageState, draft?: Draft): void {
    this.load(state, draft);
    this.writeEntry('pushState', '');
    this.writeAddress();
  }

  /** A change to the reader's work. */
  edit(fields: Partial<PageState>): void {
    this.change(fields);
    if (this.isTyping && this.draft) return this.saveSoon();
    this.save();
    this.writeEntry(this.isTyping ? 'replaceState' : 'pushState', '');
    this.isTyping = true;
  }

  /** A change to how it is seen or solved. */
  adjust(fields: Partial<PageState>): void {
    const isOtherView = 'view' in fields && fields.view !== this.state.view;
    if (isOtherView) this.leaveEntry();
    this.change(fields);
    if (this.draft) this.saveSoon();
    if (!this.isTyping)
      this.addressTimer = window.setTimeout(() => this.writeAddress(), ADDRESS_AFTER_MS);
  }

  /** Makes the present state a link, which Back will return to. */
  writeAddress(): void {
    this.saveNow();
    if (this.state.text.length > LONGEST_IN_ADDRESS) return;
    const { changes } = this;
    this.isTyping = false;
    void encodeLink(this.state).then((fragment) => {
      if (changes === this.changes) this.writeEntry('replaceState', fragment);
    });
  }

  saveNow(): void {
    if (this.saveTimer !== undefined) this.save();
  }

  private leaveEntry(): void {
    this.saveNow();
    this.writeEntry('pushState', location.hash);
    this.isTyping = false;
  }

  private change(fields: Partial<PageState>): void {
    this.changes++;
    clearTimeout(this.addressTimer);
    this.state = { ...this.state, ...fields };
    this.listener.changed();
  }

  private load(state: PageState, draft?: Draft): void {
    this.saveNow();
    this.changes++;
    clearTimeout(this.addressTimer);
    this.state = state;
    this.draft = draft;
    this.isTyping = false;
    this.listener.opened();
  }

  private saveSoon(): void {
    this.saveTimer ??= window.setTimeout(() => this.save(), SAVE_AFTER_MS);
  }

  private save(): void {
    clearTimeout(this.saveTimer);
    this.saveTimer = undefined;
    const previous = this.draft;
    this.draft = this.drafts.save(this.state, previous);
    if (previous && previous.id !== this.draft.id && this.isTyping)
      this.writeEntry('replaceState', '');
    this.listener.changed();
  }

  private writeEntry(method: 'pushState' | 'replaceState', fragment: string): void {
    try {
      const address = location.href.replace(/#.*/s, '') + fragment;
      history[method]({ draft: this.draft?.id, view: this.state.view }, '', address);
    } catch {
      // Some sandboxes have no history. The page works without it.
    }
  }

  private async followAddress(isFirst = false): Promise<void> {
    // The entry has already changed, so a draft that is saved now must not be written into it.
    this.isTyping = false;
    this.saveNow();
    clearTimeout(this.addressTimer);
    const changes = ++this.changes;
    try {
      const linked = await decodeLink(location.hash);
      if (changes !== this.changes) return;
      if (linked) this.loadLink(linked);
      else this.loadDraft(isFirst);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.listener.failed(error.message);
    }
  }

  /** Typing goes on in the entry's draft, unless that has moved on since. */
  private loadLink(linked: PageState): void {
    const { id } = currentEntry();
    const draft = id === undefined ? undefined : this.drafts.get(id);
    this.load(linked, draft && hasSameWork(draft.state, linked) ? draft : undefined);
  }

  private loadDraft(isFirst: boolean): void {
    const { id, view } = currentEntry();
    if (id === undefined) {
      const latest = isFirst ? this.drafts.list()[0] : undefined;
      this.load(latest?.state ?? this.welcome, latest);
    } else {
      const draft = this.drafts.get(id);
      this.load({ ...(draft?.state ?? stateOf('')), view }, draft);
    }
    this.isTyping = !!this.draft;
    if (this.isTyping) this.writeEntry('replaceState', '');
  }
}

function currentEntry(): { id?: string; view?: PageState['view'] } {
  const entry: unknown = history.state;
  if (!isRecord(entry) || typeof entry.draft !== 'string') return {};
  return { id: entry.draft, view: entry.view === 'workspace' ? entry.view : undefined };
}
