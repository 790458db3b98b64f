// The contracts between the drivers and what they run. The engine does not know element types.

import type { Fragment } from './fragment.js';
import type { Closeable, Host, Run } from './run.js';
import type { View } from './view.js';

/** A reducing function: a step or a drain, with the state of one run. */
export interface Reducer {
  /** What follows has stopped before the first element. */
  readonly refuses?: boolean;
  /** Called before any input. It may emit, and may return `reduced` to refuse all input. */
  start?(acc: unknown): unknown;
  step(acc: unknown, value: unknown): unknown;
  complete(acc: unknown): unknown;
}

/**
 * What an expanding step writes to. After a stop it ignores the step, and `complete` takes a
 * reduced accumulator, so such a step needs no bookkeeping of its own for a stop.
 */
export interface Outlet extends Reducer {
  /** Emits a whole source, now or on demand. `isLast` is asked after it: true ends the input. */
  emit(acc: unknown, source: Producer, isLast?: () => boolean): unknown;
}

/** From `Reader.poll`: there are no more elements. */
export const DONE: unique symbol = Symbol.for('eduction.done');
/** From `Reader.poll`: nothing yet. The reader wakes its host when it is worth asking again. */
export const PENDING: unique symbol = Symbol.for('eduction.pending');

/** Whether a reader's answer is an element. V8 compares a symbol with any other value slowly. */
export function isElement(answer: unknown): boolean {
  return typeof answer !== 'symbol' || (answer !== DONE && answer !== PENDING);
}

export interface Reader extends Closeable {
  /** The next element, `DONE` or `PENDING`. */
  poll(): unknown;
}

/** Something to read, any number of times. */
export interface Producer {
  /** Its loop, as code for the compiler. */
  readonly fragment?: Fragment | undefined;
  /** Its length, where that is known without reading. */
  readonly size?: number | undefined;
  /** It cannot be paused, so `open` has to buffer all of it. */
  readonly pushOnly?: boolean | undefined;
  /** Its elements by index, if it can seek. It reads nothing. */
  view?(): View | undefined;
  /** The same source for a run that keeps no element, if that is cheaper. */
  readonly borrowed?: Producer;
  /** Its name in a printed flow. */
  describe?(): string;
  /** The flow that it is made from, which is printed before it. */
  readonly input?: Producer | undefined;
  /** It is known never to end. */
  readonly endless?: boolean | undefined;
  /** The source that stands for it in one run. `depth` counts the sources that have asked. */
  resolve?(depth?: number): Producer;
  /** Closes the iterator that it was handed, for a run that ends before it has begun. */
  discard?(host?: Host): void;
  /** A faster way to do what `pour` does with `open`. */
  reduce?(next: Reducer, acc: unknown, run: Run): unknown;
  /** `depth` counts the readers around this one. `isLong` says that much of it will be read. */
  open(host?: Host, depth?: number, isLong?: boolean): Reader;
}
