// The contracts between the drivers and what they run. The engine does not know element types.

import type { Endless } from './endless.js';
import type { Fragment } from './fragment.js';
import type { Soon, Visit } from './later.js';
import type { Closeable, Host, Run } from './run.js';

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
  view?(visit: Visit): View | undefined;
  /** The same source for a run that keeps no element, if that is cheaper. */
  readonly borrowed?: Producer;
  /** Its name in a printed flow. */
  describe?(): string;
  /** The flow that it is made from, which is printed before it. */
  readonly input?: Producer | undefined;
  readonly endless?: Endless | undefined;
  /** It is read a page at a time, so it is told how much a run wants even if that skips nothing. */
  readonly isPaged?: boolean | undefined;
  /** The source that stands for it in one run. `depth` counts the sources that have asked. */
  resolve?(depth?: number): Producer;
  /** Closes the iterator that it was handed, for a run that ends before it has begun. */
  discard?(host?: Host): void;
  /** A faster way to do what `pour` does with `open`. */
  reduce?(next: Reducer, acc: unknown, run: Run): unknown;
  /** `depth` counts the readers around this one. `isLong` says that much of it will be read. */
  open(host?: Host, depth?: number, isLong?: boolean): Reader;
}

/** How a view behaves if the program changes an array under it during the run. */
export type Basis =
  /** No array lies under it. */
  | 'fixed'
  /** It follows the array, just as the plain run would. */
  | 'live'
  /** The plain run would have read everything first, so it must be copied before anything else runs. */
  | 'early'
  /** It would differ from the plain run, so it serves only where no code of the user's runs. */
  | 'loose';

/** A source, and some steps after it, as elements that one run can reach by their index. */
export interface View {
  /**
   * The element, `DONE` past the end, or a Later of one of those. The caller expects to
   * read `count` elements, `stride` apart, which tells a paged source how much to ask for.
   */
  at(index: number, count: number, stride: number): unknown;
  /** A paged source with no `count` has none. */
  readonly size: (() => Soon<number>) | undefined;
  readonly basis: Basis;
  /** About how many reads it saves. `Infinity` if each would have called the user's function. */
  readonly saves: number;
  /** What one read costs, in reads of an array. `Infinity` if it calls the user's function. */
  readonly cost: number;
  /** A paged source lies under it, so its size costs a request too. */
  readonly isPaged: boolean;
}
