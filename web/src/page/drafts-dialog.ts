// The reader's drafts, to open or delete.
import { css, html, nothing } from 'lit';
import { define, emit } from '../shared/elements.js';
import { isRecord } from '../shared/state.js';
import { Dialog } from './dialog.js';
import type { Draft, Drafts } from './drafts.js';

const PREVIEW_LENGTH = 2000;

const styles = css`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 8px 0;
    border-top: 1px solid var(--rule);
  }
  li div {
    min-width: 0;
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

/** Emits `draft` with the one that was chosen. */
export class DraftsDialog extends Dialog {
  static override styles = [Dialog.styles, styles];
  protected readonly heading = 'Drafts';
  declare drafts: Drafts;

  /** A deleted draft stays listed until the dialog closes, so that it can be restored. */
  private listed: Draft[] = [];
  private readonly deleted = new Set<Draft>();

  override show(): Promise<void> {
    this.listed = this.drafts.list();
    this.deleted.clear();
    return super.show();
  }

  private choose(draft: Draft): void {
    this.close();
    emit(this, 'draft', draft);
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
        Whatever you type is kept here, in this browser only.
        ${this.listed.length === 0 ? 'There is nothing yet.' : nothing}
      </p>
      <ul>
        ${this.listed.map((draft) => this.renderEntry(draft))}
      </ul>`;
  }

  private renderEntry(draft: Draft) {
    const { title, lastLine } = preview(draft);
    const action = this.deleted.has(draft) ? 'Restore' : 'Delete';
    const saved = new Date(draft.saved).toLocaleString([], {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return html`<li>
      <div class="spacer">
        <button
          class="link"
          ?disabled=${this.deleted.has(draft)}
          @click=${() => this.choose(draft)}
        >
          ${title}
        </button>
        <p class="muted">${saved} · <code>${lastLine}</code></p>
      </div>
      <button class="quiet" aria-label="${action} ${title}" @click=${() => this.toggle(draft)}>
        ${action}
      </button>
    </li>`;
  }
}

function preview({ state: { text, workspace, view } }: Draft) {
  if (view === 'workspace' || text.trim() === '') {
    const named = isRecord(workspace) && typeof workspace.title === 'string' && workspace.title;
    return { title: named || 'Untitled', lastLine: 'workspace' };
  }
  const start = text.slice(0, PREVIEW_LENGTH).trim();
  const title = /^title:(.*\S)/im.exec(start)?.[1] ?? start.split('\n', 1)[0];
  return {
    title: title || 'Untitled',
    lastLine: text.trimEnd().slice(-PREVIEW_LENGTH).split('\n').at(-1),
  };
}

define('gnomon-drafts', DraftsDialog);
