// How the client recovers from what a real worker does only rarely. The workers here are scripted.
import { expect, test } from 'vitest';
import type { Connect, Reply, Request } from '../../wasm/src/protocol.js';
import { Prover } from '../../wasm/src/prover.js';

const done = (value = '', heapBytes = 0): Reply => ({ kind: 'done', value, heapBytes });

/** Each line is a problem: "crash" kills the worker, "wait" never ends, "grow" takes memory. */
function replies({ kind, input }: Request): Reply[] {
  const sources = new TextDecoder().decode(input).split('\n');
  const problems = sources.map((source) => ({ source }));
  if (kind === 'describe') return [done(JSON.stringify({ problems }))];
  const sent: Reply[] = [];
  for (const source of sources) {
    if (source === 'wait') return sent;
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
