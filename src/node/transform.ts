import { Transform, type TransformCallback } from 'node:stream';
import { idleHost } from '../async/scope.js';
import { badElement } from '../base/errors.js';
import { Feed } from '../engine/feed.js';
import { DONE, PENDING } from '../engine/protocol.js';
import type { StepList } from '../engine/stage.js';
import { stepsOf } from '../engine/versions.js';
import type { SomeTransducer } from '../typing/parts.js';

/** It can pause between two outputs for one input, which `_transform` alone cannot. */
class Transducing extends Transform {
  readonly #feed: Feed;
  /** Tells the writer that its element has been dealt with. */
  private written: TransformCallback | undefined;
  private isWanted = true;
  private isPumping = false;

  constructor(steps: StepList) {
    super({ objectMode: true });
    this.#feed = new Feed(steps, { host: idleHost(), folding: false });
  }

  override _write(value: unknown, _encoding: string, written: TransformCallback): void {
    // After a stop the input is discarded, at a pace that starves nothing else.
    if (this.#feed.done) setImmediate(written);
    else {
      this.written = written;
      this.#feed.put(value);
      this.pump();
    }
  }

  override _final(written: TransformCallback): void {
    this._write(DONE, '', written);
  }

  override _read(): void {
    this.isWanted = true;
    this.pump();
  }

  override _destroy(error: Error | null, destroyed: (error: Error | null) => void): void {
    try {
      this.#feed.close(error !== null);
      destroyed(error);
    } catch (closing) {
      destroyed(closing as Error);
    }
  }

  private pump(): void {
    if (this.isPumping || this.#feed.done) return;
    this.isPumping = true;
    let value: unknown;
    try {
      while (this.isWanted && !this.destroyed) {
        value = this.#feed.poll();
        if (value === null)
          throw badElement('toTransform', 'any output but null, which ends a Node stream', value);
        if (value === PENDING) break;
        this.isWanted = this.push(value === DONE ? null : value);
      }
    } catch (error) {
      this.destroy(error as Error);
    }
    this.isPumping = false;
    const { written } = this;
    if (value !== PENDING && value !== DONE) return;
    this.written = undefined;
    written?.();
  }
}

/**
 * Makes a Node object stream that runs a transducer once, with back-pressure. After a stop it ends
 * its output and discards further input.
 * @example
 * await Readable.from([1, 2, 3]).pipe(toTransform(Transducer.chunk(2))).toArray(); // => [[1, 2], [3]]
 */
export function toTransform(transducer: SomeTransducer): Transform {
  return new Transducing(stepsOf('toTransform', transducer));
}
