import { serialize } from 'node:v8';
import { Queue } from 'bullmq';
import { bullmqExecutor, serveFolds } from 'eduction/bullmq';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { echoed, FOLDS } from '../fixtures/crossing.js';
import { testCrossing } from '../support/crossing.js';
import { decode } from '../support/formats.js';
import { startRedis, stopAll } from '../support/servers.js';

let connection;
let server;
let executor;
beforeAll(async () => {
  ({ connection } = await startRedis());
  server = await serveFolds(FOLDS, { queue: 'folds', connection });
  executor = bullmqExecutor({ queue: 'folds', connection });
});
afterAll(async () => {
  await server?.close();
  stopAll();
});

testCrossing(() => executor);

test.each([
  ['a large buffer', new ArrayBuffer(2 ** 21)],
  ['shared memory', new SharedArrayBuffer(16)],
])('a view of %s goes as its own bytes', async (_, buffer) => {
  const [copy] = await echoed.from([new Uint8Array(buffer, 4, 2).fill(7)], { executor });
  expect(new Uint8Array(copy.buffer)).toEqual(Uint8Array.of(7, 7));
});

test('a job of v8.serialize gets an outcome that v8.deserialize reads', async () => {
  const queue = new Queue('folds', { connection });
  onTestFinished(() => queue.close());
  const elements = [Float64Array.of(1, 2), new DataView(new ArrayBuffer(3))];
  const task = serialize({ elements }).toString('base64');
  const { id } = await queue.add('echoed', { format: 1, task });
  const outcome = await vi.waitUntil(async () => (await queue.getJob(id)).data.outcome, 60_000);
  expect(decode(outcome)).toStrictEqual({ partial: { state: elements, stopped: false } });
  expect(decode(outcome).partial.state.map(({ buffer }) => buffer.byteLength)).toEqual([16, 3]);
});
