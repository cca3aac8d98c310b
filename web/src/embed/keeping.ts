// Keeps a student's work in a frame or an element. It says how safe that is, beside a way to save.
import {
  html,
  type ReactiveController,
  type ReactiveControllerHost,
  type TemplateResult,
} from 'lit';
import { type Draft, Drafts } from '../page/drafts.js';
import { takeFiles } from '../shared/elements.js';
import { saveState } from '../shared/saving.js';
import type { PageState } from '../shared/state.js';
import { canStore } from '../shared/storage.js';

export class Keeper implements ReactiveController {
  readonly drafts = new Drafts();
  private draft?: Draft;
  private hasStorage?: boolean;
  /** Whether there is work that neither storage nor a file has. */
  private isAtRisk = false;
  private readonly warnOfLoss = (event: Event) => this.isAtRisk && event.preventDefault();

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('beforeunload', this.warnOfLoss);
  }

  hostDisconnected(): void {
    removeEventListener('beforeunload', this.warnOfLoss);
  }

  get isStored(): boolean {
    return (this.hasStorage ??= canStore()) && !this.drafts.hasUnstored;
  }

  /** What is kept next is other work, so the old stays in its draft. */
  leaveDraft(): void {
    this.draft = undefined;
  }

  keep(state: PageState): void {
    this.draft = this.drafts.save(state, this.draft);
    this.isAtRisk = this.drafts.hasUnstored;
  }

  /** `address` is that of the playground. */
  renderBar(state: PageState, address: string, open: (file: File) => void): TemplateResult {
    const { isStored } = this;
    const save = () => {
      this.isAtRisk = false;
      void saveState('my work', state, address);
    };
    const choose = (event: Event) =>
      (event.target as HTMLElement).parentElement?.querySelector('input')?.click();
    const onFile = (event: Event) => {
      const [file] = takeFiles(event);
      if (file) open(file);
    };
    // Safari takes what a frame stores and later drops it, which no page can detect.
    const warning = isStored
      ? 'A browser may forget work that is kept here.'
      : 'This browser will not keep your work. Save it before you leave.';
    return html`<div class="keeping toolbar small">
      <span class="sentence ${isStored ? 'muted' : 'bad'}" role=${isStored ? 'note' : 'alert'}
        >${warning}</span
      >
      <button class="quiet" @click=${save}>Save my work</button>
      <button class="quiet" @click=${choose}>Open saved work</button>
      <input type="file" hidden @change=${onFile} />
    </div>`;
  }
}
