// Executors on this machine's threads: a pool that is kept, or one that lasts for one run.
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { checkOptions, checkSize } from '../base/arguments.js';
import { ignore, tooOld, typeError } from '../base/errors.js';
import { loadPeer } from '../base/peer.js';
import { unsendable } from './cloneable.js';
import type { Address, Executor, Session } from './executor.js';

import { workerFile } from './worker-file.js';

/** A pool of threads that serves many folds. */
export interface ThreadExecutor extends Executor {
  /** Ends the threads. A fold that is still running fails. */
  close(): Promise<void>;
}

/** 4.0.0 does not notice that a worker has exited, and 5.0.0 leaves the next task unanswered. */
const HANGING = /^[45]\.0\.0\b/;

async function startPool(address: Address, workers: number): Promise<Piscina> {
  const piscina = await loadPeer(address.name, 'piscina', () => import('piscina'));
  // Loaded by `require`, the class is the default export and nothing else, whatever its types say.
  const Pool = piscina.Piscina ?? piscina.default;
  if (!(Number.parseInt(Pool.version, 10) >= 4)) throw tooOld(address.name, 'piscina', '4');
  if (HANGING.test(Pool.version)) {
    const text = `piscina ${Pool.version} hangs after a worker has exited. Run: npm install piscina@latest`;
    throw typeError('MISSING_DEPENDENCY', address.name, text);
  }
  const pool = new Pool({
    filename: workerFile(address),
    name: 'run',
    // The module that defines the fold may read them.
    argv: process.argv.slice(2),
    minThreads: workers,
    maxThreads: workers,
    idleTimeout: Infinity,
    recordTiming: false,
  });
  // A worker that dies with a task fails that task. One that dies idle is replaced.
  return pool.on('error', ignore);
}

function lost(name: string, cause: Error | undefined): Error {
  if (cause?.name === 'DataCloneError') return unsendable(name, 'a chunk or its result', cause);
  const text = `a worker ended in the middle of a chunk: ${cause?.message}`;
  return typeError('WORKER_LOST', name, text, { cause });
}

/** An abort ends the threads that are busy with this run's tasks, and the pool replaces them. */
function runner(pool: Piscina, fold: Address, signal?: AbortSignal): Session['run'] {
  return (task) =>
    pool.run({ fold, task }, { signal }).catch((cause) => Promise.reject(lost(fold.name, cause)));
}

export const THREADS_FOR_ONE_RUN: Executor = {
  get workers() {
    return availableParallelism();
  },
  async open(address, workers) {
    const pool = await startPool(address, workers);
    return { run: runner(pool, address), close: () => pool.destroy() };
  },
};

/**
 * Makes a pool of threads that serves many folds, so that only the first pays to start them. By
 * default it has one thread for each core. While it is idle, it does not keep the process alive.
 * @example
 * await threadExecutor({ workers: 2 }).close(); // => undefined
 */
export function threadExecutor(options?: { workers?: number }): ThreadExecutor {
  const given = checkOptions('threadExecutor', options, 'workers').workers;
  const workers = checkSize('threadExecutor', given ?? availableParallelism(), 'workers');
  let started: Promise<Piscina> | undefined;
  let closing: Promise<void> | undefined;
  const checkOpen = ({ name }: Address): void => {
    if (closing) throw typeError('RUN_ENDED', name, 'its threadExecutor has been closed.');
  };
  return {
    workers,
    async open(address) {
      checkOpen(address);
      started ??= startPool(address, workers);
      const cancel = new AbortController();
      setMaxListeners(0, cancel.signal);
      const run = runner(await started, address, cancel.signal);
      return {
        async run(task) {
          checkOpen(address);
          return run(task).finally(() => checkOpen(address));
        },
        close: async () => cancel.abort(),
      };
    },
    close() {
      closing ??= Promise.resolve(started).then((pool) => pool?.destroy(), ignore);
      return closing;
    },
  };
}
