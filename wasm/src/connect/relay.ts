// Runs the prover in a hidden frame of the site's own origin, for pages that may not read the
// site's files. Each message port that the frame is handed becomes a channel to one worker.
import type { Connect, Reply, Request } from '../protocol.js';

const HELLO = 'gnomon:relay';
/** How long a frame that has loaded may stay silent before it is taken to be an error page. */
const SILENCE_MS = 5000;

/** The side of the page that wants a prover. */
export async function connectThroughRelay(address: URL): Promise<Connect> {
  const relay = await openFrame(address);
  return (receive) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (event: MessageEvent<Reply>) => receive(event.data);
    relay.postMessage(HELLO, address.origin, [port2]);
    return Promise.resolve({
      send: (request) => port1.postMessage(request),
      close: () => port1.postMessage('close'),
    });
  };
}

function openFrame(address: URL): Promise<Window> {
  const frame = document.createElement('iframe');
  frame.title = 'Gnomon’s prover';
  frame.style.setProperty('display', 'none', 'important');
  frame.src = address.href;
  return new Promise((resolve, reject) => {
    let answered = false;
    addEventListener('message', (event) => {
      if (event.source !== frame.contentWindow || event.origin !== address.origin) return;
      answered = true;
      if (frame.contentWindow) resolve(frame.contentWindow);
    });
    const giveUp = () => {
      if (answered) return;
      frame.remove();
      reject(new Error(`The prover could not be loaded from ${address.origin}.`));
    };
    frame.addEventListener('load', () => setTimeout(giveUp, SILENCE_MS));
    document.documentElement.append(frame);
  });
}

/** The side of the frame. It holds no secrets, so it serves whichever page framed it. */
export function serveRelay(connect: Connect): void {
  addEventListener('message', (event) => {
    const [port] = event.ports;
    if (event.source === parent && event.data === HELLO && port) void bridge(port, connect);
  });
  parent.postMessage(HELLO, '*');
}

async function bridge(port: MessagePort, connect: Connect): Promise<void> {
  const send = (reply: Reply) => port.postMessage(reply);
  try {
    const channel = await connect(send);
    port.onmessage = ({ data }: MessageEvent<Request | 'close'>) =>
      data === 'close' ? channel.close() : channel.send(data);
  } catch (error) {
    send({ kind: 'failed', message: error instanceof Error ? error.message : String(error) });
  }
}
