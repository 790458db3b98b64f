// Two callers fold while workers are killed, and Redis is paused and restarted. The seed fixes the
// faults and the inputs, but not the timing. For a longer run, set FAULTS to how many to inject.
import { setTimeout as sleep } from 'node:timers/promises';
import { Eduction } from 'eduction';
import { bullmqExecutor } from 'eduction/bullmq';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { total } from '../fixtures/folds.js';
import { directory } from '../support/files.js';
import { kill, startRedis, startWorker, stopAll } from '../support/servers.js';

const FAULTS = Number(process.env.FAULTS ?? 8);
const seed = Number(process.env.SEED ?? 1);
/** A fold that takes longer counts as hung. */
const PATIENCE = 60_000;
/** Those that docs/folds.md allows. */
const FAILURES = ['EDUCTION_UNREACHABLE', 'EDUCTION_WORKER_LOST'];

afterAll(stopAll);

async function cluster() {
  const stored = () => ['--dir', directory(), '--appendonly', 'yes'];
  let settings = stored();
  let redis = await startRedis(undefined, ...settings);
  const { connection } = redis;
  const workers = await Promise.all([startWorker(connection), startWorker(connection)]);
  const restart = async (pause) => {
    await kill(redis.child);
    await sleep(pause);
    redis = await startRedis(connection.port, ...settings);
  };
  const faults = {
    async 'a worker is killed'() {
      await kill(workers.shift());
      workers.push(await startWorker(connection));
    },
    async 'Redis is paused'(pause) {
      redis.child.kill('SIGSTOP');
      await sleep(pause);
      redis.child.kill('SIGCONT');
    },
    'Redis restarts with its data': restart,
    'Redis restarts empty'(pause) {
      settings = stored();
      return restart(pause);
    },
  };
  return { connection, faults };
}

test('every fold gives the single-threaded answer or a documented error', {
  timeout: FAULTS * 10_000 + 2 * PATIENCE,
}, async () => {
  const { connection, faults } = await cluster();
  const endings = [];
  let isOver = false;

  async function fold(seed) {
    const [numbers] = fc.sample(fc.array(fc.nat(1e9), { minLength: 4 }), { seed, numRuns: 1 });
    const executor = bullmqExecutor({ queue: 'folds', connection, timeout: 2000 });
    const options = { executor, chunkSize: 3, signal: AbortSignal.timeout(PATIENCE) };
    return total
      .from(
        numbers.flatMap((n) => [n, 'doze']),
        options,
      )
      .then(
        (result) => (result === Eduction.from(numbers).sum() ? 'right' : `wrong: ${result}`),
        (error) => (FAILURES.includes(error.code) ? error.code : `${error.code}: ${error}`),
      );
  }
  const callers = [1e6, 2e6].map(async (base) => {
    for (let i = 0; !isOver; i++) endings.push(await fold(seed + base + i));
  });

  // Each round has every kind of fault, in some order.
  const kinds = Object.keys(faults);
  const round = fc.shuffledSubarray(kinds, { minLength: kinds.length });
  const order = fc.sample(round, { seed, numRuns: FAULTS }).flat();
  const pauses = fc.sample(fc.noBias(fc.nat(3000)), { seed, numRuns: FAULTS });
  for (const [i, pause] of pauses.entries()) {
    await sleep(1500);
    await faults[order[i]](pause);
  }
  isOver = true;
  await Promise.all(callers);

  const counts = Object.fromEntries(Eduction.from(endings).countBy((ending) => ending));
  console.log(`${FAULTS} faults, seed ${seed}:`, counts);
  expect(endings.filter((ending) => !['right', ...FAILURES].includes(ending))).toEqual([]);
  expect(counts.right).toBeGreaterThan(0);
  expect(await fold(seed)).toBe('right');
});
