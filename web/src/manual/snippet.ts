// The stretch of a section that best shows why it was found.
import { termOf, WORD } from './terms.js';

const LENGTH = 200;
const BEFORE_MATCH = 50;

export interface Piece {
  text: string;
  isMatch?: boolean;
}

interface Match {
  start: number;
  end: number;
  term: string;
}

function matchesIn(text: string, terms: string[]): Match[] {
  return [...text.matchAll(WORD)]
    .map(({ 0: word, index }) => ({
      start: index,
      end: index + word.length,
      term: termOf(word),
    }))
    .filter(({ term }) => terms.includes(term));
}

const within = (matches: Match[], from: number, to: number) =>
  matches.filter(({ start, end }) => start >= from && end <= to);

/** The first place that the most different terms follow closely. */
function bestPlace(matches: Match[]): number {
  const varieties = matches.map(({ start }) => {
    const near = within(matches, start, start + LENGTH - BEFORE_MATCH);
    return new Set(near.map(({ term }) => term)).size;
  });
  return matches[varieties.indexOf(Math.max(...varieties))]?.start ?? 0;
}

export function snippet(text: string, terms: string[]): Piece[] {
  const matches = matchesIn(text, terms);
  const from = text.lastIndexOf(' ', bestPlace(matches) - BEFORE_MATCH) + 1;
  const space = text.indexOf(' ', from + LENGTH);
  const to = space < 0 ? text.length : space;

  const pieces: Piece[] = from > 0 ? [{ text: '… ' }] : [];
  let position = from;
  for (const { start, end } of within(matches, from, to)) {
    pieces.push({ text: text.slice(position, start) });
    pieces.push({ text: text.slice(start, end), isMatch: true });
    position = end;
  }
  pieces.push({ text: text.slice(position, to) + (to < text.length ? ' …' : '') });
  return pieces;
}
