// Every drain, declared once for Transducer, Collection, Eduction and AsyncEduction.

import { checkSurplus } from '../base/slips.js';
import { at } from '../drains/at.js';
import { Bisect } from '../drains/bisect.js';
import { count } from '../drains/count.js';
import { forEach } from '../drains/discard.js';
import { EXACTLY_ONE } from '../drains/exactly-one.js';
import { Extreme } from '../drains/extreme.js';
import { findIndex } from '../drains/find-index.js';
import { FIRST, find, findLast, LAST } from '../drains/first.js';
import { GroupBy } from '../drains/group-by.js';
import { hasEqualElements } from '../drains/has-equal-elements.js';
import { JoinText } from '../drains/join-text.js';
import { Mean } from '../drains/mean.js';
import { Partition } from '../drains/partition.js';
import { sinkBy } from '../drains/simple.js';
import { PRODUCT, SUM } from '../drains/sum.js';
import { TO_ARRAY } from '../drains/to-array.js';
import { ToMap, ToObject } from '../drains/to-map.js';
import { TO_SET } from '../drains/to-set.js';
import { ExtremeBy, Top } from '../drains/top.js';
import { every, IS_EMPTY, includes, some } from '../drains/verdict.js';
import { Sink } from '../engine/stage.js';
import type { Kind, Open, Other, ReductionOf, Result, Yielding } from '../typing/kind.js';
import type { Given } from '../typing/open.js';
import type { Builder, Parts, ResultOf } from '../typing/parts.js';
import type {
  Callback,
  Comparator,
  Filled,
  Guard,
  KeyOf,
  Numeric,
  ObjectOf,
  Predicate,
  Target,
  ValueOf,
} from '../typing/signatures.js';
import type { Bag } from './bag.js';
import type { Reduction } from './reduction.js';
import { ADAPT, RELATIVES, Steps } from './steps.js';

/** @internal */
export const RUN: unique symbol = Symbol('run');

export interface DrainingKind extends Kind {
  /** The streams that `into` takes. */
  readonly writable: unknown;
}

export abstract class Drains<in out K extends Kind, in out T> extends Steps<K, T> {
  /** @internal */
  abstract [RUN](sink: Sink): never;

  /**
   * Gets several results from one pass. The builder returns a record or a tuple of Reductions.
   * @group Reducing
   * @example
   * Eduction.of(3, 5).fuse((xs) => ({ n: xs.count(), top: xs.max() })); // => { n: 2, top: 5 }
   */
  fuse<B extends Parts<T>, E = T>(builder: Builder<E, B>): Result<K, ResultOf<B>> {
    return this[RUN](this[RELATIVES].fuse(builder));
  }

  /**
   * Collects the elements in a new array.
   * @group Collecting
   * @example
   * Eduction.of(1, 2, 3).toArray(); // => [1, 2, 3]
   */
  toArray(): Result<K, T[]> {
    return this[RUN](TO_ARRAY);
  }

  /**
   * Collects the elements in a new Set.
   * @group Collecting
   * @example
   * Eduction.of(1, 1, 2).toSet(); // => new Set([1, 2])
   */
  toSet(): Result<K, Set<T>> {
    return this[RUN](TO_SET);
  }

  /**
   * Collects the elements in a new Bag, which counts repeats.
   * @group Collecting
   * @example
   * Eduction.of(1, 1, 2).toBag(); // => new Bag([1, 1, 2])
   */
  toBag(): Result<K, Bag<T>> {
    return this[RUN](this[RELATIVES].toBag());
  }

  /**
   * Collects the elements in a new Map, each under `key(element)`. With `value`, it stores
   * `value(element)`. With neither, the elements must be `[key, value]` entries. The last value of
   * a key wins. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Collecting
   * @example
   * Eduction.of('ab', 'c').toMap((s) => s.length); // => new Map([[2, 'ab'], [1, 'c']])
   */
  toMap<Key, Value = T>(
    key: Callback<T, Key>,
    value?: Callback<T, Value>,
  ): Result<K, Map<Key, Value>>;
  toMap(this: Yielding<readonly unknown[]>): Result<K, Map<KeyOf<T>, ValueOf<T>>>;
  toMap(key?: unknown, value?: unknown): unknown {
    return this[RUN](new Sink(new ToMap(key, value)));
  }

  /**
   * Works as `toMap`, but makes a plain object, whose keys are strings or symbols.
   * @group Collecting
   * @example
   * Eduction.of('ab', 'c').toObject((s) => s, (s) => s.length); // => { ab: 2, c: 1 }
   */
  toObject<Key extends PropertyKey, Value = T>(
    key: Callback<T, Key>,
    value?: Callback<T, Value>,
  ): Result<K, ObjectOf<[Key, Value]>>;
  toObject(this: Yielding<readonly unknown[]>): Result<K, ObjectOf<T>>;
  toObject(key?: unknown, value?: unknown): unknown {
    return this[RUN](new Sink(new ToObject(key, value)));
  }

  /**
   * Joins the elements into one string. The separator is a comma by default.
   * @group Collecting
   * @example
   * Eduction.of(1, 2, 3).join('-'); // => '1-2-3'
   */
  join(separator?: string): Result<K, string> {
    return this[RUN](new Sink(new JoinText(separator)));
  }

  /**
   * Counts the elements, or those that match a predicate.
   * @group Arithmetic
   * @example
   * Eduction.of(1, 2, 3).count((x) => x > 1); // => 2
   */
  count(predicate?: Predicate<T>): Result<K, number> {
    return this[RUN](count(predicate));
  }

  /**
   * Adds up the elements, or what `by` returns for them, from left to right. It skips `null` and
   * `undefined`.
   * @group Arithmetic
   * @example
   * Eduction.of(1, null, 3).sum(); // => 4
   */
  sum(this: Yielding<Numeric>): Result<K, number>;
  sum(by: Callback<T, Numeric>): Result<K, number>;
  sum(by?: unknown): unknown {
    return this[RUN](sinkBy(by, SUM));
  }

  /**
   * Multiplies the elements, or what `by` returns for them. It skips `null` and `undefined`.
   * @group Arithmetic
   * @example
   * Eduction.of(2, 3).product(); // => 6
   */
  product(this: Yielding<Numeric>): Result<K, number>;
  product(by: Callback<T, Numeric>): Result<K, number>;
  product(by?: unknown): unknown {
    return this[RUN](sinkBy(by, PRODUCT));
  }

  /**
   * Returns the mean of the elements, or of what `by` returns for them. It skips `null` and
   * `undefined`, and compensates for rounding.
   * @group Arithmetic
   * @example
   * Eduction.of(1, 2, 3).mean(); // => 2
   */
  mean(this: Yielding<Numeric>): Result<K, number | undefined>;
  mean(by: Callback<T, Numeric>): Result<K, number | undefined>;
  mean(by?: unknown): unknown {
    return this[RUN](sinkBy(by, new Mean('mean')));
  }

  /**
   * Returns the least element, by `<` or by a comparator. It skips `null` and `undefined`, and
   * returns `NaN` if there is one.
   * @group Extremes
   * @example
   * Eduction.of(2, 1, 3).min(); // => 1
   */
  min(compare?: Comparator<NonNullable<T>>): Result<K, NonNullable<T> | undefined> {
    return this[RUN](new Sink(new Extreme('min', 1, compare)));
  }

  /**
   * Returns the greatest element, by `<` or by a comparator. It skips `null` and `undefined`, and
   * returns `NaN` if there is one.
   * @group Extremes
   * @example
   * Eduction.of(2, 3, 1).max(); // => 3
   */
  max(compare?: Comparator<NonNullable<T>>): Result<K, NonNullable<T> | undefined> {
    return this[RUN](new Sink(new Extreme('max', -1, compare)));
  }

  /**
   * Returns the first element with the least key, and skips missing keys. `by` is a key function,
   * not a comparator.
   * @group Extremes
   * @example
   * Eduction.of('ab', 'c').minBy((s) => s.length); // => 'c'
   */
  minBy(by: Callback<T, unknown>): Result<K, T | undefined> {
    return this[RUN](new Sink(new ExtremeBy('minBy', 1, by)));
  }

  /**
   * Returns the first element with the greatest key, and skips missing keys. `by` is a key
   * function, not a comparator.
   * @group Extremes
   * @example
   * Eduction.of('ab', 'c').maxBy((s) => s.length); // => 'ab'
   */
  maxBy(by: Callback<T, unknown>): Result<K, T | undefined> {
    return this[RUN](new Sink(new ExtremeBy('maxBy', -1, by)));
  }

  /**
   * Returns the `n` greatest elements, greatest first. `by` is a key function, not a comparator.
   * Memory: O(n).
   * @group Extremes
   * @example
   * Eduction.of(1, 3, 2).largest(2); // => [3, 2]
   */
  largest(n: number, by?: Callback<T, unknown>): Result<K, T[]> {
    return this[RUN](new Sink(new Top('largest', -1, n, by)));
  }

  /**
   * Returns the `n` least elements, least first. `by` is a key function, not a comparator. Memory:
   * O(n).
   * @group Extremes
   * @example
   * Eduction.of(3, 1, 2).smallest(2); // => [1, 2]
   */
  smallest(n: number, by?: Callback<T, unknown>): Result<K, T[]> {
    return this[RUN](new Sink(new Top('smallest', 1, n, by)));
  }

  /**
   * Returns the first element, and reads no other.
   * @group Finding
   * @example
   * Eduction.of(1, 2, 3).first(); // => 1
   */
  first(...surplus: []): Result<K, T | undefined> {
    checkSurplus('first', ...surplus);
    return this[RUN](FIRST);
  }

  /**
   * Returns the last element.
   * @group Finding
   * @example
   * Eduction.of(1, 2, 3).last(); // => 3
   */
  last(...surplus: []): Result<K, T | undefined> {
    checkSurplus('last', ...surplus);
    return this[RUN](LAST);
  }

  /**
   * Returns the only element. It throws if there is none, or as soon as it reads a second.
   * @group Finding
   * @example
   * Eduction.of(1, 2).filter((n) => n > 1).exactlyOne(); // => 2
   */
  exactlyOne(...surplus: []): Result<K, T> {
    checkSurplus('exactlyOne', ...surplus);
    return this[RUN](EXACTLY_ONE);
  }

  /**
   * Returns the element at an index. A negative index counts from the end, and keeps O(-index)
   * elements in memory.
   * @group Finding
   * @example
   * Eduction.of(1, 2, 3).at(-1); // => 3
   */
  at(index: number): Result<K, T | undefined> {
    return this[RUN](at(index));
  }

  /**
   * Returns the first element that matches.
   * @group Finding
   * @example
   * Eduction.of(1, 2, 3).find((x) => x > 1); // => 2
   */
  find<S extends T>(predicate: Guard<T, S>): Result<K, S | undefined>;
  find(predicate: Predicate<T>): Result<K, T | undefined>;
  find(predicate: unknown): unknown {
    return this[RUN](find(predicate));
  }

  /**
   * Returns the last element that matches.
   * @group Finding
   * @example
   * Eduction.of(1, 2, 3).findLast((x) => x < 3); // => 2
   */
  findLast<S extends T>(predicate: Guard<T, S>): Result<K, S | undefined>;
  findLast(predicate: Predicate<T>): Result<K, T | undefined>;
  findLast(predicate: unknown): unknown {
    return this[RUN](findLast(predicate));
  }

  /**
   * Returns the index of the first element that matches, or -1.
   * @group Finding
   * @example
   * Eduction.of(1, 2, 3).findIndex((x) => x > 1); // => 1
   */
  findIndex(predicate: Predicate<T>): Result<K, number> {
    return this[RUN](findIndex(predicate));
  }

  /**
   * Finds the index of the first element that matches, or the count if none does. The predicate
   * must be false up to some point and true from there on. On a source that seeks, it reads
   * O(log n) elements.
   * @group Finding
   * @example
   * Eduction.tabulate(1e12, (i) => i * 3).bisect((x) => x >= 1e9); // => 333333334
   */
  bisect(predicate: Predicate<T>): Result<K, number> {
    return this[RUN](new Sink(new Bisect(predicate)));
  }

  /**
   * Tells whether any element matches. It stops at the first that does.
   * @group Testing
   * @example
   * Eduction.of(1, 2, 3).some((x) => x > 2); // => true
   */
  some(predicate: Predicate<T>): Result<K, boolean> {
    return this[RUN](some(predicate));
  }

  /**
   * Tells whether all elements match. It stops at the first that does not.
   * @group Testing
   * @example
   * Eduction.of(1, 2, 3).every((x) => x > 2); // => false
   */
  every(predicate: Predicate<T>): Result<K, boolean> {
    return this[RUN](every(predicate));
  }

  /**
   * Tells whether any element equals the value, as in `Set`.
   * @group Testing
   * @example
   * Eduction.of(1, 2, 3).includes(2); // => true
   */
  includes(value: T, ...surplus: []): Result<K, boolean> {
    checkSurplus('includes', ...surplus);
    return this[RUN](includes(value));
  }

  /**
   * Tells whether there is no element. It reads at most one.
   * @group Testing
   * @example
   * Eduction.of(1, 2, 3).isEmpty(); // => false
   */
  isEmpty(...surplus: []): Result<K, boolean> {
    checkSurplus('isEmpty', ...surplus);
    return this[RUN](IS_EMPTY);
  }

  /**
   * Tells whether `other` has equal elements in the same order, and stops at the first difference.
   * With `by`, it compares keys. To compare arrays, records or Dates, see {@link byValue}.
   * @group Testing
   * @example
   * Eduction.range(3).hasEqualElements([0, 1, 2]); // => true
   */
  hasEqualElements<U>(
    other: Other<K, U> | (string & Iterable<U>),
    by?: Callback<T | U, unknown>,
  ): Result<K, boolean> {
    return this[RUN](hasEqualElements(this[ADAPT]('hasEqualElements', other), by));
  }

  /**
   * Groups the elements by key, into a Map of arrays. With a builder or a Reduction, each group is
   * reduced instead. Memory: that of all the groups. For arrays, records or Dates as keys, see
   * {@link byValue}.
   * @group Grouping
   * @example
   * Eduction.of(1, 2, 3).groupBy((x) => x % 2, (g) => g.sum()); // => new Map([[1, 4], [0, 2]])
   */
  groupBy<Key>(by: Callback<T, Key>): Result<K, Map<Key, T[]>>;
  groupBy<Key, In, R>(
    by: Callback<T, Key>,
    reduction: ReductionOf<T, R> & Open<In>,
  ): Result<K, Map<Key, Given<R, In, T>>>;
  groupBy<Key, R>(by: Callback<T, Key>, reduction: ReductionOf<T, R>): Result<K, Map<Key, R>>;
  groupBy<Key, B extends Parts<T>, E = T>(
    by: Callback<T, Key>,
    builder: Builder<E, B>,
  ): Result<K, Map<Key, ResultOf<B>>>;
  groupBy<Key, R>(by: Callback<T, Key>, reduction: Reduction<T, R>): Result<K, Map<Key, R>>;
  groupBy(by: unknown, reduction?: unknown): unknown {
    const part =
      reduction === undefined ? reduction : this[RELATIVES].reduction('groupBy', reduction);
    return this[RUN](new Sink(new GroupBy(by, part)));
  }

  /**
   * Counts the elements that have each key, into a Map. Memory: O(distinct keys). For arrays,
   * records or Dates as keys, see {@link byValue}.
   * @group Grouping
   * @example
   * Eduction.of(1, 2, 3).countBy((x) => x % 2); // => new Map([[1, 2], [0, 1]])
   */
  countBy<Key>(by: Callback<T, Key>, ...surplus: []): Result<K, Map<Key, number>> {
    checkSurplus('countBy', ...surplus);
    return this[RUN](new Sink(new GroupBy(by, count(), 'countBy')));
  }

  /**
   * Splits the elements into two arrays: those that match, and the others.
   * @group Grouping
   * @example
   * Eduction.of(1, 2, 3).partition((x) => x > 1); // => [[2, 3], [1]]
   */
  partition<S extends T>(predicate: Guard<T, S>): Result<K, [S[], Exclude<T, S>[]]>;
  partition(predicate: Predicate<T>): Result<K, [T[], T[]]>;
  partition(predicate: unknown): unknown {
    return this[RUN](new Sink(new Partition(predicate)));
  }

  /**
   * Calls `fn` on each element.
   * @group Reducing
   * @example
   * Eduction.of(1, 2, 3).forEach((x) => x.toFixed()); // => undefined
   */
  forEach(fn: Callback<T, unknown>): Result<K, void> {
    return this[RUN](forEach(fn));
  }
}

/** A chain that has a source, so that its drains run it. */
export abstract class Sourced<in out K extends DrainingKind, in out T> extends Drains<K, T> {
  /**
   * Runs a Reduction and returns its result. Given a collection class, it fills a new instance.
   * Given a collection, it adds the elements to it.
   * @group Collecting
   * @example
   * Eduction.of(1, 2, 3).into(Set); // => new Set([1, 2, 3])
   */
  into<In, R>(reduction: ReductionOf<T, R> & Open<In>): Result<K, Given<R, In, T>>;
  into<R>(reduction: ReductionOf<T, R>): Result<K, R>;
  into(target: T[]): Result<K, T[]>;
  into<C extends Target<T> | (K & { readonly out: T })['writable']>(
    target: C,
  ): Result<K, Filled<C, T>>;
  into<R>(reduction: Reduction<T, R>): Result<K, R>;
  into(target: unknown, surplus?: unknown): unknown {
    checkSurplus('into', surplus);
    return this[RUN](this[RELATIVES].into(target));
  }
}
