// The reader's drafts, to open or delete.
import { css, html, nothing } from 'lit';
import { studentIn, titleOfSet } from '../marking/texts.js';
import { define, emit } from '../shared/elements.js';
import { isRecord, type PageState } from '../shared/state.js';
import { count, dated } from '../shared/words.js';
import { Dialog } from './dialog.js';
import { type Draft, type Drafts, isEmpty } from './drafts.js';
import { stateBefore } from './versions.js';

const PREVIEW_LENGTH = 2000;

const styles = css`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 10px;
    padding: 8px 0;
    border-top: 1px solid var(--rule);
  }
  details {
    grid-column: 1 / -1;
  }
  details input {
    flex: 1;
  }
  pre {
    height: 9em;
    margin: 6px 0 0;
    padding: 6px;
    overflow: auto;
    background: var(--wash);
    font: 13px var(--mono);
  }
  li button.link,
  li p {
    display: block;
    max-width: 100%;
    margin: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  li p {
    font-size: 15px;
  }
`;

/** An earlier version has no draft until it is changed. */
export interface ChosenDraft {
  state: PageState;
  draft?: Draft;
}

/** Emits `draft` with a ChosenDraft. */
export class DraftsDialog extends Dialog {
  static override styles = [Dialog.styles, styles];
  protected readonly heading = 'Drafts';
  declare drafts: Drafts;

  /** A deleted draft stays listed until the dialog closes, so that it can be restored. */
  private listed: Draft[] = [];
  private readonly deleted = new Set<Draft>();
  /** For each draft whose versions are open: how many steps back the one is that is shown. */
  private readonly stepsBack = new Map<Draft, number>();

  override show(): Promise<void> {
    this.listed = this.drafts.list();
    this.deleted.clear();
    this.stepsBack.clear();
    return super.show();
  }

  private choose(chosen: ChosenDraft): void {
    this.close();
    emit(this, 'draft', chosen);
  }

  private toggle(draft: Draft): void {
    if (this.deleted.delete(draft)) {
      this.drafts.restore(draft);
    } else {
      this.deleted.add(draft);
      this.drafts.remove(draft.id);
    }
    this.requestUpdate();
  }

  protected renderBody() {
    return html`<p class="muted">
        Whatever you type is kept here, in this browser only. Safari clears it after seven days
        without a visit, so save what you need.
        ${this.listed.length === 0 ? 'There is nothing yet.' : nothing}
      </p>
      <ul>
        ${this.listed.map((draft) => this.renderEntry(draft))}
      </ul>`;
  }

  private renderEntry(draft: Draft) {
    const state = isEmpty(draft.state) ? stateBefore(draft.state, draft.earlier, 1) : draft.state;
    const { title, lastLine } = preview(state);
    const action = this.deleted.has(draft) ? 'Restore' : 'Delete';
    return html`<li>
      <div class="spacer">
        <button
          class="link"
          ?disabled=${this.deleted.has(draft)}
          @click=${() => this.choose({ state, draft })}
        >
          ${title}
        </button>
        <p class="muted">${dated(draft.saved)} · <code>${lastLine}</code></p>
      </div>
      <button class="quiet" aria-label="${action} ${title}" @click=${() => this.toggle(draft)}>
        ${action}
      </button>
      ${draft.earlier.length > 0 ? this.renderVersions(draft) : nothing}
    </li>`;
  }

  private renderVersions(draft: Draft) {
    const { earlier } = draft;
    const show = (steps: number) => {
      this.stepsBack.set(draft, steps);
      this.requestUpdate();
    };
    const steps = this.stepsBack.get(draft);
    return html`<details class="small" @toggle=${() => show(steps ?? 1)}>
      <summary>${count(earlier.length, 'earlier version')}</summary>
      ${steps ? this.renderVersion(draft, steps, show) : nothing}
    </details>`;
  }

  private renderVersion({ state, earlier }: Draft, steps: number, show: (steps: number) => void) {
    const version = stateBefore(state, earlier, steps);
    const slide = (event: Event) =>
      show(earlier.length - (event.target as HTMLInputElement).valueAsNumber);
    return html`<div class="toolbar">
        <input
          type="range"
          aria-label="Version"
          max=${earlier.length - 1}
          value=${earlier.length - 1}
          @input=${slide}
        />
        <span class="muted">${dated(earlier.at(-steps)?.saved ?? 0)}</span>
        <button @click=${() => this.choose({ state: version })}>Open this version</button>
      </div>
      <pre tabindex="0">${wholeOf(version)}</pre>`;
  }
}

function wholeOf({ text, handIn, workspace, view }: PageState): string {
  const nodes: unknown = view === 'workspace' && isRecord(workspace) && workspace.nodes;
  if (!Array.isArray(nodes)) return handIn ?? text;
  return nodes.map((node: unknown) => (isRecord(node) ? String(node.formula) : '')).join('\n');
}

function preview({ text, handIn, workspace, view }: PageState) {
  if (view === 'workspace' || text.trim() === '') {
    const named = isRecord(workspace) && typeof workspace.title === 'string' && workspace.title;
    return { title: named || 'Untitled', lastLine: 'workspace' };
  }
  if (handIn !== undefined) {
    return { title: titleOfSet(text), lastLine: `answers by ${studentIn(handIn) || 'you'}` };
  }
  const start = text.slice(0, PREVIEW_LENGTH).trim();
  const title = /^title:(.*\S)/im.exec(start)?.[1] ?? start.split('\n', 1)[0];
  return {
    title: title || 'Untitled',
    lastLine: text.trimEnd().slice(-PREVIEW_LENGTH).split('\n').at(-1),
  };
}

define('gnomon-drafts', DraftsDialog);
