// From a link, a draft or a file to the state that the page works with.
import { decode } from '../../../wasm/src/encoding.js';
import { hasWork, withoutWork } from '../marking/texts.js';
import { prover } from '../prover.js';
import { LARGEST_TEXT_BYTES } from './link.js';
import { type PageState, stateFrom, stateOf } from './state.js';
import { messageOf } from './words.js';

/** UTF-16 takes two bytes for a letter, after a mark of two. The prover applies the exact limit. */
export const LARGEST_FILE_BYTES = 2 * LARGEST_TEXT_BYTES + 2;
export const TOO_LARGE = 'is larger than 16 MB';

export const isZip = (name: string): boolean => /\.zip$/i.test(name);

/** The state in a fragment, unless it is none of ours. Throws RangeError if it is damaged. */
export async function stateInLink(fragment: string): Promise<PageState | undefined> {
  if (fragment.length < 2) return undefined;
  let json: string;
  try {
    json = await prover.openLink(fragment);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const advice = messageOf(error).includes('newer')
      ? 'Reload the page to update it.'
      : 'Copy the whole address, or ask the sender for the problem as a file.';
    throw new RangeError(`${messageOf(error)} ${advice}`);
  }
  if (json === '') return undefined;
  const state = stateInJson(json);
  if (!state) throw new RangeError('This link holds no problem.');
  return upToDate(state);
}

export function stateInJson(json: string): PageState | undefined {
  try {
    return stateFrom(JSON.parse(json));
  } catch {
    return undefined;
  }
}

/** The text is the one place for the logic, and a set stands apart from the answers to it. */
export async function upToDate(state: PageState): Promise<PageState> {
  const { timeout, ...logic } = state.settings;
  const hasLogic = Object.keys(logic).length > 0;
  const text = hasLogic ? await prover.withSettings(state.text, logic) : state.text;
  const parts = hasWork(text) ? { text: withoutWork(text), handIn: text } : { text };
  return { ...state, ...parts, settings: timeout ? { timeout } : {} };
}

/** With the editor's line ends. Throws the end of a sentence about the file. */
export function textIn(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (text.length > LARGEST_TEXT_BYTES) throw new Error(TOO_LARGE);
  if (text.includes('\0') || text.startsWith('%PDF-')) throw new Error('is not plain text');
  return text.replace(/\r\n?|[\x85\u2028\u2029]/g, '\n');
}

/** Throws a message for the reader. */
export async function stateInFile(file: File): Promise<PageState> {
  let text: string;
  try {
    if (file.size > LARGEST_FILE_BYTES) throw new Error(TOO_LARGE);
    text = textIn(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    throw new Error(`“${file.name}” ${messageOf(error)}, so it was not opened.`);
  }
  // A workspace is saved as its link.
  const fragment = /^\s*[^\s#]*(#v\d+=\S*)\s*$/.exec(text)?.[1];
  return (await stateInLink(fragment ?? '')) ?? upToDate(stateOf(text));
}
