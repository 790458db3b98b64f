// Today's callers with a worker of each release, and its callers with today's worker.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { bullmqExecutor } from 'eduction/bullmq';
import { afterAll, expect, test } from 'vitest';
import { all, everything, gather, over } from '../fixtures/folds.js';
import { builtRelease, checkOut, RELEASES } from '../released/release.js';
import { directory, file } from '../support/files.js';
import { node } from '../support/processes.js';
import { start, startRedis, startWorker, stopAll } from '../support/servers.js';

afterAll(stopAll);

test.each(RELEASES)(
  'jobs pass both ways with %s, which refuses a format that it lacks',
  async (release) => {
    const old = directory();
    checkOut(old, ['test/fixtures'], release);
    cpSync(builtRelease(release), old, { recursive: true });
    const { connection } = await startRedis();
    const path = file('1\n2\n3\n4\n', 'numbers.txt', old);

    const args = [join(old, 'test/fixtures/serve.js'), connection.port, 'old', old];
    await start(process.execPath, args, 'ready');
    const executor = bullmqExecutor({ queue: 'old', connection, timeout: 2000 });
    const numbers = [...Array(20).keys()];
    expect(await all.from(numbers, { executor, chunkSize: 7 })).toStrictEqual(
      everything.from(numbers),
    );
    for (const chunkBytes of [2, 100])
      expect(await gather.fromLines(path, { executor, chunkBytes })).toEqual(['1', '2', '3', '4']);
    const hasFormat2 = release !== RELEASES[0];
    const parsed = gather.fromJsonLines(path, { executor });
    if (hasFormat2) {
      expect(await parsed).toEqual([1, 2, 3, 4]);
      expect(await over.with(15).from(numbers, { executor, chunkSize: 7 })).toBe(4);
    } else await expect(parsed).rejects.toMatchObject({ code: 'EDUCTION_JOB_FORMAT' });

    await startWorker(connection, 'new', old);
    const callerOf = (method) => `import { bullmqExecutor } from 'eduction/bullmq';
    import { gather } from './test/fixtures/folds.js';
    const executor = bullmqExecutor({ queue: 'new', connection: ${JSON.stringify(connection)} });
    console.log(String(await gather.${method}('numbers.txt', { executor, chunkBytes: 2 })));`;
    for (const method of hasFormat2 ? ['fromLines', 'fromJsonLines'] : ['fromLines'])
      expect(await node(['--input-type=module', '-e', callerOf(method)], old)).toBe('1,2,3,4');
  },
);
