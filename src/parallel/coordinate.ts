// One run of a parallel fold: tasks go out, and their partials are merged in source order.

import { checkSignal } from '../async/with-signal.js';
import { checkOptions, checkSize } from '../base/arguments.js';
import { badArgument, ignore, typeError } from '../base/errors.js';
import { hasMethod } from '../base/values.js';
import {
  deserialize,
  emptyPartial,
  merge,
  objectKeysIn,
  type PartialState,
} from '../engine/partial.js';
import { Run } from '../engine/run.js';
import type { Sink } from '../engine/stage.js';
import type { AsyncEduction } from '../fluent/async-eduction.js';
import { checkCloneable, type Findings } from './cloneable.js';
import { unpack } from './errors.js';
import { type Address, type Executor, IN_WORKER, type Session } from './executor.js';
import { keyCheck } from './identity.js';
import { Locks, restore } from './marks.js';
import { type Outcome, type Task, type Terms, WORK, type Workable } from './task.js';
import { THREADS_FOR_ONE_RUN } from './threads.js';

/** A piece of the input. Its methods are called in source order. */
export interface Chunk {
  readonly task: Task;
  readonly terms: Terms;
  /** What cloning would drop from the elements. */
  readonly findings?: Findings;
  /** Sees the outcome first, and may refuse it. */
  onOutcome?(outcome: Outcome): void;
  onMerged(): void;
}

/** A fold that is ready to run. */
export interface Subject {
  readonly address: Address;
  readonly terms: Terms;
  readonly sink: Sink;
  readonly fold: Workable;
}

export interface Settings {
  readonly workers: number;
  readonly executor: Executor;
  readonly signal: ReturnType<typeof checkSignal> | undefined;
}

export function checkSettings(method: string, options: unknown): Settings {
  const given = checkOptions(method, options, 'executor', 'signal', 'workers');
  const { executor = THREADS_FOR_ONE_RUN, signal } = given;
  if (!hasMethod(executor, 'open'))
    throw badArgument(method, 'an executor, as threadExecutor or bullmqExecutor gives', executor);
  const { workers = (executor as Executor).workers ?? 8 } = given;
  return {
    workers: checkSize(method, workers, 'workers'),
    executor: executor as Executor,
    signal: signal === undefined ? signal : checkSignal(method, signal),
  };
}

/** Gives a function that gets the outcome of a chunk, and sees to it that this fold made it. */
function asker({
  address,
  fold,
  terms: { parameters },
}: Subject): (session: Session, chunk: Chunk) => Promise<Outcome> {
  const { name, ordinal } = address;
  const ofParameters = checkCloneable(name, parameters?.[0], 'a parameter');
  let staysHere = false;
  const stayHere = (code: string, text: string): void => {
    if (!staysHere) process.emitWarning(text, { code });
    staysHere = true;
  };
  const heed = ({ loss }: { loss?: string }): void => {
    if (loss)
      stayHere('EDUCTION_NOT_CLONEABLE', `The fold "${name}" runs on the calling thread: ${loss}`);
  };
  return async (session, chunk) => {
    // A task with no terms stays in format 1, which every worker reads.
    const terms = Object.keys(chunk.terms).length > 0 ? chunk.terms : undefined;
    const task = { ...chunk.task, ordinal, terms };
    const findings = chunk.findings ? [ofParameters, chunk.findings] : [ofParameters];
    findings.forEach(heed);
    if (staysHere) return fold[WORK](task);
    const outcome = await session.run({ ...task, marks: findings.map(({ marks }) => marks) });
    heed(outcome);
    if (outcome.isOther) {
      const text = `The workers have another fold named "${name}", so this one runs on the calling thread. To vary a fold, give define a function, and call fold.with(parameters).`;
      stayHere('EDUCTION_UNKNOWN_FOLD', text);
    }
    if (outcome.isOther || outcome.loss) return fold[WORK](task);
    if (!terms || outcome.receipt || 'error' in outcome) return outcome;
    const text = 'an older copy of eduction has done a chunk by other rules. Upgrade every copy.';
    throw typeError('JOB_FORMAT', name, text);
  };
}

export async function coordinate(
  subject: Subject,
  chunks: AsyncEduction<Chunk>,
  { workers, executor, signal }: Settings,
): Promise<unknown> {
  const { address, sink } = subject;
  if (Reflect.has(globalThis, IN_WORKER)) {
    const text =
      'was run inside a worker, which imports the module that defines it. Run it from another module, or only if isMainThread.';
    throw typeError('NESTED_FOLD', address.name, text);
  }
  const run = new Run(undefined, true);
  run.begin(sink);
  let session: Promise<Session> | undefined;
  let total: PartialState | undefined;
  const ask = asker(subject);
  const checkKeys = keyCheck(address.name);
  const locks = new Locks();
  // Twice as many tasks as workers, so that none waits while a result is merged.
  const outcomes = chunks.mapSettled(
    async (chunk) => {
      session ??= executor.open(address, workers);
      return { chunk, outcome: await ask(await session, chunk) };
    },
    { concurrency: 2 * workers },
  );
  try {
    for await (const settled of signal ? outcomes.withSignal(signal) : outcomes) {
      if (settled.status === 'rejected') throw settled.reason;
      const { chunk, outcome } = settled.value;
      chunk.onOutcome?.(outcome);
      if ('error' in outcome) throw unpack(outcome.error);
      if (outcome.marks) {
        restore(outcome.marks);
        locks.add(outcome.marks);
      }
      const partial = deserialize(sink, outcome.partial);
      checkKeys(objectKeysIn(sink, partial));
      total = total ? merge(sink, total, partial, true) : partial;
      chunk.onMerged();
      if (total.stopped) break;
    }
    locks.close();
    return run.finish(sink, (total ?? emptyPartial(sink)).state);
  } catch (error) {
    throw run.fail(error);
  } finally {
    const closing = session?.then((open) => open.close()).catch(ignore);
    if (!signal?.aborted) await closing;
  }
}
