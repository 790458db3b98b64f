// The end of the queue that adds jobs. BullMQ does the queueing, the retries and the recovery of
// stalled jobs. A job has one outcome however often it ran, so a retried chunk counts once.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { ignore, typeError } from '../base/errors.js';
import { pack } from '../parallel/errors.js';
import type { Session } from '../parallel/executor.js';
import { formatOf, type Outcome, type Task } from '../parallel/task.js';
import { decode, encodeTask } from './codec.js';
import { linkOf } from './connection.js';
import { type JobData, unreachable } from './queue.js';
import { Watchdog } from './watchdog.js';

const POLL = 25;
/** A worker that has held a job for this many milliseconds is not about to decline it. */
const ACCEPTED = 250;
/** Should this process die, BullMQ removes its finished jobs once they are an hour old. */
const JOB_OPTIONS = { attempts: 3, removeOnComplete: { age: 3600 }, removeOnFail: { age: 3600 } };
const ENDED = ['completed', 'failed', 'unknown'];

/** The worker is too old or too new for the job. During an upgrade, another may be right. */
function isDeclined(outcome: Outcome): boolean {
  const code = 'error' in outcome && 'fields' in outcome.error && outcome.error.fields.code;
  return code === 'EDUCTION_WRONG_VERSION' || code === 'EDUCTION_JOB_FORMAT';
}

export class QueueSession implements Session {
  /** The additions of the jobs that are not yet removed, by id. */
  readonly #jobs = new Map<string, Promise<unknown>>();
  readonly #waiting = new Set<(error: unknown) => void>();
  readonly #watchdog: Watchdog;
  #isClosed = false;
  #failure: Error | undefined;
  /** Since when every worker has declined. */
  #declinedSince: number | undefined;

  constructor(
    private readonly queue: Queue<JobData>,
    private readonly fold: string,
    private readonly timeout: number,
  ) {
    this.#watchdog = new Watchdog(queue, fold, timeout, (error) => {
      this.#failure ??= error;
      for (const reject of this.#waiting) reject(this.#failure);
    });
  }

  run(task: Task): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      const data = { format: formatOf(task), task: encodeTask(this.fold, task) };
      this.#waiting.add(reject);
      this.#offer(data)
        .then(resolve, (error) => reject(unreachable(this.fold, error)))
        .finally(() => this.#waiting.delete(reject));
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#watchdog.stop();
    const limit = new AbortController();
    await Promise.race([
      Promise.allSettled([...this.#jobs.keys()].map((id) => this.#remove(id, limit.signal))),
      sleep(this.#watchdog.isRedisGone ? 0 : this.timeout, undefined, limit).catch(ignore),
    ]);
    limit.abort();
    // By force, because a polite close waits for a Redis that may have gone.
    await linkOf(this.queue).close(true);
  }

  /**
   * ioredis drops its commands after some attempts to reconnect, but how long to wait is for the
   * watchdog to say. Each command can be repeated: BullMQ adds an id only once.
   */
  async #patiently<T>(command: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await command();
      } catch (error) {
        if (this.#isClosed || Object(error).name !== 'MaxRetriesPerRequestError') throw error;
      }
    }
  }

  /** Adds a job again and again, while workers decline it and there is hope of another. */
  async #offer(data: JobData): Promise<Outcome> {
    for (;;) {
      const outcome = await this.#follow(data);
      this.#declinedSince = isDeclined(outcome) ? (this.#declinedSince ?? Date.now()) : undefined;
      if (!this.#declinedSince || Date.now() - this.#declinedSince >= this.timeout) return outcome;
      if (this.#isClosed) return outcome;
    }
  }

  async #follow(data: JobData): Promise<Outcome> {
    const { queue } = this;
    // Only now is it known whether Redis has the database.
    await linkOf(queue).client;
    if (this.#failure || this.#isClosed) throw this.#failure;
    // BullMQ's own ids start again when Redis loses its data, and an old job could answer a new one.
    const jobId = randomUUID();
    const added = this.#patiently(() => queue.add(this.fold, data, { ...JOB_OPTIONS, jobId }));
    this.#jobs.set(jobId, added);
    await added;
    await this.#untilEnded(jobId);
    const job = await this.#patiently(() => queue.getJob(jobId));
    await this.#remove(jobId);
    if (job?.data.outcome) {
      this.#watchdog.reset();
      return decode(job.data.outcome);
    }
    const text = `a chunk was given up: ${job?.failedReason ?? 'its job has gone'}.`;
    return { error: pack(typeError('WORKER_LOST', this.fold, text)) };
  }

  async #untilEnded(id: string): Promise<void> {
    for (let held = 0; !this.#isClosed; await sleep(POLL)) {
      const state = await this.#patiently(() => this.queue.getJobState(id));
      if (ENDED.includes(state)) return;
      held = state === 'active' ? held + POLL : 0;
      if (held >= ACCEPTED) this.#declinedSince = undefined;
    }
  }

  /** A job that a worker holds cannot be removed until it is done. Given a signal, this waits. */
  async #remove(id: string, signal?: AbortSignal): Promise<void> {
    await this.#jobs.get(id);
    while ((await this.#patiently(() => this.queue.remove(id))) === 0) {
      if (!signal) return;
      await sleep(POLL, undefined, { signal });
    }
    this.#jobs.delete(id);
  }
}
