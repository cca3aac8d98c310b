// The script of a browser's worker.
import { startEngine } from './engine.js';
import type { WorkerMessage } from './protocol.js';

const handle = startEngine((reply) => postMessage(reply));
addEventListener('message', (event: MessageEvent<WorkerMessage>) => handle(event.data));
postMessage('started');
