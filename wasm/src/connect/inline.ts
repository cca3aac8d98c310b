// Loads the prover from the script itself. The single file has nothing beside it, and the npm
// package then works under every bundler without being configured.
import type { Connect } from '../protocol.js';
import InlineWorker from '../worker.ts?worker&inline';
import { once } from './once.js';
import { channelTo } from './web-worker.js';

/** There is no site to go with the script. */
export const playground: string | undefined = undefined;

const compile = once(async () => {
  const binary = atob((await import('#wasm-gzip')).default);
  const packed = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
});

export const connect: Connect = (receive) => channelTo(new InlineWorker(), compile(), receive);
