// Smalltalk's enumeration protocol, as a mixin. Its members are few, and no more will be added,
// so that it leaves a domain class its own names.

import { badArgument } from '../base/errors.js';
import { PIPELINE } from '../engine/brands.js';
import { NO_STEPS } from '../engine/stage.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { toElements } from '../sources/adapt.js';
import type { Accumulator, Callback, Guard, Predicate, Source } from '../typing/signatures.js';
import { type Eduction, eductionOf } from './eduction.js';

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

/** An object with the enumeration protocol. */
export interface Enumerable<T> extends Enumeration<T> {}

/** The class that `Enumerable` makes of a base. It takes the type of the elements. */
export type EnumerableClass<Args extends unknown[] = [], Instance = unknown> = abstract new <T>(
  ...args: Args
) => Instance & Enumeration<T>;

type Own = Partial<Species<unknown, unknown>> & { elements(): unknown };

const elementsOf = (own: object): Eduction<unknown> => eductionOf(toElements(own as Own), NO_STEPS);

function inKind(own: object, elements: Eduction<unknown>): unknown {
  const { species } = own as Own;
  // A class of animals may well have a field of this name.
  return typeof species === 'function' ? species.call(own, elements) : elements;
}

/**
 * Makes a base class for a domain class that has elements. Write `elements()`, and the class gets
 * Smalltalk's enumeration protocol. Write `species(elements)` too, and `select` and `reject` give
 * your own class.
 * @example
 * new (class extends Enumerable()<number> { elements() { return [1, 2]; } })().detect((n) => n > 1); // => 2
 */
export function Enumerable(): EnumerableClass;
export function Enumerable<Base extends abstract new (...args: never) => object>(
  base: Base,
): Omit<Base, 'prototype'> & EnumerableClass<ArgumentsOf<Base>, InstanceOf<Base>>;
export function Enumerable(base: unknown = class {}): unknown {
  if (typeof base !== 'function' || !base.prototype)
    throw badArgument('Enumerable', 'a class', base);
  return class Enumerable extends (base as new () => object) {
    [PIPELINE](): Pipeline {
      return new Pipeline(toElements(this as object as Own));
    }
    [Symbol.iterator](): Iterator<unknown> {
      return elementsOf(this)[Symbol.iterator]();
    }
    asEduction(): Eduction<unknown> {
      return elementsOf(this);
    }
    do(block: never, between: never): void {
      elementsOf(this).do(block, between);
    }
    select(predicate: never): unknown {
      return inKind(this, elementsOf(this).select(predicate));
    }
    reject(predicate: never): unknown {
      return inKind(this, elementsOf(this).reject(predicate));
    }
    collect(fn: never): unknown {
      return elementsOf(this).collect(fn);
    }
    detect(predicate: never, ifNone: never): unknown {
      return elementsOf(this).detect(predicate, ifNone);
    }
    inject(seed: unknown, step: never): unknown {
      return elementsOf(this).inject(seed, step);
    }
    allSatisfy(predicate: never): boolean {
      return elementsOf(this).allSatisfy(predicate);
    }
    anySatisfy(predicate: never): boolean {
      return elementsOf(this).anySatisfy(predicate);
    }
    noneSatisfy(predicate: never): boolean {
      return elementsOf(this).noneSatisfy(predicate);
    }
  };
}

type ArgumentsOf<Base> = Base extends abstract new (...args: infer Args) => object ? Args : never;
type InstanceOf<Base> = Base extends { prototype: infer Instance } ? Instance : never;
