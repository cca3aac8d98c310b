// What the Embed button opens: HTML to paste into a course page.
import { css, html, LitElement, nothing } from 'lit';
import '../course/downloads.js';
import { shared } from '../design/styles.js';
import '../marking/cautions.js';
import { forStudents } from '../marking/students-copy.js';
import { copyText } from '../shared/download.js';
import { define } from '../shared/elements.js';
import { isServedLocally } from '../shared/link.js';
import type { PageState } from '../shared/state.js';
import { type Appearance, elementSnippet, frameAddress, frameSnippet } from './snippets.js';

const LEAST_HEIGHT = 200;

const styles = css`
  h3 {
    margin-top: 14px;
  }
  p,
  label {
    font-size: 15px;
  }
  textarea {
    width: 100%;
    font: 13px / 1.45 var(--mono);
    resize: vertical;
  }
  input[type='number'] {
    width: 5.5em;
  }
  .options,
  .end {
    gap: 6px 16px;
    margin-top: 12px;
  }
`;

export class EmbedDialog extends LitElement {
  static override styles = [shared, styles];
  static override properties = { shown: { state: true }, message: { state: true } };
  declare private shown?: { state: PageState; appearance: Appearance; address: string };
  declare private message?: string;

  /** As the teacher has it. */
  private own?: PageState;

  async open(own: PageState): Promise<void> {
    const state = await forStudents(own);
    this.own = own;
    const height = state.view === 'workspace' ? 720 : 480;
    await this.show(state, { theme: '', manual: false, ...this.shown?.appearance, height });
    await this.updateComplete;
    this.renderRoot.querySelector('dialog')?.showModal();
  }

  private async show(state: PageState, appearance: Appearance): Promise<void> {
    this.shown = { state, appearance, address: await frameAddress(state, appearance) };
    this.message = undefined;
  }

  private async copy(code: string, id: string): Promise<void> {
    this.renderRoot.querySelector<HTMLTextAreaElement>(`#${id}`)?.select();
    this.message = (await copyText(code))
      ? 'Copied.'
      : 'It is selected: copy it with Ctrl+C or ⌘C.';
  }

  protected override render() {
    if (!this.shown) return nothing;
    const { state, appearance, address } = this.shown;
    const element = elementSnippet(state, appearance);
    return html`<dialog aria-labelledby="title">
      <h2 id="title">Embed in a page</h2>
      <gnomon-cautions .state=${this.own}></gnomon-cautions>
      ${
        isServedLocally()
          ? html`<p class="note warn">
              This code points to your own computer. For students, make it from a published copy.
            </p>`
          : nothing
      }
      ${this.renderChoices(appearance, (fields) => void this.show(state, { ...appearance, ...fields }))}
      <h3 class="caption">For Canvas, Moodle or any page</h3>
      ${this.renderCode('iframe', frameSnippet(address, appearance))}
      ${
        element
          ? html`<h3 class="caption">For a site that allows scripts</h3>
              ${this.renderCode('element', element)}`
          : nothing
      }
      <gnomon-set-downloads .state=${state}></gnomon-set-downloads>
      <div class="end toolbar">
        <a href=${address} target="_blank" rel="noopener">Preview the frame</a>
        <span class="spacer muted" aria-live="polite">${this.message}</span>
        <button @click=${() => this.renderRoot.querySelector('dialog')?.close()}>Close</button>
      </div>
    </dialog>`;
  }

  private renderChoices({ height, manual }: Appearance, change: (to: Partial<Appearance>) => void) {
    const input = (event: Event) => event.target as HTMLInputElement;
    return html`<div class="options toolbar">
      <label>
        Height
        <input
          type="number"
          min=${LEAST_HEIGHT}
          step="20"
          .value=${`${height}`}
          @change=${(event: Event) => change({ height: Math.max(LEAST_HEIGHT, Number(input(event).value)) })}
        />
      </label>
      <label>
        Colours
        <select @change=${(event: Event) => change({ theme: input(event).value })}>
          <option value="">The reader’s</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </select>
      </label>
      <label>
        <input
          type="checkbox"
          .checked=${manual}
          @change=${(event: Event) => change({ manual: input(event).checked })}
        />
        Wait for Prove
      </label>
    </div>`;
  }

  private renderCode(kind: string, code: string) {
    return html`
      <textarea
        id=${kind}
        aria-label="The ${kind} code"
        readonly
        rows="4"
        .value=${code}
      ></textarea>
      <button @click=${() => this.copy(code, kind)}>Copy the ${kind}</button>
    `;
  }
}

define('gnomon-embed-dialog', EmbedDialog);
