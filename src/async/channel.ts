// A bounded queue between producers that `put` and readers that poll, with steps on the way in.

import { ignore } from '../base/errors.js';
import { Queue } from '../base/queue.js';
import { Feed } from '../engine/feed.js';
import { DONE, PENDING, type Producer, type Reader } from '../engine/protocol.js';
import type { Host } from '../engine/run.js';
import type { StepList } from '../engine/stage.js';
import { spentError } from '../sources/one-shot.js';
import { idleHost } from './scope.js';

interface Put {
  readonly value: unknown;
  resolve(accepted: boolean): void;
}

export class Conduit implements Producer {
  readonly #feed: Feed;
  readonly #buffer = new Queue<unknown>();
  readonly #puts = new Queue<Put>();
  /** The put whose element is in the steps. */
  #current: Put | undefined;
  readonly #waiting = new Set<Host>();
  #isClosed = false;
  #isCancelled = false;
  #isPumping = false;
  #failure: [error: unknown] | undefined;

  constructor(
    steps: StepList,
    private readonly capacity: number,
  ) {
    this.#feed = new Feed(steps, { host: idleHost(), folding: false });
  }

  describe(): string {
    return 'Channel';
  }

  put(value: unknown): Promise<boolean> {
    if (this.#isClosed) return Promise.resolve(false);
    return new Promise((resolve) => {
      this.#puts.push({ value, resolve });
      this.pump();
    });
  }

  /** What has been put already is still delivered. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#puts.push({ value: DONE, resolve: ignore });
    this.pump();
  }

  /** What is in the buffer is still delivered, and then the error. */
  fail(error: unknown): void {
    if (this.#feed.done || this.#failure) return;
    this.#failure = [error];
    this.shut(true);
    this.wakeReaders();
  }

  /** For when the reader has left. */
  cancel(failed: boolean): void {
    this.#isCancelled = true;
    while (this.#buffer.size > 0) this.#buffer.shift();
    this.shut(failed);
    this.wakeReaders();
  }

  open(host?: Host): Reader {
    if (this.#isCancelled) throw spentError('Channel');
    let isOver = false;
    const poll = (): unknown => {
      if (this.#buffer.size === 0) {
        this.#waiting.add(host as Host);
        this.pump();
      }
      if (this.#buffer.size === 0 && !this.isEnded) return PENDING;
      this.#waiting.delete(host as Host);
      isOver = this.#buffer.size === 0;
      if (isOver && this.#failure) throw this.#failure[0];
      const value = isOver ? DONE : this.#buffer.shift();
      this.pump();
      return value;
    };
    const close = (failed: boolean): void => {
      this.#waiting.delete(host as Host);
      if (!isOver) this.cancel(failed);
    };
    return { poll, close };
  }

  private get isEnded(): boolean {
    return this.#feed.done || this.#isCancelled || this.#failure !== undefined;
  }

  /** Moves elements through the steps while the buffer has room, or a reader waits. */
  private pump(): void {
    if (this.#isPumping) return;
    this.#isPumping = true;
    try {
      while (!this.isEnded && this.advance());
      if (this.#feed.done) this.shut(false);
    } catch (error) {
      this.fail(error);
    }
    this.#isPumping = false;
    if (this.#buffer.size > 0 || this.isEnded) this.wakeReaders();
  }

  private advance(): boolean {
    const [buffer, feed, puts] = [this.#buffer, this.#feed, this.#puts];
    if (buffer.size >= Math.max(this.capacity, Math.min(this.#waiting.size, 1))) return false;
    const value = feed.poll();
    if (value !== PENDING && value !== DONE) buffer.push(value);
    this.#current?.resolve(true);
    if (value !== PENDING) return true;
    this.#current = puts.size > 0 ? puts.shift() : undefined;
    if (this.#current) feed.put(this.#current.value);
    return this.#current !== undefined;
  }

  private shut(failed: boolean): void {
    this.#isClosed = true;
    this.#current?.resolve(false);
    while (this.#puts.size > 0) this.#puts.shift().resolve(false);
    this.#feed.close(failed);
  }

  /** Later, so that a reader's callbacks never run inside a producer's call. */
  private wakeReaders(): void {
    for (const host of this.#waiting) queueMicrotask(() => host.wake());
    this.#waiting.clear();
  }
}
