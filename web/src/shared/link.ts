// Links. The whole state is in the fragment, which browsers never send to a server:
//
//   #text=<percent-encoded problem>
//   #v1=<payload>
//
// A payload is the state's JSON, compressed as zlib, whose checksum shows a cut or a change. It is
// written in base 64 with letters and digits alone, so whatever else a mail or chat program adds
// can be dropped, and nothing in it reads as punctuation or markup.
import { type PageState, stateFrom } from './state';

const VERSION = 1;
/** The prover's own limit on a text. */
export const LARGEST_TEXT_BYTES = 16 * 2 ** 20;
/** Small, so that no one piece unpacks to much more than a megabyte. */
const PIECE_BYTES = 1024;

const ESCAPES: Record<string, string> = { Z: 'Z0', '+': 'Z1', '/': 'Z2', '=': '' };
const UNESCAPES: Record<string, string> = { Z0: 'Z', Z1: '+', Z2: '/' };

/** Its message is written for the person who opened the link. */
export class LinkError extends Error {}

const cutOff = (): LinkError =>
  new LinkError(
    'This link was cut off or changed on its way here. Copy the whole address, ' +
      'or ask the sender for the problem as a file.',
  );

const tooLarge = (): LinkError =>
  new LinkError('This link unpacks to more than 16 MB, so it was not opened.');

/** Whether links to this page open on this computer alone. */
export const isServedLocally = (): boolean =>
  /^(|localhost|127\..*|\[::1\])$/.test(location.hostname);

/** The fragment for a state, with its "#". */
export async function encodeLink(state: PageState): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  return `#v${String(VERSION)}=${toLetters(new Uint8Array(await packed.arrayBuffer()))}`;
}

/** The state in a fragment, or undefined if it is not one of ours. Throws LinkError. */
export async function decodeLink(fragment: string): Promise<PageState | undefined> {
  const plain = /^#?text(?:=|%(?:25)*3D)(.*)$/is.exec(fragment);
  if (plain) return { text: plainText(plain[1] ?? ''), settings: {}, place: {} };

  const packed = /^#?v(\d+)(?:$|[=%])/.exec(fragment);
  if (!packed) return undefined;
  if (Number(packed[1]) !== VERSION) {
    throw new LinkError('This link was made by a newer Gnomon. Reload the page to update it.');
  }
  const state = stateFrom(await unpack(payloadOf(fragment)));
  if (!state) throw cutOff();
  return state;
}

function plainText(escaped: string): string {
  let text: string;
  try {
    // A "%" that starts no escape is a comment sign in a link that was written by hand.
    text = decodeURIComponent(escaped.replace(/%(?![\da-f]{2}|[\da-f]?$)/gi, '%25'));
  } catch {
    throw cutOff();
  }
  const escapedTwice = /^[\w.!~*'()%-]*$/.test(text) && /%(20|0A|25|2C|3E|7C|E2)/i.test(text);
  if (escapedTwice) return plainText(text);
  if (new Blob([text]).size > LARGEST_TEXT_BYTES) throw tooLarge();
  return text;
}

function payloadOf(fragment: string): string {
  return (
    fragment
      .replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .replace(/^#?v\d+/, '')
      // Some programs add tracking parameters even after a fragment.
      .replace(/[?&#].*/s, '')
      .replace(/[^a-z\d]/gi, '')
  );
}

function toLetters(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replace(/[Z+/=]/g, (character) => ESCAPES[character] ?? '');
}

function fromLetters(letters: string): Uint8Array<ArrayBuffer> {
  const binary = atob(letters.replace(/Z.?/g, (pair) => UNESCAPES[pair] ?? '?'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

async function unpack(letters: string): Promise<unknown> {
  try {
    const unpacked = inPieces(fromLetters(letters))
      .pipeThrough(new DecompressionStream('deflate'))
      .pipeThrough(sizeLimit());
    return JSON.parse(await textOf(unpacked));
  } catch (error) {
    throw error instanceof LinkError ? error : cutOff();
  }
}

function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let next = 0;
  return new ReadableStream({
    pull(stream) {
      if (next >= bytes.length) stream.close();
      else stream.enqueue(bytes.subarray(next, next + PIECE_BYTES));
      next += PIECE_BYTES;
    },
  });
}

function sizeLimit(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(piece, stream) {
      size += piece.length;
      if (size > LARGEST_TEXT_BYTES) throw tooLarge();
      stream.enqueue(piece);
    },
  });
}

async function textOf(bytes: ReadableStream<Uint8Array>): Promise<string> {
  const reader = bytes.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    text += decoder.decode(piece.value, { stream: true });
  }
  return text;
}
