// The members that Enumerable and AsyncEnumerable add to a class. No more will ever be added.

import type { Reduced } from '../base/reduced.js';
import type { AsyncEduction } from '../fluent/async-eduction.js';
import type { Eduction } from '../fluent/eduction.js';
import type {
  Accumulator,
  AsyncSource,
  Awaitable,
  Callback,
  Decision,
  Guard,
  Predicate,
  Source,
} from './signatures.js';

/** A class that says how to make another of its kind. */
export interface Species<T, S> {
  /** Makes another of its kind, with these elements. */
  species(elements: Eduction<T>): S;
}

/** What `Enumerable` adds to a class. */
export declare abstract class Enumeration<T> implements Iterable<T> {
  /** Returns the elements, as any source. It is called once for each run. */
  abstract elements(): Source<T>;

  /** Starts a run that reads no more than it is asked for. */
  [Symbol.iterator](): IterableIterator<T>;

  /**
   * Returns the elements as an Eduction, which has every step and drain.
   * @example
   * new Bag([1, 2]).asEduction().sum(); // => 3
   */
  asEduction(): Eduction<T>;

  /**
   * Calls `block` on each element, and `between` between each two.
   * @example
   * new Bag([1, 2]).do((n) => n.toFixed()); // => undefined
   */
  do(block: Callback<T, unknown>, between?: () => unknown): void;

  /**
   * Keeps the elements that match. It gives what `species` makes of them, or else an Eduction.
   * @example
   * new Bag([1, 2, 2]).select((n) => n > 1).size; // => 2
   */
  select<S>(this: Species<T, S>, predicate: Predicate<T>): S;
  select<S extends T>(predicate: Guard<T, S>): Eduction<S>;
  select(predicate: Predicate<T>): Eduction<T>;

  /**
   * Drops the elements that match. It gives what `species` makes of the rest, or else an Eduction.
   * @example
   * new Bag([1, 2, 2]).reject((n) => n > 1).size; // => 1
   */
  reject<S>(this: Species<T, S>, predicate: Predicate<T>): S;
  reject<S extends T>(predicate: Guard<T, S>): Eduction<Exclude<T, S>>;
  reject(predicate: Predicate<T>): Eduction<T>;

  /**
   * Calls `fn` on each element, and gives the results as an Eduction.
   * @example
   * new Bag([1, 2]).collect((n) => n * 10).toArray(); // => [10, 20]
   */
  collect<U>(fn: Callback<T, U>): Eduction<U>;

  /**
   * Returns the first match. With none, it returns `ifNone()`, or throws if there is no `ifNone`.
   * @example
   * new Bag([1, 2]).detect((n) => n > 1); // => 2
   */
  detect<S extends T, U = never>(predicate: Guard<T, S>, ifNone?: () => U): S | U;
  detect<U = never>(predicate: Predicate<T>, ifNone?: () => U): T | U;

  /**
   * Folds the elements into one value, starting from `seed`.
   * @example
   * new Bag([1, 2]).inject(10, (sum, n) => sum + n); // => 13
   */
  inject<Acc>(seed: Acc, step: Accumulator<Acc, T>): Acc;

  /**
   * Tells whether all elements match.
   * @example
   * new Bag([1, 2]).allSatisfy((n) => n > 1); // => false
   */
  allSatisfy(predicate: Predicate<T>): boolean;

  /**
   * Tells whether any element matches.
   * @example
   * new Bag([1, 2]).anySatisfy((n) => n > 1); // => true
   */
  anySatisfy(predicate: Predicate<T>): boolean;

  /**
   * Tells whether no element matches.
   * @example
   * new Bag([1, 2]).noneSatisfy((n) => n > 1); // => false
   */
  noneSatisfy(predicate: Predicate<T>): boolean;
}

/** The class that `Enumerable` makes of a base. It takes the type of the elements. */
export type EnumerableClass<Args extends unknown[] = [], Instance = unknown> = abstract new <T>(
  ...args: Args
) => Instance & Enumeration<T>;

/** The class that `Enumerable` makes of `Base`. By this name, a declaration file can speak of any base. */
export type EnumerableOf<Base> = Omit<Base, 'prototype'> &
  EnumerableClass<ArgumentsOf<Base>, InstanceOf<Base>>;

/** An async class that says how to make another of its kind. */
export interface AsyncSpecies<T, S> {
  /** Makes another of its kind, with these elements. */
  species(elements: AsyncEduction<T>): S;
}

type Test<T> = Callback<T, Awaitable<Decision>>;

/** What `AsyncEnumerable` adds to a class. Its callbacks are awaited, one at a time. */
export declare abstract class AsyncEnumeration<T> implements AsyncIterable<T> {
  /** Returns the elements, as any source or a promise of one. It is called once for each run. */
  abstract elements(): AsyncSource<T>;

  /** Starts a run that reads no more than it is asked for. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;

  /** Returns the elements as an AsyncEduction, which seeks if `elements()` does. */
  asEduction(): AsyncEduction<T>;

  /** Calls `block` on each element, and `between` between each two. */
  do(block: Callback<T, unknown>, between?: () => unknown): Promise<void>;

  /** Keeps the elements that match. It gives what `species` makes of them, or else an AsyncEduction. */
  select<S>(this: AsyncSpecies<T, S>, predicate: Test<T>): S;
  select<S extends T>(predicate: Guard<T, S>): AsyncEduction<S>;
  select(predicate: Test<T>): AsyncEduction<T>;

  /** Drops the elements that match. It gives what `species` makes of the rest, or else an AsyncEduction. */
  reject<S>(this: AsyncSpecies<T, S>, predicate: Test<T>): S;
  reject<S extends T>(predicate: Guard<T, S>): AsyncEduction<Exclude<T, S>>;
  reject(predicate: Test<T>): AsyncEduction<T>;

  /** Calls `fn` on each element, and gives the results as an AsyncEduction. */
  collect<U>(fn: Callback<T, U>): AsyncEduction<Awaited<U>>;

  /** Gives the first match. With none, it gives `ifNone()`, or rejects if there is no `ifNone`. */
  detect<S extends T, U = never>(predicate: Guard<T, S>, ifNone?: () => U): Promise<S | Awaited<U>>;
  detect<U = never>(predicate: Test<T>, ifNone?: () => U): Promise<T | Awaited<U>>;

  /** Folds the elements into one value, starting from `seed`. */
  inject<Acc>(
    seed: Acc,
    step: (acc: Acc, value: T, index: number) => Awaitable<Acc | Reduced<Acc>>,
  ): Promise<Acc>;

  /** Tells whether all elements match. */
  allSatisfy(predicate: Test<T>): Promise<boolean>;

  /** Tells whether any element matches. */
  anySatisfy(predicate: Test<T>): Promise<boolean>;

  /** Tells whether no element matches. */
  noneSatisfy(predicate: Test<T>): Promise<boolean>;
}

/** The class that `AsyncEnumerable` makes. It takes the type of the elements. */
export type AsyncEnumerableClass<Args extends unknown[] = [], Instance = unknown> = abstract new <
  T,
>(
  ...args: Args
) => Instance & AsyncEnumeration<T>;

/** The class that `AsyncEnumerable` makes of `Base`. */
export type AsyncEnumerableOf<Base> = Omit<Base, 'prototype'> &
  AsyncEnumerableClass<ArgumentsOf<Base>, InstanceOf<Base>>;

type ArgumentsOf<Base> = Base extends abstract new (...args: infer Args) => object ? Args : never;

/** A declaration file writes `Box<string>` as a bare constructor, whose `prototype` is `any`. */
type InstanceOf<Base> = Base extends { prototype: infer Instance }
  ? 0 extends 1 & Instance
    ? Base extends abstract new (
        ...args: never
      ) => infer Made
      ? Made
      : Instance
    : Instance
  : never;
