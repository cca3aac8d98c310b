// A student's name, and her work as one link or one file.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import { shared } from '../design/styles.js';
import { copyText } from '../shared/download.js';
import { define, emit } from '../shared/elements.js';
import { encodeLink } from '../shared/link.js';
import { saveState } from '../shared/saving.js';
import type { PageState } from '../shared/state.js';

const styles = css`
  :host {
    margin-top: 22px;
    padding-top: 12px;
    border-top: 1px solid var(--rule);
  }
  .link-text {
    width: 100%;
    font: 13px var(--mono);
  }
`;

const differs = (one: unknown, other: unknown) => JSON.stringify(one) !== JSON.stringify(other);

/** Emits `name-change`. */
export class HandIn extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    state: { attribute: false, hasChanged: differs },
    student: { attribute: false },
    setName: { attribute: false },
    address: { attribute: false },
    link: { state: true },
    outcome: { state: true },
  };
  declare state: PageState;
  declare student: string;
  declare setName: string;
  /** Of the playground that a link opens. */
  declare address: string;
  declare private link?: string;
  declare private outcome?: string;

  protected override willUpdate(changed: PropertyValues): void {
    // A link that was made earlier lacks the later work.
    if (changed.has('state')) this.link = this.outcome = undefined;
  }

  private hasName(): boolean {
    if (this.student.trim()) return true;
    this.outcome = 'Write your name first.';
    this.renderRoot.querySelector('input')?.focus();
    return false;
  }

  private async copyLink(): Promise<void> {
    if (!this.hasName()) return;
    const link = this.address + (await encodeLink(this.state));
    const isCopied = await copyText(link);
    this.link = link;
    this.outcome = `${isCopied ? 'The link is copied' : 'Copy this link'}. It holds your name and your work as it is now. Send it to your teacher.`;
  }

  private save(): void {
    if (!this.hasName()) return;
    void saveState(`${this.student} ${this.setName}`, this.state, this.address);
    this.outcome = 'Send the file to your teacher. If none was saved, use the link.';
  }

  protected override render() {
    const rename = (event: Event) =>
      emit(this, 'name-change', (event.target as HTMLInputElement).value);
    const select = (event: Event) => (event.target as HTMLInputElement).select();
    return html`<div class="toolbar">
        <label
          >Your name <input autocomplete="name" .value=${live(this.student)} @input=${rename}
        /></label>
        <button class="primary" @click=${this.copyLink}>Hand in as a link</button>
        <button @click=${this.save}>Hand in as a file</button>
      </div>
      <p aria-live="polite">${this.outcome}</p>
      ${
        this.link
          ? html`<input
              class="link-text"
              readonly
              aria-label="Link to hand in"
              .value=${this.link}
              @focus=${select}
            />`
          : nothing
      }`;
  }
}

define('gnomon-hand-in', HandIn);
