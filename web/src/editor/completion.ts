// Completes the notation's words and the names that the text already has.
import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from '@codemirror/autocomplete';
import { NAME } from './language.js';
import { OPERATORS, QUANTIFIERS, STATEMENTS, VERBS, type Word } from './vocabulary.js';

/** Single letters are nearly always whole names. */
const SHORTEST_PREFIX = 2;
/** Names are gathered from this far on either side of the cursor. */
const REACH = 50_000;
const PROSE = /(?:[#%;]|\/\/|^\s*(?:title|key\s*:[^:\n]*)\s*:).*/gim;

const offer = ({ word, template, meaning }: Word) =>
  snippetCompletion(template, { label: word, detail: meaning });
const inFormulas = [...OPERATORS, ...QUANTIFIERS, ...VERBS].map(offer);
const atLineStart = [...STATEMENTS.map(offer), ...inFormulas];

function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - REACH), pos);
  const typed = new RegExp(`${NAME.source}$`, 'u').exec(before.slice(-100))?.[0] ?? '';
  if (before.search(PROSE) >= 0 || (typed.length < SHORTEST_PREFIX && !explicit)) return null;

  const words = before.trim() === typed ? atLineStart : inFormulas;
  const around = state.sliceDoc(Math.max(0, pos - REACH), pos + REACH).replace(PROSE, '');
  const names = new Set(around.match(new RegExp(NAME, 'gu')));
  for (const { label } of atLineStart) names.delete(label);
  names.delete(typed);
  const options = [...words, ...[...names].map((label) => ({ label, boost: 1 }))].filter(
    ({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()),
  );
  return { from: pos - typed.length, options };
}

/** Nothing is selected at first, so that Enter still ends the line. */
export const completion = autocompletion({
  override: [complete],
  icons: false,
  selectOnOpen: false,
  interactionDelay: 0,
});
