// Colours the text word by word. One set of rules serves our notation, ShadowProver's and TPTP.
import { StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import { tagHighlighter, tags } from '@lezer/highlight';
import {
  CONNECTIVES,
  OPERATORS,
  PARTICLES,
  QUANTIFIERS,
  STATEMENTS,
  VERBS,
  type Word,
} from './vocabulary.js';

export const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
/** Before anything else, "key:" is a label. */
const KEY_HEAD = /\s*:\s*[^\s:(]+\s*(?:\([^)]*\))?\s*:/;

const lowered = (words: Word[]) => words.map(({ word }) => word.toLowerCase());
const operators = new Set(lowered(OPERATORS));
const statements = new Set([...lowered(STATEMENTS), 'fof', 'cnf', 'tff', 'qmf', 'include']);
const connectives = new Set([...lowered(QUANTIFIERS), ...CONNECTIVES]);
const lawWords = new Set([...lowered(VERBS), ...PARTICLES]);

interface State {
  isInComment: boolean;
  isInTitle: boolean;
  isInKey: boolean;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.eatSpace()) return null;
  if (state.isInTitle) {
    state.isInTitle = false;
    stream.skipToEnd();
    return 'heading';
  }
  if (state.isInKey) {
    state.isInKey = false;
    stream.skipToEnd();
    return null;
  }
  if (state.isInComment || stream.match('/*')) {
    state.isInComment = !stream.match(/.*?\*\//);
    if (state.isInComment) stream.skipToEnd();
    return 'comment';
  }
  if (stream.match(/#(?:box|dia)\b/)) return 'typeName';
  if (stream.match(/(?:[#%;]|\/\/).*/)) return 'comment';
  if (stream.match(/"(?:[^"\\]|\\.)*"/)) return 'string';
  if (stream.match(/\\[a-z]+|<=?>|<->|[-=~]>|[!|]=|\[\]|[~!&|¬∧∨→↔↪⊃∀∃□◇⊢⊨⊥⊤≠≡•⊻∴]/))
    return 'operator';
  const isAfterSpace = /^[\s{]?$/.test(stream.string.charAt(stream.pos - 1));
  if (isAfterSpace && stream.match(/:[a-z][\w-]*/)) return 'keyword';
  if (stream.match(/\d+/)) return null;
  if (stream.match(NAME)) return kindOfName(stream, state);
  stream.next();
  return null;
}

function standsAlone({ string, start, pos }: StringStream): boolean {
  return /^\s{1,2}$/.test(string.charAt(start - 1) + string.charAt(pos));
}

function kindOfName(stream: StringStream, state: State): string | null {
  const name = stream.current();
  const word = name.toLowerCase();
  const isFirst = stream.start <= stream.indentation();
  if (isFirst && word === 'title' && stream.match(/\s*:/)) {
    state.isInTitle = /\S/.test(stream.string.slice(stream.pos));
    return 'keyword';
  }
  if (isFirst && word === 'key') {
    state.isInKey = stream.match(KEY_HEAD, false) !== null;
    if (!stream.match(/\s*:/)) return null;
    return state.isInKey ? 'keyword' : 'labelName';
  }
  if (isFirst && statements.has(word)) return 'keyword';
  if (connectives.has(word)) return 'operator';
  if (isFirst && stream.match(/\s*:/)) return 'labelName';
  if (lawWords.has(word) && standsAlone(stream)) return 'keyword';
  if (/^[BKOG]$/.test(name) && stream.peek() === '(') return 'typeName';
  return operators.has(word) && stream.match(/!|(?=\()/) !== null ? 'typeName' : null;
}

const classes = tagHighlighter([
  { tag: tags.comment, class: 'comment' },
  { tag: tags.heading, class: 'title' },
  { tag: tags.keyword, class: 'keyword' },
  { tag: tags.labelName, class: 'label' },
  { tag: tags.operator, class: 'connective' },
  { tag: tags.typeName, class: 'modal' },
  { tag: tags.string, class: 'quoted' },
]);

export const highlighting = [
  StreamLanguage.define<State>({
    startState: () => ({ isInComment: false, isInTitle: false, isInKey: false }),
    token,
  }),
  syntaxHighlighting(classes),
];
