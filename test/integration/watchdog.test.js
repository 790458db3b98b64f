// When a caller gives up on Redis or on its workers, and when it must not.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bullmqExecutor, serveFolds } from 'eduction/bullmq';
import { Redis } from 'ioredis';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { total } from '../fixtures/folds.js';
import { directory } from '../support/files.js';
import { host, kill, startRedis, startWorker, stopAll } from '../support/servers.js';

afterEach(stopAll);

const sum = (elements, connection, options) =>
  total.from(elements, {
    executor: bullmqExecutor({ queue: 'folds', connection, timeout: 1000 }),
    chunkSize: 1,
    ...options,
  });

test('a user who may not run CLIENT gets the result, or hears that there is no worker', async () => {
  const rights = 'default on nopass ~* &* +@all -client'.split(' ');
  const { connection } = await startRedis(undefined, '--user', ...rights);
  await expect(sum([1], connection)).rejects.toThrow('no worker');
  await startWorker(connection);
  expect(await sum([...Array(15).fill('nap'), 7], connection, { chunkSize: 5 })).toBe(7);
});

test('a caller that is blocked for longer than the timeout goes on', async () => {
  const { connection } = await startRedis();
  await startWorker(connection);
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
  const onProgress = ({ elements }) => elements < 4 && block();
  expect(await sum([...Array(20).fill('nap'), 7], connection, { onProgress, workers: 1 })).toBe(7);
});

test('a worker that is reconnecting is waited for, and one that has closed is not', async () => {
  const { connection } = await startRedis();
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(connection);
    sockets.push(...[near, far].map((socket) => socket.on('error', () => {})));
    near.pipe(far).pipe(near);
  });
  onTestFinished(() => relay.close());
  await once(relay.listen(0, host), 'listening');
  const { port } = relay.address();
  const server = await serveFolds([total], { queue: 'folds', connection: { host, port } });
  expect(await sum([1], connection)).toBe(1);

  relay.close();
  for (const socket of sockets) socket.destroy();
  const [result] = await Promise.all([
    sum([1, 2], connection),
    sleep(3000).then(() => relay.listen(port, host)),
  ]);
  expect(result).toBe(3);

  await server.close();
  await expect(sum([1], connection, { signal: AbortSignal.timeout(15_000) })).rejects.toThrow(
    'no worker',
  );
});

test.each(['options', 'a client'])(
  'the timeout outlasts the retries of ioredis, given %s',
  async (kind) => {
    const stored = ['--dir', directory(), '--appendonly', 'yes', '--appendfsync', 'always'];
    const redis = await startRedis(undefined, ...stored);
    await startWorker(redis.connection);
    // It drops its commands after 20 attempts, which this brings forward.
    const retryStrategy = vi.fn(() => 5);
    let connection = { ...redis.connection, retryStrategy };
    if (kind === 'a client') connection = new Redis(connection).on('error', () => {});
    onTestFinished(() => connection.disconnect?.());
    const signalAt = join(directory(), 'begun');
    const executor = bullmqExecutor({ queue: 'folds', connection, timeout: 40_000 });
    const outage = async () => {
      await vi.waitUntil(() => existsSync(signalAt), { timeout: 60_000, interval: 5 });
      await kill(redis.child);
      await vi.waitUntil(() => retryStrategy.mock.calls.length > 70, 60_000);
      await startRedis(redis.connection.port, ...stored);
    };
    const [result] = await Promise.all([
      sum([1, { signalAt }, 2], connection, { executor }),
      outage(),
    ]);
    expect(result).toBe(3);
  },
);

test('after Redis has lost its data, a chunk from before answers no new fold', async () => {
  const { child, connection } = await startRedis();
  await startWorker(connection);
  const signalAt = join(directory(), 'begun');
  const first = sum([1e6, { signalAt }, ...Array(5).fill('nap')], connection, { chunkSize: 9 });
  first.catch(() => {});
  await vi.waitUntil(() => existsSync(signalAt), { timeout: 60_000, interval: 5 });
  await kill(child);
  await startRedis(connection.port);
  const executor = bullmqExecutor({ queue: 'folds', connection, timeout: 20_000 });
  expect(await total.from([1, 2, 3], { executor })).toBe(6);
  await expect(first).rejects.toMatchObject({
    code: expect.stringMatching(/^EDUCTION_(UNREACHABLE|WORKER_LOST)$/),
  });
});

test.each([
  ['before it has noticed', () => {}],
  [
    'after it has noticed',
    (onError) => vi.waitFor(() => expect(onError).toHaveBeenCalled(), 10_000),
  ],
])('a worker closes while Redis is down, %s', { repeats: 4 }, async (_, wait) => {
  const { child, connection } = await startRedis();
  const onError = vi.fn();
  const server = await serveFolds([total], { queue: 'folds', connection, onError });
  await kill(child);
  await wait(onError);
  expect(await Promise.race([server.close(), sleep(10_000, 'hung', { ref: false })])).not.toBe(
    'hung',
  );
});

test.each([
  ['idle', false],
  ['with a chunk in hand', true],
])('a worker that is closing, %s, exits when Redis goes down', async (_, isBusy) => {
  const { child: redis, connection } = await startRedis();
  const worker = await startWorker(connection);
  const signalAt = join(directory(), 'begun');
  if (isBusy) {
    sum([{ signalAt }], connection).catch(() => {});
    await vi.waitUntil(() => existsSync(signalAt), { timeout: 60_000, interval: 5 });
  }
  // Redis still looks connected when the close begins.
  redis.kill('SIGSTOP');
  const exit = once(worker, 'exit');
  worker.kill('SIGTERM');
  await sleep(1000);
  await kill(redis);
  expect(await Promise.race([exit, sleep(20_000, 'hung', { ref: false })])).toEqual([0, null]);
});
