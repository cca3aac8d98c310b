// One worker and the queue of requests for it. A search cannot be interrupted without shared
// memory, so stopping one ends its worker, and the next request starts another.
import type { Channel, Connect, Reply, Request } from './protocol.js';

/** WebAssembly memory never shrinks: a worker that grew past this is replaced. */
const LARGEST_IDLE_HEAP = 128 << 20;
/** A search is slow by its work, and not by the clock: in a new worker, any search takes a while. */
const MOST_QUICK_WORK = 1_000_000;

export type Report = Extract<Reply, { kind: 'progress' | 'answer' | 'interim' | 'result' }>;

/** The worker ran out of memory or of stack. */
export class Crash extends Error {}

interface Job {
  request: Request;
  report?: (report: Report) => void;
  resolve: (value: string) => void;
  reject: (reason: unknown) => void;
  isSlow?: boolean;
}

export class Lane {
  private running?: Job;
  private channel?: Promise<Channel>;
  /** Serves the same queue while this lane's job is slow. */
  private overtaking?: Lane;

  constructor(
    private readonly connect: Connect,
    private readonly waiting: Job[] = [],
  ) {}

  /** Lets requests pass slow ones, in up to `workers` workers. Each starts when it is first needed. */
  widen(workers: number): void {
    if (workers <= 1) return;
    this.overtaking ??= new Lane(this.connect, this.waiting);
    this.overtaking.widen(workers - 1);
  }

  run(request: Request, signal?: AbortSignal, report?: Job['report']): Promise<string> {
    let abort = () => {};
    return new Promise<string>((resolve, reject) => {
      signal?.throwIfAborted();
      const job = { request, report, resolve, reject };
      abort = () => this.cancel(job, signal?.reason);
      signal?.addEventListener('abort', abort);
      this.waiting.push(job);
      this.startNext();
    }).finally(() => signal?.removeEventListener('abort', abort));
  }

  prepare(): void {
    const channel = (this.channel ??= this.open());
    // The first request tries again, and reports the fault.
    channel.catch(() => {
      if (this.channel === channel && !this.running) this.endWorker();
    });
  }

  private startNext(): void {
    if (this.running?.isSlow) return this.overtaking?.startNext();
    const job = this.running ? undefined : this.waiting.shift();
    if (!job) return;
    this.running = job;
    this.channel ??= this.open();
    this.channel
      .then((channel) => {
        if (this.running === job) channel.send(job.request);
      })
      .catch((error: unknown) => this.cancel(job, error));
  }

  private open(): Promise<Channel> {
    const channel = this.connect((reply) => {
      if (this.channel === channel && this.running) this.receive(this.running, reply);
    });
    return channel;
  }

  private receive(job: Job, reply: Reply): void {
    switch (reply.kind) {
      case 'done':
        if (reply.heapBytes > LARGEST_IDLE_HEAP) this.endWorker();
        job.resolve(reply.value);
        return this.moveOn();
      case 'refused':
        job.reject(new RangeError(reply.message));
        return this.moveOn();
      case 'crashed':
        return this.cancel(job, new Crash(reply.message));
      case 'failed':
        return this.cancel(job, new Error(reply.message));
      default:
        if (reply.kind === 'progress' && reply.work > MOST_QUICK_WORK) {
          job.isSlow = true;
          this.startNext();
        }
        try {
          job.report?.(reply);
        } catch (error) {
          this.cancel(job, error);
        }
    }
  }

  private cancel(job: Job, reason: unknown): void {
    job.reject(reason);
    if (job === this.running) {
      this.endWorker();
      this.moveOn();
    } else if (this.waiting.includes(job)) {
      this.waiting.splice(this.waiting.indexOf(job), 1);
    } else {
      this.overtaking?.cancel(job, reason);
    }
  }

  private moveOn(): void {
    this.running = undefined;
    this.startNext();
  }

  private endWorker(): void {
    // A failure to connect has already been given to the request that met it.
    this.channel?.then((channel) => channel.close()).catch(() => {});
    this.channel = undefined;
  }
}
