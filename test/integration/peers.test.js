// The oldest optional peers that work, and ones that cannot. They are fetched here.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { freePort, startRedis, stopAll } from '../support/servers.js';

let connection;
beforeAll(async () => {
  ({ connection } = await startRedis());
});
afterAll(stopAll);

/** What a law check and a fold on each kind of executor give, with these peers. */
async function tryWith(...install) {
  const app = await project({ install });
  app.copy('test/fixtures/folds.js', 'folds.js');
  app.write(
    'main.js',
    `import { Reduction, Transducer } from 'eduction';
    import { bullmqExecutor, serveFolds } from 'eduction/bullmq';
    import { checkEquivalent, checkReduction } from 'eduction/laws';
    import { threadExecutor } from 'eduction/parallel';
    import fc from 'fast-check';
    import { total } from './folds.js';
    const options = { queue: 'q', connection: ${JSON.stringify(connection)}, timeout: 2000 };
    const nowhere = { ...options, connection: { ...options.connection, port: ${await freePort()} } };
    const attempts = [
      () => {
        checkReduction(Reduction.sum(), fc.nat(), { seed: 1 });
        checkEquivalent(Transducer.take(2), Transducer.take(1), fc.nat(), { seed: 1 });
      },
      () => total.from([1, 2], { chunkSize: 1 }),
      () => total.from([1, 2], { executor: threadExecutor() }),
      async () => {
        const server = await serveFolds([total], options);
        return total.from(['nap', 'nap', 'nap', 3], { executor: bullmqExecutor(options) }).finally(server.close);
      },
      () => total.from([1], { executor: bullmqExecutor(nowhere) }),
    ];
    for (const attempt of attempts)
      console.log(JSON.stringify(await (async () => attempt())().catch((error) => error.message)));`,
  );
  return (await app.node('main.js')).split('\n').map((line) => JSON.parse(line));
}

test.each([
  ['fast-check@3', 'piscina@4.1.0', 'bullmq@5.20.0'],
  ['fast-check@4', 'piscina@5', 'bullmq@6', 'ioredis@5'],
])('%s, %s and %s work', async (...peers) => {
  expect(await tryWith(...peers)).toEqual([
    expect.stringMatching(/does not hold[\s\S]*Input: \[0, ?0\]/),
    3,
    3,
    3,
    expect.stringContaining('Redis cannot be reached'),
  ]);
});

test.each(['4.0.0', '5.0.0'])('piscina %s, which hangs, is refused', async (version) => {
  const [, ...onThreads] = (await tryWith('fast-check@4', `piscina@${version}`)).slice(0, 3);
  expect(onThreads).toEqual(Array(2).fill(expect.stringContaining(`piscina ${version} hangs`)));
});

test('BullMQ 6 without ioredis says what to install', async () => {
  expect((await tryWith('fast-check@4', 'bullmq@6')).slice(3)).toEqual(
    Array(2).fill(expect.stringMatching(/dependency is missing. Run: npm install ioredis$/)),
  );
});

test('older peers install, and are refused at use', async () => {
  const needs = ['fast-check 3', 'piscina 4', 'piscina 4', 'bullmq 5.20', 'bullmq 5.20'];
  expect(await tryWith('fast-check@2', 'piscina@3', 'bullmq@4', 'ioredis@4')).toEqual(
    needs.map((peer) => expect.stringContaining(`needs ${peer} or later`)),
  );
});
