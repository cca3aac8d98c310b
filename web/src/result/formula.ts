// Sets the prover's formulas as a book would: modal operators bold, variables and times italic,
// and a name's number as a subscript. It looks at single words only, and parses nothing.
import { html, type TemplateResult } from 'lit';

/** Past this length a formula is not read but skimmed, and one text node is much cheaper. */
const LONGEST_TYPESET = 2000;

const OPERATORS = new Set(
  'B K G O Believes Knows Common Intends Perceives Desires Says Communicates Ought Goal'.split(' '),
);
const WORD = /([\p{L}_][\p{L}\p{M}\p{N}_]*)/u;
const STEM_AND_INDEX = /^(\p{L}+)(\d*)$/u;

function word(name: string, following: string): TemplateResult | string {
  if (OPERATORS.has(name) && following.startsWith('(')) return html`<b>${name}</b>`;
  const [, stem, index] = STEM_AND_INDEX.exec(name) ?? [];
  if (!stem) return name;
  const set = stem.length === 1 ? html`<i>${stem}</i>` : stem;
  return index ? html`${set}<sub>${index}</sub>` : set;
}

/** Needs the shared styles. The text content stays exactly `text`. */
export function formula(text: string): TemplateResult {
  const parts = text.length > LONGEST_TYPESET ? [text] : text.split(WORD);
  const set = parts.map((part, i) => (i % 2 === 1 ? word(part, parts[i + 1] ?? '') : part));
  return html`<span class="formula">${set}</span>`;
}

/**
 * A sentence with formulas in it. Of single letters only times and worlds are set apart, since "a"
 * and "I" are also words. Each of `labels` is italic where it first stands.
 */
export function prose(text: string, labels: string[] = []): (TemplateResult | string)[] {
  const unseen = new Set(labels);
  const parts = text.length > LONGEST_TYPESET ? [text] : text.split(WORD);
  return parts.map((part, i) => {
    if (i % 2 === 0) return part;
    if (unseen.delete(part)) return html`<em>${part}</em>`;
    return /^[tw]\d+$/.test(part) ? html`<span class="formula">${word(part, '')}</span>` : part;
  });
}
