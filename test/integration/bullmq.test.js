import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { Queue } from 'bullmq';
import { Eduction, Reduction } from 'eduction';
import { bullmqExecutor, serveFolds } from 'eduction/bullmq';
import { ParallelFold } from 'eduction/parallel';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import * as folds from '../fixtures/folds.js';
import { file } from '../support/files.js';
import { node } from '../support/processes.js';
import { freePort, host, startRedis, startWorker, stopAll } from '../support/servers.js';

const patience = { timeout: 60_000 };
const root = mkdtempSync(join(tmpdir(), 'eduction-'));

let connection;
let executor;
let queue;

const jobsLeft = async () =>
  Eduction.entries(await queue.getJobCounts())
    .values()
    .sum();

beforeAll(async () => {
  ({ connection } = await startRedis());
  await Promise.all([1, 2].map(() => startWorker(connection, 'folds', root)));
  executor = bullmqExecutor({ queue: 'folds', connection });
  queue = new Queue('folds', { connection });
});

afterAll(async () => {
  await queue?.close();
  stopAll();
  rmSync(root, { recursive: true });
});

test('elements and files give the sequential result, and no job is left', async () => {
  const numbers = Eduction.range(100).toArray();
  expect(await folds.all.from(numbers, { executor, chunkSize: 9 })).toStrictEqual(
    folds.everything.from(numbers),
  );
  const path = file(numbers.join('\r\n'), 'numbers.txt', root);
  expect(await folds.gather.fromLines(path, { executor, skip: 1, chunkBytes: 20 })).toEqual(
    numbers.slice(1).map(String),
  );
  expect(await jobsLeft()).toBe(0);
});

test('a stop, an error and an abort leave no job either', async () => {
  const naps = Array(20).fill('nap');
  expect(await folds.seek.from(['needle', ...naps], { executor, chunkSize: 1 })).toBe(0);
  await expect(
    folds.obedient.from(['throw', ...naps], { executor, chunkSize: 1 }),
  ).rejects.toMatchObject({ code: 'E_FAR' });
  await expect(
    folds.obedient.from(naps, { executor, chunkSize: 1, signal: AbortSignal.timeout(200) }),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
  await vi.waitFor(async () => expect(await jobsLeft()).toBe(0), patience);
});

test('the chunk of a worker that is killed is done again, and counts once', async () => {
  const signalAt = join(root, 'pid');
  const run = folds.obedient.from([1, 2, { signalAt }, 4, 5], { executor, chunkSize: 2 });
  const pid = await vi.waitUntil(
    () => existsSync(signalAt) && Number(readFileSync(signalAt, 'utf8')),
    { ...patience, interval: 5 },
  );
  process.kill(pid, 'SIGKILL');
  expect(await run).toBe(5);
  expect(Number(readFileSync(signalAt, 'utf8'))).not.toBe(pid);
});

test('a worker runs only its own folds, in its own format, on files under its root', async () => {
  await expect(folds.threads.from([1], { executor })).rejects.toMatchObject({
    code: 'EDUCTION_UNKNOWN_FOLD',
  });
  const outside = file('secret');
  symlinkSync(outside, join(root, 'link'));
  for (const path of [outside, join(root, 'link')])
    await expect(folds.gather.fromLines(path, { executor })).rejects.toMatchObject({
      code: 'EDUCTION_OUTSIDE_ROOT',
    });

  const { id } = await queue.add('gather', { format: 3, task: '' });
  const outcome = await vi.waitUntil(async () => (await queue.getJob(id)).data.outcome, patience);
  expect(deserialize(Buffer.from(outcome, 'base64')).error.fields.code).toBe('EDUCTION_JOB_FORMAT');
});

test('parameters, JSON Lines and onError reach the workers', async () => {
  const path = file('1\n20\n{oops\n30\n', 'numbers.jsonl', root);
  const bad = [];
  const options = { executor, chunkBytes: 2, onError: ({ line }) => bad.push(line) };
  expect([await folds.over.with(10).fromJsonLines(path, options), bad]).toEqual([2, [3]]);
});

test('only workers of its own version run a fold', async () => {
  const ones = Array(40).fill(1);
  const options = { queue: 'versions', connection, timeout: 1000 };
  await startWorker(connection, 'versions', root, { FOLD_VERSION: 2 });
  await expect(folds.versioned.from(ones, { executor: bullmqExecutor(options) })).rejects.toThrow(
    'the caller has version 1, and the worker version 2',
  );
  await startWorker(connection, 'versions', root);
  const executor = bullmqExecutor({ ...options, timeout: 30_000 });
  expect(await folds.versioned.from(ones, { executor, chunkSize: 2 })).toBe(40);
});

test('a second fold of the same name gives its own result', async () => {
  const url = new URL('../fixtures/folds.js', import.meta.url);
  const twin = ParallelFold.define(url, 'total', Reduction.product());
  expect(await twin.from([2, 5], { executor })).toBe(10);
});

test('a fold waits for a busy worker of its version, while another declines', async () => {
  await startWorker(connection, 'busy', root, { FOLD_VERSION: 2 });
  await startWorker(connection, 'busy', root);
  const executor = bullmqExecutor({ queue: 'busy', connection, timeout: 2000 });
  const naps = Array(20).fill('nap');
  expect(await folds.versioned.from(naps, { executor, chunkSize: 10 })).toBe(20);
});

test('what cannot be serialized is named', async () => {
  for (const element of [new SharedArrayBuffer(1), new Proxy({}, {})])
    await expect(folds.gather.from([element], { executor })).rejects.toMatchObject({
      code: 'EDUCTION_NOT_CLONEABLE',
      message: expect.stringContaining('a chunk cannot be serialized'),
    });
});

test('a URL and a prefix are honoured, and keyPrefix is refused', async () => {
  const url = new URL(`redis://${host}:${connection.port}/3`);
  const server = await serveFolds([folds.total], { queue: 'q', connection: url, prefix: 'mine' });
  onTestFinished(() => server.close());
  const options = { queue: 'q', connection: { ...connection, db: 3 }, timeout: 500 };
  const sum = (more) =>
    folds.total.from([1, 2], { executor: bullmqExecutor({ ...options, ...more }) });
  expect(await sum({ prefix: 'mine' })).toBe(3);
  await expect(sum({})).rejects.toThrow('no worker');
  await expect(sum({ prefix: 'mine', connection })).rejects.toThrow('no worker');
  expect(() => sum({ connection: { ...connection, keyPrefix: 'a' } })).toThrow('option prefix');
  expect(() => sum({ connection: new URL('https://user:secret@localhost') })).toThrow(
    /^(?!.*secret).*redis:/,
  );
});

test('a password in a URL is decoded, and one that is not encoded is refused unseen', async () => {
  const { port } = (await startRedis(undefined, '--requirepass', '50%secret')).connection;
  const at = (login) => ({ queue: 'q', connection: new URL(`redis://${login}@${host}:${port}`) });
  const server = await serveFolds([folds.total], at(':50%25secret'));
  onTestFinished(() => server.close());
  expect(await folds.total.from([1, 2], { executor: bullmqExecutor(at(':50%25secret')) })).toBe(3);
  const message = expect.not.stringContaining('secret');
  for (const login of [':50%secret', '50%:secret', 'user:50#secret'])
    expect(() => bullmqExecutor(at(login))).toThrow(
      expect.objectContaining({ code: 'EDUCTION_BAD_ARGUMENT', message }),
    );
});

test('a database that does not exist is refused at both ends, and gets no job', async () => {
  const url = `redis://${host}:${connection.port}/99`;
  const refusal = { code: 'EDUCTION_UNREACHABLE', message: expect.stringContaining('DB index') };
  const lastEvent = async () =>
    (await queue.getBackend().client).xrevrange(queue.toKey('events'), '+', '-', 'COUNT', 1);
  const before = await lastEvent();
  for (const given of [new URL(url), { url }, { ...connection, db: 99 }]) {
    const options = { queue: 'folds', connection: given };
    const executor = bullmqExecutor(options);
    await expect(folds.total.from([1], { executor })).rejects.toMatchObject(refusal);
    await expect(serveFolds([folds.total], options)).rejects.toMatchObject(refusal);
  }
  expect(await lastEvent()).toEqual(before);
});

test('with no root, a worker reads no file', async () => {
  const server = await serveFolds([folds.gather], { queue: 'rootless', connection });
  onTestFinished(() => server.close());
  const rootless = bullmqExecutor({ queue: 'rootless', connection });
  await expect(
    folds.gather.fromLines(file('a', 'a.txt', root), { executor: rootless }),
  ).rejects.toThrow('option root');
});

test('a queue with no worker is an error', async () => {
  const idle = bullmqExecutor({ queue: 'idle', connection, timeout: 1000 });
  await expect(folds.gather.from([1], { executor: idle })).rejects.toThrow(
    'no worker serves the queue "idle"',
  );
});

test('a Redis that goes away in the middle is an error', async () => {
  const redis = await startRedis();
  await startWorker(redis.connection);
  const doomed = bullmqExecutor({ queue: 'folds', connection: redis.connection, timeout: 1000 });
  const run = folds.obedient.from(Array(50).fill('nap'), {
    executor: doomed,
    chunkSize: 1,
    onProgress: () => redis.child.kill('SIGKILL'),
  });
  await expect(run).rejects.toMatchObject({ code: 'EDUCTION_UNREACHABLE' });
});

test('a process exits by itself, whether or not it reached Redis', async () => {
  const program = (port) => `
    import { bullmqExecutor, serveFolds } from 'eduction/bullmq';
    import { gather } from './test/fixtures/folds.js';
    const options = { queue: 'own', connection: { host: '${host}', port: ${port} }, timeout: 1000 };
    const server = await serveFolds([gather], options).catch((error) => console.log(error.code));
    console.log(String(await gather.from([1, 2], { executor: bullmqExecutor(options) }).catch((error) => error.code)));
    await server?.close();`;
  expect(await node(['--input-type=module', '-e', program(connection.port)])).toBe('1,2');
  expect(await node(['--input-type=module', '-e', program(await freePort())])).toBe(
    'EDUCTION_UNREACHABLE\nEDUCTION_UNREACHABLE',
  );
});
