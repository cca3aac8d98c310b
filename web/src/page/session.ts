// The page's state, and its two copies: the address and the draft.
//
// An entry of the browser's history is either a link, which is a fixed state, or has no fragment
// and names a draft, which is whatever was last typed. Typing moves from the first kind to the
// second, and Prove turns it back into a link. So the address is never out of date.
import { mayKeepSolutionsBack } from '../marking/texts.js';
import { encodeLink, pageAddress } from '../shared/link.js';
import { stateInLink, upToDate } from '../shared/opening.js';
import { isRecord, type PageState, stateOf } from '../shared/state.js';
import { messageOf } from '../shared/words.js';
import { type Draft, Drafts, hasSameWork, isEmpty } from './drafts.js';
import { changeBetween } from './versions.js';

const SAVE_AFTER_MS = 200;
/** Safari refuses more than a hundred changes of address in ten seconds. */
const ADDRESS_AFTER_MS = 150;
/** A longer text would make a slow and useless address. Share still gives its link. */
const LONGEST_IN_ADDRESS = 200_000;

export interface SessionListener {
  changed(): void;
  /** The state is another one altogether. */
  opened(): void;
  /** There is a `retry` if the connection was at fault. */
  failed(message: string, retry?: () => void): void;
}

export class Session {
  readonly drafts = new Drafts(isReload() ? currentEntry().owner : undefined);
  state = stateOf('');
  /** Whether the page is still waiting for the prover to read its first link. */
  isOpening = location.hash !== '';

  private draft?: Draft;
  /** The answers that came in a link or a file. The reader's own stay out of the address. */
  private givenHandIn?: string;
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
    if (isWholesale(this.state.text, fields.text)) this.replace({ handIn: undefined, ...fields });
    else this.keep(fields);
  }

  /** Other work altogether. What was there stays in its draft, and Back returns to it. */
  replace(fields: Partial<PageState>): void {
    this.saveNow();
    this.draft = undefined;
    this.isTyping = false;
    this.keep(fields);
  }

  /** Work that another draft has. It needs none of its own until it is changed. */
  recall(fields: Partial<PageState>): void {
    this.state = { ...this.state, ...fields };
    this.listener.changed();
  }

  /** A change to how it is seen or solved. */
  adjust(fields: Partial<PageState>): void {
    const isOtherView = 'view' in fields && fields.view !== this.state.view;
    if (isOtherView) this.leaveEntry();
    this.change(fields);
    if (this.drafts.owns(this.draft)) this.saveSoon();
    if (!this.isTyping || !this.drafts.owns(this.draft))
      this.addressTimer = window.setTimeout(() => this.writeAddress(), ADDRESS_AFTER_MS);
  }

  /** Makes the present state a link, which Back will return to. */
  writeAddress(): void {
    this.saveNow();
    if (this.state.text.length > LONGEST_IN_ADDRESS) return;
    if (mayKeepSolutionsBack(this.state.text)) return this.keep({});
    const { changes, state } = this;
    const handIn = this.draft ? undefined : this.givenHandIn;
    this.isTyping = false;
    void encodeLink({ ...state, handIn }).then((fragment) => {
      if (changes === this.changes) this.writeEntry('replaceState', fragment);
    });
  }

  saveNow(): void {
    if (this.saveTimer !== undefined) this.save();
  }

  private keep(fields: Partial<PageState>): void {
    this.change(fields);
    if (this.isTyping && this.drafts.owns(this.draft)) return this.saveSoon();
    this.isTyping = false;
    this.save();
    this.writeEntry('pushState', '');
    this.isTyping = true;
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
    this.givenHandIn = draft ? undefined : state.handIn;
    this.isTyping = this.isOpening = false;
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
    const entry = { draft: this.draft?.id, view: this.state.view, owner: this.drafts.owner };
    try {
      history[method](entry, '', pageAddress() + fragment);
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
      const linked = await stateInLink(location.hash);
      const draft = this.draftOfEntry(linked, isFirst);
      const state = await this.stateOfEntry(linked, draft);
      if (changes !== this.changes) return;
      this.load(state, draft);
      this.isTyping = !linked && !!draft;
      if (draft) this.writeEntry('replaceState', linked ? location.hash : '');
    } catch (error) {
      this.isOpening = false;
      const retry = () => void this.followAddress(isFirst);
      this.listener.failed(messageOf(error), error instanceof RangeError ? undefined : retry);
    }
  }

  /** Typing goes on in the draft of a link's entry, unless that has moved on since. */
  private draftOfEntry(linked: PageState | undefined, isFirst: boolean): Draft | undefined {
    const { id } = currentEntry();
    if (id === undefined) {
      return isFirst && !linked
        ? this.drafts.list().find(({ state }) => !isEmpty(state))
        : undefined;
    }
    const draft = this.drafts.get(id);
    return draft && (!linked || isLinkTo(draft.state, linked)) ? draft : undefined;
  }

  private async stateOfEntry(linked?: PageState, draft?: Draft): Promise<PageState> {
    if (linked) return { ...linked, handIn: linked.handIn ?? draft?.state.handIn };
    const { id, view } = currentEntry();
    if (!draft) return id === undefined ? this.welcome : { ...stateOf(''), view };
    return upToDate(id === undefined ? draft.state : { ...draft.state, view });
  }
}

/** Most of the text went at one stroke, as it does when another is pasted over it. */
function isWholesale(before: string, after = before): boolean {
  const { old } = changeBetween(before, after);
  return old.trim().length > 1 && 2 * old.length > before.length;
}

/** The address leaves the reader's answers out. */
const isLinkTo = (state: PageState, linked: PageState): boolean =>
  hasSameWork(state, { ...linked, handIn: state.handIn });

function isReload(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload';
}

function currentEntry(): { id?: string; view?: PageState['view']; owner?: string } {
  const entry: unknown = history.state;
  if (!isRecord(entry) || typeof entry.draft !== 'string') return {};
  return {
    id: entry.draft,
    view: entry.view === 'workspace' ? entry.view : undefined,
    owner: typeof entry.owner === 'string' ? entry.owner : undefined,
  };
}
