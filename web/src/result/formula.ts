// Sets the prover's formulas as a book would: modal operators bold, variables and times italic,
// and a name's number as a subscript.
import { html, type TemplateResult } from 'lit';

/** Past this length a formula is not read but skimmed, and one text node is much cheaper. */
const LONGEST_TYPESET = 2000;

const OPERATORS = new Set(
  'Believes Knows Common Intends Perceives Desires Says Communicates Ought Goal'.split(' '),
);
/** With any other number of arguments, these letters are ordinary predicates. */
const LETTERED = new Map(Object.entries({ B: 3, K: 3, G: 3, O: 4 }));
const WORD = /([\p{L}_][\p{L}\p{M}\p{N}_]*)/u;
const STEM_AND_INDEX = /^(\p{L}+)(\d*|[₀-₉]+)$/u;

/** Of the word that ends at `start`. */
function argumentCount(text: string, start: number): number {
  if (text[start] !== '(') return 0;
  let commas = 0;
  for (let at = start + 1, depth = 1; at < text.length && depth > 0; at++) {
    const letter = text.charAt(at);
    if ('(['.includes(letter)) depth++;
    if (')]'.includes(letter)) depth--;
    if (letter === ',' && depth === 1) commas++;
  }
  return commas + 1;
}

function isOperator(name: string, text: string, end: number): boolean {
  if (LETTERED.has(name)) return argumentCount(text, end) === LETTERED.get(name);
  return OPERATORS.has(name) && text[end] === '(';
}

function word(name: string): TemplateResult | string {
  const [, stem, index] = STEM_AND_INDEX.exec(name) ?? [];
  if (!stem) return name;
  const set = stem.length === 1 ? html`<i>${stem}</i>` : stem;
  if (!index) return set;
  return /\d/.test(index) ? html`${set}<sub>${index}</sub>` : html`${set}${index}`;
}

/** Needs the shared styles. The text content stays exactly `text`. */
export function formula(text: string): TemplateResult {
  const parts = text.length > LONGEST_TYPESET ? [text] : text.split(WORD);
  let end = 0;
  const set = parts.map((part, i) => {
    end += part.length;
    if (i % 2 === 0) return part;
    return isOperator(part, text, end) ? html`<b>${part}</b>` : word(part);
  });
  return html`<span class="formula">${set}</span>`;
}

/**
 * A sentence with formulas in it. Of single letters only elements, times and worlds are set apart, since "a"
 * and "I" are also words. Each of `labels` is italic where it first stands.
 */
export function prose(text: string, labels: string[] = []): (TemplateResult | string)[] {
  const unseen = new Set(labels);
  const parts = text.length > LONGEST_TYPESET ? [text] : text.split(WORD);
  return parts.map((part, i) => {
    if (i % 2 === 0) return part;
    if (unseen.delete(part)) return html`<em>${part}</em>`;
    return /^[etw]\d+$/.test(part) ? html`<span class="formula">${word(part)}</span>` : part;
  });
}
