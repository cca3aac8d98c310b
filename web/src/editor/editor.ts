// The editor and its palette of symbols. CodeMirror is as large as the rest of the page, so it comes
// after the first proof, or as soon as the reader turns to the text. A plain box stands in till then.
import { html, LitElement, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Diagnostic, Span } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { define, emit } from '../shared/elements.js';
import { editorStyles } from './editor-styles.js';
import type { TextView } from './text-view.js';
import { type Key, PALETTE } from './vocabulary.js';

export interface Remark extends Diagnostic {
  severity: 'error' | 'warning';
}

const LONGEST_STAND_IN = 100_000;

/** Emits `text-change` with the new text. */
export class Editor extends LitElement {
  static override styles = [shared, editorStyles];
  static override properties = {
    text: { attribute: false },
    remarks: { attribute: false },
    givesWay: { attribute: false },
    focusedKey: { state: true },
    view: { state: true },
    hasFailed: { state: true },
  };
  /** A text that was not typed here starts a new history of undo. */
  declare text: string;
  declare remarks: Remark[];
  /** Whether a proof is awaited, which CodeMirror should not hold up. */
  declare givesWay?: boolean;
  declare private focusedKey: number;
  declare private view?: TextView;
  declare private hasFailed?: boolean;

  private loading?: Promise<void>;
  /** The last text that was given, and the one in the view, which typing changes first. */
  private given?: string;
  private shown?: string;
  private marked?: Remark[];

  constructor() {
    super();
    this.text = '';
    this.remarks = [];
    this.focusedKey = 0;
  }

  private get standIn(): HTMLTextAreaElement | null {
    return this.renderRoot.querySelector('textarea');
  }

  override focus(): void {
    (this.view ?? this.standIn)?.focus();
  }

  select(span: Span): void {
    this.withView((view) => view.select(span));
  }

  replaceText(text: string, { takesFocus = true } = {}): void {
    if (this.view) this.view.replaceText(text);
    else emit(this, 'text-change', text);
    if (takesFocus) this.focus();
  }

  reveal(line: number): void {
    this.withView((view) => view.reveal(line));
  }

  private withView(action: (view: TextView) => void): void {
    if (this.view) action(this.view);
    else void this.load().then(() => this.view && action(this.view));
  }

  private load(): Promise<void> {
    const onChange = (text: string) => emit(this, 'text-change', (this.shown = text));
    return (this.loading ??= Promise.all([import('./text-view.js'), this.updateComplete]).then(
      ([{ TextView }]) => {
        const root = this.renderRoot as ShadowRoot;
        this.view = new TextView(root.querySelector('.text') as Element, root, onChange);
        this.bringUpToDate(this.view);
        const { standIn } = this;
        if (standIn && standIn === root.activeElement) {
          this.view.selectBetween(standIn.selectionStart, standIn.selectionEnd);
        }
      },
      () => void (this.hasFailed = true),
    ));
  }

  private bringUpToDate(view: TextView): void {
    if (this.text !== this.given && this.text !== this.shown) {
      this.shown = this.text;
      this.marked = undefined;
      view.open(this.text);
    }
    this.given = this.text;
    if (this.remarks !== this.marked) view.mark((this.marked = this.remarks));
  }

  protected override updated(): void {
    if (this.view) this.bringUpToDate(this.view);
    else if (!this.givesWay) void this.load();
  }

  /** The palette is one stop for Tab, and the arrow keys move within it. */
  private onPaletteKey(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    this.focusedKey = (this.focusedKey + by + PALETTE.length) % PALETTE.length;
    this.renderRoot.querySelectorAll<HTMLElement>('.palette button')[this.focusedKey]?.focus();
  }

  private renderStandIn() {
    const fault = html`<p class="note bad" role="alert">
      The editor could not be downloaded. Reload the page.
    </p>`;
    const shown = this.text.slice(0, LONGEST_STAND_IN);
    const onInput = () => emit(this, 'text-change', this.standIn?.value);
    return html`${this.hasFailed ? fault : nothing}<textarea
        class="stand-in"
        aria-label="Plain text of the problem"
        spellcheck="false"
        autocapitalize="off"
        rows=${shown.split('\n').length + 1}
        ?readonly=${shown !== this.text}
        .value=${live(shown)}
        @focus=${() => this.load()}
        @input=${onInput}
      ></textarea>`;
  }

  protected override render() {
    const button = (key: Key, position: number) =>
      html`<button
        class="quiet ${/\w/.test(key.sign) ? 'letter' : ''}"
        aria-label="Insert ${key.sign}, ${key.name}"
        title="${key.name}: type ${key.typed}"
        tabindex=${position === this.focusedKey ? 0 : -1}
        @click=${() => this.withView((view) => view.insert(key.template))}
      >
        ${key.sign}
      </button>`;
    return html`<div class="frame">
      <div class="text"></div>
      ${this.view ? nothing : this.renderStandIn()}
      <div class="palette" role="toolbar" aria-label="Symbols" @keydown=${this.onPaletteKey}>
        ${PALETTE.map(button)}
      </div>
    </div>`;
  }
}

define('gnomon-editor', Editor);
