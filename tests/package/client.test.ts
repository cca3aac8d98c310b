// How the client recovers from what a real worker does only rarely. The workers here are scripted.
import { expect, test } from 'vitest';
import type { Connect, Reply, Request } from '../../wasm/src/protocol.js';
import { Prover } from '../../wasm/src/prover.js';

const done = (value = '', heapBytes = 0): Reply => ({ kind: 'done', value, heapBytes });

/**
 * Each line is a problem: "crash" kills the worker, "grow" takes memory, and "wait" reports its
 * progress and never ends.
 */
function replies({ kind, input }: Request): Reply[] {
  const sources = new TextDecoder().decode(input).split('\n');
  const problems = sources.map((source) => ({ source }));
  if (kind === 'describe') return [done(JSON.stringify({ problems }))];
  const sent: Reply[] = [];
  for (const source of sources) {
    if (source === 'wait') return [...sent, { kind: 'progress', work: 1e9 }];
    if (source === 'crash') return [...sent, { kind: 'crashed', message: '' }];
    sent.push({ kind: 'result', json: JSON.stringify({ source, status: 'proved' }) });
  }
  return [...sent, done('', sources.includes('grow') ? 2 ** 30 : 0)];
}

function scripted() {
  const workers = { started: 0, ended: 0, reachable: true };
  const connect: Connect = async (receive) => {
    if (!workers.reachable) throw new Error('No connection.');
    workers.started++;
    return {
      send: (request) => void setTimeout(() => replies(request).forEach(receive)),
      close: () => void workers.ended++,
    };
  };
  return { prover: new Prover(connect), workers };
}

test('a problem that kills its worker is unknown, and the others are still solved', async () => {
  const results = await scripted().prover.prove('a\ncrash\nb\ncrash\nc');
  expect(results.map(({ source, status, reason }) => `${source} ${reason ?? status}`)).toEqual([
    'a proved',
    'crash memory',
    'b proved',
    'crash memory',
    'c proved',
  ]);
});

test('a worker is kept until it has grown large', async () => {
  const { prover, workers } = scripted();
  for (const text of ['a', 'b', 'grow', 'c']) await prover.prove(text);
  expect(workers).toMatchObject({ started: 2, ended: 1 });
});

test('aborting a waiting call leaves the running one alone', async () => {
  const { prover, workers } = scripted();
  const stop = new AbortController();
  const running = prover.prove('a');
  const waiting = prover.prove('b', { signal: stop.signal });
  stop.abort();
  await expect(waiting).rejects.toThrow();
  expect(await running).toHaveLength(1);
  expect(workers.ended).toBe(0);
});

test('reading does not wait for a search', async () => {
  const { prover } = scripted();
  void prover.prove('wait');
  expect((await prover.describe('a')).problems).toEqual([{ source: 'a' }]);
});

/** Resolves, with the way to stop it, when a search that never ends is under way. */
function startEndless(prover: Prover): Promise<AbortController> {
  const stop = new AbortController();
  return new Promise((resolve) => {
    prover.prove('wait', { signal: stop.signal, onProgress: () => resolve(stop) }).catch(() => {});
  });
}

test('a call waits for a slow search, unless it may overtake', async () => {
  const { prover, workers } = scripted();
  const slow = await startEndless(prover);
  const waiting = prover.prove('a');
  expect(workers.started).toBe(1);
  slow.abort();
  await waiting;

  prover.allowOvertaking();
  void prover.prove('wait');
  expect(await Promise.all([prover.prove('b'), prover.prove('c')])).toHaveLength(2);
  expect(workers).toMatchObject({ started: 3, ended: 1 });
});

test.each([0, 1, 2])('a fourth search waits for any of three, such as number %i', async (ended) => {
  const { prover, workers } = scripted();
  prover.allowOvertaking();
  const slow = await Promise.all([1, 2, 3].map(() => startEndless(prover)));
  const fourth = prover.prove('a');
  expect(workers).toMatchObject({ started: 3, ended: 0 });
  slow[ended]?.abort();
  expect(await fourth).toHaveLength(1);
  expect(workers).toMatchObject({ started: 4, ended: 1 });
});

test('a failure to load is reported, and the next call tries again', async () => {
  const { prover, workers } = scripted();
  workers.reachable = false;
  await expect(prover.prove('a')).rejects.toThrow('No connection.');
  workers.reachable = true;
  expect(await prover.prove('a')).toHaveLength(1);
});

test('a callback that throws rejects its own call alone', async () => {
  const { prover } = scripted();
  const onResult = () => {
    throw new Error('Mine.');
  };
  const [faulty, next] = [prover.prove('a\nb', { onResult }), prover.prove('c')];
  await expect(faulty).rejects.toThrow('Mine.');
  expect(await next).toMatchObject([{ source: 'c' }]);
});
