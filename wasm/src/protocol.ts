// What passes between a caller and the worker that runs the WebAssembly.
import type { Calculus, ModalSystem } from './types.js';

export interface Settings {
  /** Left out, the text decides. */
  calculus?: Calculus;
  system?: ModalSystem;
  /** Seconds for each problem. The default is 10. */
  timeout?: number;
  /** Megabytes for each problem. The default is 512. */
  memory?: number;
  /** The default is 100. */
  maxAnswers?: number;
  /** A limit that falls at the same point on every run, in the units of `stats.work`. */
  maxWork?: number;
}

export type Request =
  | { kind: 'prove' | 'describe'; input: Uint8Array; settings: Settings }
  | { kind: 'check' | 'decode'; input: Uint8Array };

export type Reply =
  | { kind: 'progress'; work: number }
  | { kind: 'answer'; json: string }
  | { kind: 'result'; json: string }
  | { kind: 'done'; value: string; heapBytes: number }
  // The settings were bad. The worker is unharmed.
  | { kind: 'refused'; message: string }
  // Memory or the stack ran out. The worker must be replaced.
  | { kind: 'crashed'; message: string }
  // The prover could not be started.
  | { kind: 'failed'; message: string };

/** The first message to a worker is the compiled module, and the rest are requests. */
export type WorkerMessage = { kind: 'load'; module: WebAssembly.Module } | Request;

export interface Channel {
  send(request: Request): void;
  /** Ends the worker at once, whatever it is doing. */
  close(): void;
}

/** Starts a worker, whose replies go to `receive`. */
export type Connect = (receive: (reply: Reply) => void) => Promise<Channel>;
