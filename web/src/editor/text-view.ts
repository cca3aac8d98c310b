// The text of the editor, in CodeMirror.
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
import type { Span } from '../../../wasm/src/types.js';
import { completion } from './completion.js';
import type { Remark } from './editor.js';
import { highlighting } from './language.js';

const PLACEHOLDER = 'One assumption to a line, then the conclusion:\np -> q\np\nprove q';

export class TextView {
  private readonly view: EditorView;

  constructor(
    parent: Element,
    root: ShadowRoot,
    private readonly onChange: (text: string) => void,
  ) {
    this.view = new EditorView({ parent, root });
  }

  /** Starts a new history of undo. */
  open(text: string): void {
    this.view.setState(this.stateFor(text));
  }

  mark(remarks: Remark[]): void {
    const { state } = this.view;
    const marks = remarks.map((remark) => ({ ...remark, ...rangeOf(state.doc, remark) }));
    this.view.dispatch(setDiagnostics(state, marks));
  }

  focus(): void {
    this.view.focus();
  }

  select(span: Span): void {
    const { from, to } = rangeOf(this.view.state.doc, span);
    this.selectBetween(from, to);
  }

  selectBetween(anchor: number, head: number): void {
    this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.view.focus();
  }

  replaceText(text: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  reveal(line: number): void {
    const position = offsetOf(this.view.state.doc, line, 1);
    this.view.dispatch({ effects: EditorView.scrollIntoView(position, { y: 'start' }) });
  }

  insert(template: string): void {
    const { state } = this.view;
    const { from, to } = state.selection.main;
    const isAfterSpace = state.sliceDoc(Math.max(0, from - 1), from).trim() === '';
    const text = isAfterSpace ? template.trimStart() : template;
    // The empty field at the end is where the cursor goes once any blanks are filled.
    snippet(text + '${}')(this.view, null, from, to);
    this.view.focus();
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
        if (docChanged) this.onChange(state.doc.toString());
      }),
    ];
    return EditorState.create({ doc, extensions });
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
