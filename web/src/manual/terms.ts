// What counts as a word, in the manual and in a query alike.

/** Signs such as `[]` and `□` are words too, as are rules such as `->I`. A lone hyphen is not. */
export const WORD = /[\p{L}\p{N}]+|-*[\p{S}[\]&][\p{S}[\]&-]*(?:[IE]\b)?/gu;

/** "If", "not", "all" and their like are missing here, since in logic they are topics. */
const IDLE_WORDS = new Set('a an the of to in is are do does i my can what how'.split(' '));

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** Those that say what a query is about, or else all its words. */
export function keywordsOf(query: string): string[] {
  const words = wordsOf(query);
  const keywords = words.filter((word) => !IDLE_WORDS.has(word.toLowerCase()));
  return keywords.length > 0 ? keywords : words;
}

/** The form in which a word is looked up: in lower case, and roughly singular. */
export function termOf(word: string): string {
  return word
    .toLowerCase()
    .replace(/(..)ies$/, '$1y')
    .replace(/(..[^s])s$/, '$1');
}
