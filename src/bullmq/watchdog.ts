// BullMQ waits for ever for Redis and for workers. This says when a caller should give up.
import type { Queue } from 'bullmq';
import { ignore, typeError } from '../base/errors.js';
import { HEARTBEAT, isRefusedDatabase, linkOf } from './connection.js';
import { unreachable } from './queue.js';

/** Each sign of a worker can be missing while another is there. */
async function isServed(queue: Queue): Promise<boolean> {
  const client = await linkOf(queue).client;
  // It outlasts a worker's connection, and so covers the time that it takes to reconnect.
  if (await client.get(queue.toKey(HEARTBEAT))) return true;
  for (const id of await client.lrange(queue.toKey('active'), 0, 9))
    if (await client.get(`${queue.toKey(id)}:lock`)) return true;
  // A worker that is deep in a chunk renews nothing, but is still connected. The list is of all
  // databases, and managed services often forbid it.
  const workers = (await queue.getWorkers().catch(ignore)) ?? [];
  return workers.some(({ db }) => db === String(client.options?.db ?? 0));
}

/** It counts its own ticks and reads no clock, so a busy spell of this process counts as one tick. */
export class Watchdog {
  readonly #timer: NodeJS.Timeout;
  readonly #limit: number;
  #isAsking = false;
  #ticksUnanswered = 0;
  #ticksUnserved = 0;
  #lastError: unknown;

  constructor(
    private readonly queue: Queue,
    private readonly fold: string,
    timeout: number,
    private readonly fail: (error: Error) => void,
  ) {
    this.#limit = Math.max(4, Math.ceil(timeout / 500));
    this.#timer = setInterval(() => this.#tick(), timeout / this.#limit);
    queue.on('error', (error) => {
      this.#lastError = error;
      if (isRefusedDatabase(error)) fail(unreachable(fold, error));
    });
  }

  get isRedisGone(): boolean {
    return this.#ticksUnanswered > this.#limit;
  }

  /** An outcome is the best sign of both Redis and a worker. */
  reset(): void {
    this.#ticksUnanswered = 0;
    this.#ticksUnserved = 0;
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #tick(): void {
    this.#ticksUnanswered++;
    if (this.isRedisGone) this.fail(unreachable(this.fold, this.#lastError));
    else if (!this.#isAsking) void this.#ask();
  }

  async #ask(): Promise<void> {
    this.#isAsking = true;
    try {
      this.#ticksUnserved = (await isServed(this.queue)) ? 0 : this.#ticksUnserved + 1;
      this.#ticksUnanswered = 0;
    } catch (error) {
      this.#lastError = error;
    }
    this.#isAsking = false;
    if (this.#ticksUnserved <= this.#limit) return;
    const text = `no worker serves the queue "${this.queue.name}". Start one with serveFolds, on the same database and with the same prefix.`;
    this.fail(typeError('UNREACHABLE', this.fold, text));
  }
}
