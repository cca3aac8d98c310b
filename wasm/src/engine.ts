// The inside of a worker: starts the WebAssembly and serves requests with it.
import load, { type Bindings, type Listener } from '#emscripten';
import type { Reply, Request, WorkerMessage } from './protocol.js';

const BETWEEN_PROGRESS_MS = 100;

type Send = (reply: Reply) => void;

/** Gives the handler for a worker's messages. */
export function startEngine(send: Send): (message: WorkerMessage) => void {
  let bindings: Promise<Bindings> | undefined;
  return (message) => {
    if (message.kind === 'load') {
      bindings = instantiate(message.module);
      // The first request hears of a failure.
      bindings.catch(() => {});
      return;
    }
    bindings?.then(
      (loaded) => serve(loaded, message, send),
      (error) => send({ kind: 'failed', message: `The prover could not start: ${String(error)}` }),
    );
  };
}

function instantiate(module: WebAssembly.Module): Promise<Bindings> {
  return new Promise((resolve, reject) => {
    load({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

function serve(bindings: Bindings, request: Request, send: Send): void {
  try {
    bindings.serve(request, listener(send));
  } catch (error) {
    // Engines differ in what they throw when the stack or the heap is full.
    send({ kind: 'crashed', message: String(error) });
  }
}

function listener(send: Send): Listener {
  let lastProgress = performance.now();
  return {
    progress(work, total) {
      if (performance.now() - lastProgress < BETWEEN_PROGRESS_MS) return;
      lastProgress = performance.now();
      send({ kind: 'progress', work, total });
    },
    answer: (json) => send({ kind: 'answer', json }),
    interim: (json) => send({ kind: 'interim', json }),
    result: (json) => send({ kind: 'result', json }),
    done: (value, heapBytes) => send({ kind: 'done', value, heapBytes }),
    refused: (message) => send({ kind: 'refused', message }),
    failed: (message) => send({ kind: 'failed', message }),
  };
}
