// The script of a worker thread under Node.
import { parentPort } from 'node:worker_threads';
import { startEngine } from './engine.js';

parentPort?.on(
  'message',
  startEngine((reply) => parentPort?.postMessage(reply)),
);
