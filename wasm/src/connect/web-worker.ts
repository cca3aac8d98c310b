// A channel to a browser's worker, however its script and its module were obtained.
import type { Channel, Reply, WorkerMessage } from '../protocol.js';

export async function channelTo(
  worker: Worker,
  compiling: Promise<WebAssembly.Module>,
  receive: (reply: Reply) => void,
): Promise<Channel> {
  const send = (message: WorkerMessage) => worker.postMessage(message);
  try {
    const [module] = await Promise.all([compiling, started(worker)]);
    send({ kind: 'load', module });
  } catch (error) {
    worker.terminate();
    throw error;
  }
  worker.onmessage = (event: MessageEvent<Reply>) => receive(event.data);
  worker.onerror = (event) => receive({ kind: 'failed', message: event.message });
  return { send, close: () => worker.terminate() };
}

/** A worker's first message says only that its script runs. */
function started(worker: Worker): Promise<unknown> {
  return new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = () => reject(new Error('The prover’s worker could not be started.'));
  });
}
