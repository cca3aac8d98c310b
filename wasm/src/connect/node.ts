// Loads the prover under Node, into a thread that holds the process open only while it works.
import { readFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import type { Connect, Reply, WorkerMessage } from '../protocol.js';
import { once } from './once.js';

const besideThisScript = (name: string) => new URL(name, import.meta.url);

const compile = once(async () =>
  WebAssembly.compile(new Uint8Array(await readFile(besideThisScript('gnomon.wasm')))),
);

export const connect: Connect = async (receive) => {
  const module = await compile();
  // The process's own flags, such as --input-type, may make no sense in a thread.
  const worker = new Worker(besideThisScript('node-worker.js'), { execArgv: [] });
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
