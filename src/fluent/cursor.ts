// The two faces of a run that is read on demand: JavaScript's iterator, and a cursor.

import { leaving } from '../base/depth.js';
import { typeError } from '../base/errors.js';
import { NONE } from '../base/values.js';
import { DONE, isElement, type Producer, type Reader } from '../engine/protocol.js';
import type { Eduction } from './eduction.js';

/** Runtimes without `using` of their own get it from compilers, which look under this name. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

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

/** A run that is moved on by hand. */
export interface Cursor<T> {
  /** Moves to the next element, and returns `false` if there is none. */
  moveNext(): boolean;
  /** The element that `moveNext` has moved to. It throws if there is none. */
  readonly current: T;
  /** Returns the next element without moving to it, or `undefined` at the end. */
  peek(): T | undefined;
  /**
   * Gives what is left, a peeked element included, as an Eduction that can be run once. Once that
   * run has begun to read, it closes the cursor when it ends.
   */
  rest(): Eduction<T>;
  /** Ends the run, and closes its source. */
  close(): void;
  /** Closes the cursor at the end of a `using` block. */
  [Symbol.dispose](): void;
}

export function cursorOn<T>(
  iterator: PullIterator<T>,
  from: (rest: Iterator<T>) => Eduction<T>,
): Cursor<T> {
  let current: T | typeof NONE = NONE;
  let ahead: IteratorResult<T, undefined> | undefined;
  const close = (): void => {
    current = NONE;
    ahead = undefined;
    iterator.return();
  };
  const next = (): IteratorResult<T, undefined> => {
    const result = ahead ?? iterator.next();
    ahead = undefined;
    return result;
  };
  const rest: Iterator<T> = {
    next,
    return() {
      close();
      return next();
    },
  };
  const cursor: Cursor<T> = {
    moveNext() {
      const result = next();
      current = result.done ? NONE : result.value;
      return !result.done;
    },
    get current() {
      if (current !== NONE) return current;
      throw typeError(
        'NOT_FOUND',
        'current',
        'there is an element only after moveNext() returns true.',
      );
    },
    peek() {
      ahead ??= iterator.next();
      return ahead.value;
    },
    rest: () => from(rest),
    close,
    [DISPOSE]: close,
  };
  // Or `JSON.stringify` would read it, and throw where there is no element.
  return Object.defineProperty(cursor, 'toJSON', { value: () => ({}) });
}
