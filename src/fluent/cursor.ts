// A run that is moved on by hand, with a look ahead.

import { typeError } from '../base/errors.js';
import { NONE } from '../base/values.js';
import type { PullIterator } from '../pipeline/pull-iterator.js';
import type { Eduction } from './eduction.js';

/** Runtimes without `using` of their own get it from compilers, which look under this name. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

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
