// The editor and its palette of symbols.
import {
  acceptCompletion,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
  snippet,
} from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { html, LitElement, type PropertyValues } from 'lit';
import type { Diagnostic, Span } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { define, emit } from '../shared/elements.js';
import { completion } from './completion.js';
import { editorStyles } from './editor-styles.js';
import { highlighting } from './language.js';
import { type Key, PALETTE } from './vocabulary.js';

export interface Remark extends Diagnostic {
  severity: 'error' | 'warning';
}

const PLACEHOLDER = 'One assumption to a line, then the conclusion:\np -> q\np\nprove q';

/** Emits `text-change` with the new text. */
export class Editor extends LitElement {
  static override styles = [shared, editorStyles];
  static override properties = {
    text: { attribute: false },
    remarks: { attribute: false },
    focusedKey: { state: true },
  };
  /** A text that was not typed here starts a new history of undo. */
  declare text: string;
  declare remarks: Remark[];
  declare private focusedKey: number;

  private view?: EditorView;
  private shown?: string;
  private marked?: Remark[];

  constructor() {
    super();
    this.text = '';
    this.remarks = [];
    this.focusedKey = 0;
  }

  override focus(): void {
    this.view?.focus();
  }

  select(span: Span): void {
    if (!this.view) return;
    const { from, to } = rangeOf(this.view.state.doc, span);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  replaceText(text: string, { takesFocus = true } = {}): void {
    if (!this.view) return;
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
    if (takesFocus) this.view.focus();
  }

  reveal(line: number): void {
    if (!this.view) return;
    const position = offsetOf(this.view.state.doc, line, 1);
    this.view.dispatch({ effects: EditorView.scrollIntoView(position, { y: 'start' }) });
  }

  protected override updated(changed: PropertyValues): void {
    const parent = this.renderRoot.querySelector('.text') ?? undefined;
    this.view ??= new EditorView({ parent, root: this.shadowRoot ?? undefined });
    if (changed.has('text') && this.text !== this.shown) {
      this.shown = this.text;
      this.marked = undefined;
      this.view.setState(this.stateFor(this.text));
    }
    if (this.remarks === this.marked) return;
    this.marked = this.remarks;
    const { state } = this.view;
    const marks = this.remarks.map((remark) => ({ ...remark, ...rangeOf(state.doc, remark) }));
    this.view.dispatch(setDiagnostics(state, marks));
  }

  private stateFor(doc: string): EditorState {
    const extensions = [
      lineNumbers(),
      history(),
      bracketMatching(),
      highlighting,
      Prec.highest(keymap.of([{ key: 'Tab', run: completeWord }])),
      completion,
      placeholder(PLACEHOLDER),
      keymap.of([...standardKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      scrollsAlone,
      EditorView.contentAttributes.of({ 'aria-label': 'Problem text', tabindex: '0' }),
      EditorView.domEventHandlers({
        // A dropped file is opened by the page, whatever its encoding.
        drop: (event) => !!event.dataTransfer?.files.length,
        beforeinput: typeOverSelection,
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        this.shown = state.doc.toString();
        emit(this, 'text-change', this.shown);
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  private insert({ template }: Key): void {
    if (!this.view) return;
    const { state } = this.view;
    const { from, to } = state.selection.main;
    const isAfterSpace = state.sliceDoc(Math.max(0, from - 1), from).trim() === '';
    const text = isAfterSpace ? template.trimStart() : template;
    // The empty field at the end is where the cursor goes once any blanks are filled.
    snippet(text + '${}')(this.view, null, from, to);
    this.view.focus();
  }

  /** The palette is one stop for Tab, and the arrow keys move within it. */
  private onPaletteKey(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    this.focusedKey = (this.focusedKey + by + PALETTE.length) % PALETTE.length;
    this.renderRoot.querySelectorAll<HTMLElement>('.palette button')[this.focusedKey]?.focus();
  }

  protected override render() {
    const button = (key: Key, position: number) =>
      html`<button
        class="quiet ${/\w/.test(key.sign) ? 'letter' : ''}"
        aria-label="Insert ${key.sign}, ${key.name}"
        title="${key.name}: type ${key.typed}"
        tabindex=${position === this.focusedKey ? 0 : -1}
        @click=${() => this.insert(key)}
      >
        ${key.sign}
      </button>`;
    return html`<div class="frame">
      <div class="text"></div>
      <div class="palette" role="toolbar" aria-label="Symbols" @keydown=${this.onPaletteKey}>
        ${PALETTE.map(button)}
      </div>
    </div>`;
  }
}

/** Revealing a line scrolls the editor, and not the page around it. */
const scrollsAlone = EditorView.scrollHandler.of((view, { head }, { y }) => {
  if (y === 'start') view.scrollDOM.scrollTop = view.lineBlockAt(head).top;
  return y === 'start';
});

/** Left to itself, Chromium carries the old colours over in a style that a strict policy refuses. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), {
    userEvent: 'input.type',
    scrollIntoView: true,
  });
  return true;
}

/** With no list open, Tab is left to move the focus. */
function completeWord(view: EditorView): boolean {
  if (completionStatus(view.state) !== 'active') return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

function rangeOf(doc: Text, span: Span): { from: number; to: number } {
  const from = offsetOf(doc, span.line, span.column);
  return { from, to: Math.max(from, offsetOf(doc, span.end_line, span.end_column)) };
}

/** The prover counts code points, and the editor counts UTF-16 units. */
function offsetOf(doc: Text, line: number, column: number): number {
  if (line > doc.lines) return doc.length;
  const { from, text } = doc.line(Math.max(1, line));
  let offset = 0;
  for (let passed = 1; passed < column && offset < text.length; passed++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return from + offset;
}

define('gnomon-editor', Editor);
