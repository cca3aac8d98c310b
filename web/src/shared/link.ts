// Links. The whole state is in the fragment, which browsers never send to a server:
//
//   #text=<percent-encoded problem>
//   #v1=<payload>
//
// A payload is the state's JSON, compressed as zlib, whose checksum shows a cut or a change. It is
// written in base 64 with letters and digits alone, so whatever else a mail or chat program adds
// can be dropped, and nothing in it reads as punctuation or markup. The prover reads links.
import type { PageState } from './state';

/** The prover's own limit on a text. */
export const LARGEST_TEXT_BYTES = 16 * 2 ** 20;

const ESCAPES: Record<string, string> = { Z: 'Z0', '+': 'Z1', '/': 'Z2', '=': '' };

/** Whether links to this page open on this computer alone. */
export const isServedLocally = (): boolean =>
  /^(|localhost|127\..*|\[::1\])$/.test(location.hostname);

export const pageAddress = (): string => location.href.replace(/#.*/s, '');

/** The fragment for a state, with its "#". A hand-in has its set in it, so it stands for the text. */
export async function encodeLink({ handIn, ...state }: PageState): Promise<string> {
  const json = new Blob([JSON.stringify({ ...state, text: handIn ?? state.text })]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  return `#v1=${toLetters(new Uint8Array(await packed.arrayBuffer()))}`;
}

function toLetters(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replace(/[Z+/=]/g, (character) => ESCAPES[character] ?? '');
}
