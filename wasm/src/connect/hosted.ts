// Loads the prover from the site's own files, for the site's pages and for the element's script
// on another site's page.
import wasmSize from '#wasm-size';
import wasmFile from '#wasm?url';
import { followDownload } from '../download.js';
import type { Connect } from '../protocol.js';
import workerFile from '../worker.ts?worker&url';
import { once } from './once.js';
import { connectThroughRelay } from './relay.js';
import { channelTo } from './web-worker.js';

const siteFolder = new URL('..', wasmFile);

/** The address of the page that opens links. */
export const playground: string | undefined = new URL('index.html', siteFolder).href;

async function download(url: string): Promise<Response> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error('The prover could not be downloaded. Check the connection.');
  return response;
}

const compile = once(async () => {
  const coming = download(wasmFile);
  void followDownload(coming, wasmSize);
  const response = await coming;
  // Compiling while downloading is allowed only when the server names the right type.
  return response.headers.get('content-type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
});

/** A worker's script must be of the page's own origin, as a copy in a blob is. */
const copyOfWorker = once(async () => {
  const script = await (await download(workerFile)).text();
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
});

/** Starts a worker in this page. */
export const connectDirectly: Connect = async (receive) => {
  const script = self.origin === siteFolder.origin ? workerFile : await copyOfWorker();
  return channelTo(new Worker(script), compile(), receive);
};

const openRelay = once(() => connectThroughRelay(new URL('relay.html', siteFolder)));
let relay: Connect | undefined;

/** Another origin's page may be refused the files, by CORS, or a worker, by its own policy. */
export const connect: Connect = async (receive) => {
  if (!relay) {
    try {
      return await connectDirectly(receive);
    } catch (error) {
      if (self.origin === siteFolder.origin) throw error;
      relay = await openRelay();
    }
  }
  return relay(receive);
};
