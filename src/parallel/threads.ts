// The default executor: a pool of worker threads that lasts for one run.
import { fileURLToPath } from 'node:url';
import { ignore, typeError } from '../engine/errors.js';
import type { FoldAddress, Session } from './executor.js';
import { loadPeer } from './peer.js';

export async function openThreads(fold: FoldAddress, workers: number): Promise<Session> {
  const { Piscina } = await loadPeer(fold.name, 'piscina', () => import('piscina'));
  // CommonJS, because piscina tries `require` first.
  const filename = fileURLToPath(new URL('./parallel-worker.cjs', import.meta.url));
  const pool = new Piscina({
    filename,
    name: 'run',
    minThreads: workers,
    maxThreads: workers,
    idleTimeout: Infinity,
    recordTiming: false,
  });
  // A worker that dies with a task fails that task. One that dies idle is replaced.
  pool.on('error', ignore);
  return {
    run: (task) =>
      pool.run({ fold, task }).catch((cause) => {
        throw typeError(
          'WORKER_LOST',
          fold.name,
          `a worker ended in the middle of a chunk: ${cause?.message}`,
          { cause },
        );
      }),
    close: () => pool.destroy(),
  };
}
