// The end of the queue that does jobs. A job picks among the folds and files that this end offers,
// and never brings code or the path of a module.
import { realpath } from 'node:fs/promises';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Worker } from 'bullmq';
import { checkOptions, checkSize, optionalFunction } from '../base/arguments.js';
import { badArgument, ignore, typeError } from '../base/errors.js';
import { hasMethod } from '../base/values.js';
import { checkPath } from '../node/options.js';
import { pack } from '../parallel/errors.js';
import { type Outcome, type Task, WORK, type Workable } from '../parallel/task.js';
import { decode, encodeOutcome } from './codec.js';
import { type Client, HEARTBEAT, linkOf } from './connection.js';
import {
  checkQueue,
  FORMATS,
  type JobData,
  loadBullmq,
  type QueueOptions,
  unreachable,
} from './queue.js';

/** The options of `serveFolds`. */
export interface ServeOptions extends QueueOptions {
  /** The directory under which files may be read. Without it, none may. */
  root?: string | URL;
  /** After about this many milliseconds, the chunk of a worker that has died goes to another. By default, 30,000. */
  lockDuration?: number;
  /** Told of each lost connection. BullMQ reconnects by itself. */
  onError?: (error: Error) => void;
}

/** A running worker, as `serveFolds` gives it. */
export interface FoldServer {
  /** Finishes the chunk in hand, and disconnects. It does not wait for a Redis that is down. */
  close(): Promise<void>;
}

function isInside(directory: string, path: string): boolean {
  const rest = relative(directory, path);
  return rest.split(sep)[0] !== '..' && !isAbsolute(rest);
}

/** The real path of a file under the root. */
async function confine(root: string | undefined, path: string): Promise<string> {
  if (root !== undefined) {
    const realRoot = await realpath(root);
    // Whether a file outside the root exists is none of the job's business.
    const real = await realpath(path).catch((error) =>
      isInside(root, path) ? Promise.reject(error) : undefined,
    );
    if (real !== undefined && isInside(realRoot, real)) return real;
  }
  throw typeError(
    'OUTSIDE_ROOT',
    'serveFolds',
    `${path} is not under the directory given as the option root.`,
  );
}

async function perform(
  folds: Map<string, Workable>,
  root: string | undefined,
  name: string,
  data: JobData,
): Promise<Outcome> {
  if (!FORMATS.includes(data?.format) || typeof data.task !== 'string') {
    const text = `the job, of format ${data?.format}, has no task of format ${FORMATS.join(' or ')}. Upgrade the workers first.`;
    throw typeError('JOB_FORMAT', 'serveFolds', text);
  }
  const fold = folds.get(name);
  if (!fold)
    throw typeError(
      'UNKNOWN_FOLD',
      'serveFolds',
      `no fold "${name}" is served here, only: ${[...folds.keys()].join(', ')}.`,
    );
  const task = decode<Task>(data.task);
  return fold[WORK]('elements' in task ? task : { ...task, path: await confine(root, task.path) });
}

/** Closes politely for as long as Redis is there. A polite close would wait for it to come back. */
function close(worker: Worker<JobData>, redis: Client): Promise<void> {
  if (redis.status !== 'ready') return worker.close(true);
  return new Promise((closed, failed) => {
    worker.on('error', () => {
      if (redis.status === 'ready') return;
      // BullMQ ignores a close while another is under way.
      worker.closing = undefined;
      worker.close(true).then(closed, failed);
    });
    // Without this, callers would wait for this worker to come back. Any other shows itself by
    // working. The answer is awaited, or the close could queue behind it on a dead connection.
    const goodbye = redis.del(worker.toKey(HEARTBEAT)).catch(ignore);
    goodbye.then(() => worker.close()).then(closed, failed);
  });
}

/**
 * Does the chunks of these folds, and no others, one at a time until it is closed. Start one
 * process for each core. It rejects if Redis cannot be reached at first.
 */
export async function serveFolds(
  folds: readonly { readonly name: string }[],
  options: ServeOptions,
): Promise<FoldServer> {
  const [queue, settings] = checkQueue('serveFolds', options);
  const {
    root: directory,
    lockDuration: duration = 30_000,
    onError,
  } = checkOptions('serveFolds', options, 'root', 'lockDuration', 'onError');
  const root = directory === undefined ? directory : resolve(checkPath('serveFolds', directory));
  const lockDuration = checkSize('serveFolds', duration, 'lockDuration');
  const report = optionalFunction('serveFolds', onError) ?? ignore;
  if (!Array.isArray(folds) || !folds.every((fold) => hasMethod(fold, WORK)))
    throw badArgument('serveFolds', 'an array of ParallelFolds', folds);
  const byName = new Map<string, Workable>(folds.map((fold) => [fold.name, fold]));
  if (byName.size < folds.length)
    throw badArgument('serveFolds', 'folds with different names', folds);

  const { Worker } = await loadBullmq('serveFolds');
  const worker = new Worker<JobData>(
    queue,
    async (job) => {
      // A worker may have died between storing the outcome and finishing the job.
      if (job.data?.outcome) return;
      const encoded = (outcome: Outcome): string => encodeOutcome(job.name, outcome);
      const outcome = await perform(byName, root, job.name, job.data)
        .then(encoded)
        .catch((error) => encoded({ error: pack(error) }));
      // Not returned, because BullMQ keeps a copy of each return value in its stream of events.
      await job.updateData({ format: job.data?.format === 2 ? 2 : 1, outcome });
    },
    { ...settings, lockDuration, stalledInterval: lockDuration, maxStalledCount: 3 },
  );
  worker.on('error', report);
  try {
    await new Promise((ready, failed) => {
      worker.once('error', failed);
      worker.waitUntilReady().then(ready, failed);
    });
  } catch (cause) {
    await worker.close(true);
    throw unreachable('serveFolds', cause);
  }
  const redis = await linkOf(worker).client;
  let closed: Promise<void> | undefined;
  return { close: () => (closed ??= close(worker, redis)) };
}
