// A channel to a browser's worker, however its script and its module were obtained.
import type { Channel, Reply, WorkerMessage } from '../protocol.js';

export async function channelTo(
  worker: Worker,
  module: Promise<WebAssembly.Module>,
  receive: (reply: Reply) => void,
): Promise<Channel> {
  const failure = { kind: 'failed', message: 'The prover’s worker could not be started.' } as const;
  let broken = false;
  const breakDown = () => {
    broken = true;
    receive(failure);
  };
  worker.addEventListener('message', (event: MessageEvent<Reply>) => receive(event.data));
  worker.addEventListener('error', breakDown);

  const send = (message: WorkerMessage) =>
    broken ? receive(failure) : worker.postMessage(message);
  try {
    send({ kind: 'load', module: await module });
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return { send, close: () => worker.terminate() };
}
