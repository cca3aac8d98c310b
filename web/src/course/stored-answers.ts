// A student's answers as the course system keeps them: "1:", then JSON as zlib in base 64.
import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';

export const MOST_STORED_CHARACTERS = 4096;
const VERSION = '1:';

/** By the key of the exercise. */
export type Answers = Map<string, string>;

/** An exercise goes by its name, so that it keeps its answer if the teacher moves it. */
export const keysOf = (names: string[]): string[] =>
  names.map((name, i) => (name && names.indexOf(name) === i ? name : `#${i + 1}`));

export function packed(answers: Answers): string {
  const given = [...answers].filter(([, text]) => text.trim());
  const bytes = zlibSync(strToU8(JSON.stringify(given)), { level: 9 });
  return VERSION + btoa(strFromU8(bytes, true));
}

/** Throws if it is damaged. */
export function unpacked(stored: string): Answers {
  if (stored === '') return new Map();
  if (!stored.startsWith(VERSION)) throw new RangeError('It is of another version.');
  const json = strFromU8(unzlibSync(strToU8(atob(stored.slice(VERSION.length)), true)));
  return new Map(JSON.parse(json) as [string, string][]);
}
