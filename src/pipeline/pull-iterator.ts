// A run that is read on demand, as JavaScript's iterator.

import { leaving } from '../base/depth.js';
import { typeError } from '../base/errors.js';
import { DONE, isElement, type Producer, type Reader } from '../engine/protocol.js';

const ENDED: Reader = { poll: () => DONE, close() {} };

export class PullIterator<T> implements IterableIterator<T> {
  #reader: Reader | undefined = undefined;
  #busy = false;
  readonly #source: Producer;

  constructor(source: Producer) {
    this.#source = source;
  }

  next(): IteratorResult<T, undefined> {
    const value = this.poll();
    const done = !isElement(value);
    // One literal for both cases lets the optimiser do away with the object.
    return { value: done ? undefined : value, done } as IteratorResult<T, undefined>;
  }

  return(): IteratorResult<T, undefined> {
    this.enter();
    const reader = this.#reader;
    this.#reader = ENDED;
    this.#busy = false;
    if (reader) reader.close(false);
    else this.#source.discard?.();
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** As where the runtime has iterator helpers. It also keeps Vue from making a proxy of it. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  /** Apart from `next`, so that V8 finds that small enough to inline. */
  private poll(): unknown {
    this.enter();
    try {
      this.#reader ??= this.#source.open();
      const value = this.#reader.poll();
      this.#busy = false;
      if (!isElement(value)) this.#reader = ENDED;
      return value;
    } catch (error) {
      this.#busy = false;
      this.#reader = ENDED;
      throw leaving(error);
    }
  }

  private enter(): void {
    if (this.#busy)
      throw typeError('REENTERED', 'next', 'was called from a callback of the same run.');
    this.#busy = true;
  }
}

// Where the runtime has iterator helpers, they are found here.
Object.setPrototypeOf(
  PullIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
);
