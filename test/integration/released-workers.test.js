// Today's callers with a worker of the last release, and its callers with today's worker.
import { join } from 'node:path';
import { bullmqExecutor } from 'eduction/bullmq';
import { afterAll, expect, test } from 'vitest';
import { all, everything, gather } from '../fixtures/folds.js';
import { checkOut } from '../released/release.js';
import { directory, file } from '../support/files.js';
import { node, tool } from '../support/processes.js';
import { start, startRedis, startWorker, stopAll } from '../support/servers.js';

afterAll(stopAll);

test('format 1 works in both directions, and an old worker refuses format 2', async () => {
  const old = directory();
  checkOut(old, [], 'ccd03e9');
  await tool('tsup', ['--no-dts'], old);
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
  await expect(gather.fromJsonLines(path, { executor })).rejects.toMatchObject({
    code: 'EDUCTION_JOB_FORMAT',
  });

  await startWorker(connection, 'new', old);
  const caller = `import { bullmqExecutor } from 'eduction/bullmq';
    import { gather } from './test/fixtures/folds.js';
    const executor = bullmqExecutor({ queue: 'new', connection: ${JSON.stringify(connection)} });
    console.log(String(await gather.fromLines('numbers.txt', { executor, chunkBytes: 2 })));`;
  expect(await node(['--input-type=module', '-e', caller], old)).toBe('1,2,3,4');
});
