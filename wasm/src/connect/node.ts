// Loads the prover under Node, into a thread that holds the process open only while it works.
// The thread's script and the WebAssembly are inside the modules, since a bundler would leave files behind.
import { Worker } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import workerScript from '#node-worker';
import type { Connect, Reply, WorkerMessage } from '../protocol.js';
import { once } from './once.js';

const compile = once(async () => {
  const packed = Buffer.from((await import('#wasm-gzip')).default, 'base64');
  return WebAssembly.compile(new Uint8Array(gunzipSync(new Uint8Array(packed))));
});

export const connect: Connect = async (receive) => {
  const module = await compile();
  // The process's own flags, such as --input-type, may make no sense in a thread.
  const worker = new Worker(workerScript, { eval: true, execArgv: [] });
  worker.on('message', (reply: Reply) => {
    if (reply.kind === 'done' || reply.kind === 'refused') worker.unref();
    receive(reply);
  });
  worker.on('error', (error: NodeJS.ErrnoException) => {
    const kind = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'crashed' : 'failed';
    receive({ kind, message: error.message });
  });
  worker.unref();
  worker.postMessage({ kind: 'load', module } satisfies WorkerMessage);
  return {
    send(request) {
      worker.ref();
      worker.postMessage(request);
    },
    close: () => void worker.terminate(),
  };
};
