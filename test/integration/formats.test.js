// The jobs that the releases added, done by today's worker.
import { dirname } from 'node:path';
import { serialize } from 'node:v8';
import { Queue } from 'bullmq';
import { serveFolds } from 'eduction/bullmq';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { file } from '../support/files.js';
import { decode, FORMATS } from '../support/formats.js';
import { startRedis, stopAll } from '../support/servers.js';

const gist = ({ format, outcome }) => {
  const { partial, error, receipt } = decode(outcome);
  return {
    format,
    partial,
    code: error?.fields.code,
    lines: receipt?.lines,
    faults: receipt?.faults.map(({ line }) => line),
  };
};

afterAll(stopAll);

test.each(FORMATS)(
  'each job of format $format gets its recorded outcome',
  async ({ format, text, jobs, folds }) => {
    const { connection } = await startRedis();
    const path = file(text);
    const options = { queue: 'folds', connection, root: dirname(path) };
    const server = await serveFolds(Object.values(folds), options);
    const queue = new Queue('folds', { connection });
    onTestFinished(() => Promise.all([server.close(), queue.close()]));

    expect(jobs.map(({ added }) => added.format)).toEqual(Array(format === 1 ? 5 : 7).fill(format));
    for (const { name, added, done } of jobs) {
      const task = decode(added.task);
      const moved = task.path ? { task: serialize({ ...task, path }).toString('base64') } : {};
      const { id } = await queue.add(name, { ...added, ...moved });
      await vi.waitUntil(async () => (await queue.getJobState(id)) === 'completed', 60_000);
      expect(gist((await queue.getJob(id)).data)).toStrictEqual(gist(done));
    }
  },
);
