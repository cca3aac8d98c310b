// What the page's dialogs share: a title, a button that closes them, and a body that scrolls.
import {
  css,
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
} from 'lit';
import { icon } from '../design/icons.js';
import { shared } from '../design/styles.js';

const styles = css`
  dialog[open] {
    display: flex;
    flex-direction: column;
    max-height: calc(100dvh - 40px);
    padding: 0;
  }
  header {
    padding: 12px 14px 10px 24px;
    border-bottom: 1px solid var(--rule);
  }
  .body {
    padding: 14px 24px 22px;
    overflow: auto;
    outline-offset: -2px;
  }
  @media (max-width: 520px) {
    header,
    .body {
      padding-inline: 14px;
    }
  }
`;

export abstract class Dialog extends LitElement {
  static override styles: CSSResultGroup = [shared, styles];
  static override properties: PropertyDeclarations = { isOpen: { state: true } };
  declare private isOpen: boolean;

  protected abstract readonly heading: string;
  protected abstract renderBody(): unknown;

  async show(): Promise<void> {
    this.isOpen = true;
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLDialogElement>('dialog:not([open])')?.showModal();
    this.renderRoot.querySelector<HTMLElement>('[data-first]')?.focus();
  }

  protected close(): void {
    this.renderRoot.querySelector('dialog')?.close();
    this.isOpen = false;
  }

  /** Only the backdrop is the dialog itself: its children cover the rest. */
  private onPointerDown(event: Event): void {
    if (event.target === event.currentTarget) this.close();
  }

  private onClose(event: Event): void {
    this.isOpen = (event.target as HTMLDialogElement).open;
  }

  protected override render() {
    if (!this.isOpen) return nothing;
    return html`<dialog
      aria-labelledby="heading"
      @close=${this.onClose}
      @pointerdown=${this.onPointerDown}
    >
      <header class="toolbar">
        <h2 id="heading" class="spacer">${this.heading}</h2>
        <button class="quiet" aria-label="Close" @click=${this.close}>${icon('close')}</button>
      </header>
      <div class="body" tabindex="0" role="group" aria-labelledby="heading">
        ${this.renderBody()}
      </div>
    </dialog>`;
  }
}
