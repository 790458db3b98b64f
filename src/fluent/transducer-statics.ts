// Every step as a static of Transducer. Each is the method on an empty chain, with open types.

import { checkSurplus, meant } from '../base/slips.js';
import { NO_STEPS } from '../engine/steps.js';
import type {
  Accepting,
  AnyTransducer,
  Open,
  ReductionOf,
  Taking,
  TransducerOf,
} from '../typing/kind.js';
import type { Given, Known, Nested, Unbound } from '../typing/open.js';
import type {
  Builder,
  InputOf,
  NeedsOf,
  OpennessOf,
  OutputOf,
  Parts,
  ResultOf,
  SomeTransducer,
} from '../typing/parts.js';
import type {
  Accumulator,
  Callback,
  Class,
  Comparator,
  Decision,
  ElementOf,
  Elements,
  ElementsOf,
  Entry,
  Guard,
  InstanceOf,
  Predicate,
  Seed,
  Settled,
  SortOptions,
  Source,
  Table,
} from '../typing/signatures.js';
import { Drains } from './drains.js';
import type { Reduction } from './reduction.js';
import { Transducer, type TransducerKind } from './transducer.js';

export abstract class StepStatics<in out In, in out Out> extends Drains<TransducerKind<In>, Out> {
  /**
   * Calls `fn` on each element and yields the results.
   * @group Transforming
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.map((x) => x * 2)).toArray(); // => [2, 4, 6]
   */
  static map<T = Unbound, U = unknown>(fn: Callback<T, U>): Transducer<T, U> {
    return begin().map(fn);
  }

  /**
   * Keeps the elements for which the predicate holds.
   * @group Filtering
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.filter((x) => x > 1)).toArray(); // => [2, 3]
   */
  static filter<T, S extends T>(predicate: Guard<T, S>): Transducer<T, S>;
  static filter<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  static filter(predicate: unknown): unknown {
    return begin().filter(predicate);
  }

  /**
   * Drops the elements for which the predicate holds.
   * @group Filtering
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.reject((x) => x > 1)).toArray(); // => [1]
   */
  static reject<T, S extends T>(predicate: Guard<T, S>): Transducer<T, Exclude<T, S>>;
  static reject<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  static reject(predicate: unknown): unknown {
    return begin().reject(predicate);
  }

  /**
   * Calls `fn` on each element, for its side effect, and yields the element unchanged.
   * @group Transforming
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.tap((x) => x.toFixed())).toArray(); // => [1, 2, 3]
   */
  static tap<T = Unbound>(fn: Callback<T, unknown>): Transducer<T, T> {
    return begin().tap(fn);
  }

  /**
   * Calls `fn` on each element and yields the results that are not `null` or `undefined`. Without
   * `fn`, it drops missing elements.
   * @group Transforming
   * @example
   * Eduction.of(1, null, 0).pipe(Transducer.keep()).toArray(); // => [1, 0]
   */
  static keep<T = Unbound>(): Transducer<T | null | undefined, T>;
  static keep<T = Unbound, U = unknown>(fn: Callback<T, U>): Transducer<T, NonNullable<U>>;
  static keep(fn?: unknown): unknown {
    return begin().keep(fn);
  }

  /**
   * Calls `fn` on each element and yields the elements of the source that it returns. A bare string
   * is refused.
   * @group Transforming
   * @example
   * Eduction.of(1, 2).pipe(Transducer.flatMap((x) => [x, -x])).toArray(); // => [1, -1, 2, -2]
   */
  static flatMap<T = Unbound, U = unknown>(fn: Callback<T, Elements<U>>): Transducer<T, U> {
    return begin().flatMap(fn);
  }

  /**
   * Yields the elements of nested iterables, one level deep by default. Strings and other values
   * pass through whole.
   * @group Transforming
   * @example
   * Eduction.of([1], 'ab', [[2]]).pipe(Transducer.flatten()).toArray(); // => [1, 'ab', [2]]
   */
  static flatten<Depth extends number = 1>(
    depth?: Depth,
  ): Transducer<Nested<Unbound, Depth>, Unbound> {
    return begin().flatten(depth);
  }

  /**
   * Looks each element up in a Map, an array or a record, and yields what it finds. On a miss it
   * yields `fallback(element)`, or throws if there is no fallback.
   * @group Transforming
   * @example
   * Eduction.of(1, 0).pipe(Transducer.replace(['no', 'yes'])).toArray(); // => ['yes', 'no']
   */
  static replace<V, T = unknown, U = never>(
    table: Table<unknown, V>,
    fallback?: Callback<T, U>,
  ): Transducer<T, V | U> {
    return begin().replace(table, fallback);
  }

  /**
   * Yields one property of each element.
   * @group Transforming
   * @example
   * Eduction.of({ id: 7 }).pipe(Transducer.pluck('id')).toArray(); // => [7]
   */
  static pluck<Key extends PropertyKey>(
    key: Key,
  ): Transducer<{ readonly [P in Key]?: Unbound }, Unbound> {
    return begin().pluck(key);
  }

  /**
   * Keeps the instances of a class. `String`, `Number` and their kin match primitives too.
   * @group Filtering
   * @example
   * Eduction.of(1, 'a').pipe(Transducer.ofType(String)).toArray(); // => ['a']
   */
  static ofType<C extends Class>(type: C): Transducer<unknown, InstanceOf<C>> {
    return begin().ofType(type);
  }

  /**
   * Works as `map`, but catches errors. It yields `{ status, value }`, or
   * `{ status, reason, input }` if `fn` threw.
   * @group Transforming
   * @example
   * Eduction.of('1').pipe(Transducer.mapSettled((x) => BigInt(x))).toArray(); // => [{ status: 'fulfilled', value: 1n }]
   */
  static mapSettled<T = Unbound, U = unknown>(fn: Callback<T, U>): Transducer<T, Settled<T, U>> {
    return begin().mapSettled(fn);
  }

  /**
   * Replaces the key of each `[key, value]` entry with the result of `fn`.
   * @group Transforming
   * @example
   * Eduction.entries({ a: 1, b: 2 }).pipe(Transducer.mapKeys((k) => k + k)).toArray(); // => [['aa', 1], ['bb', 2]]
   */
  static mapKeys<Key, U, Value = Unbound>(
    fn: Callback<Key, U>,
  ): Transducer<Entry<Key, Value>, [U, Value]> {
    return begin().mapKeys(fn);
  }

  /**
   * Replaces the value of each `[key, value]` entry with the result of `fn`.
   * @group Transforming
   * @example
   * Eduction.entries({ a: 1, b: 2 }).pipe(Transducer.mapValues((v) => v * 2)).toArray(); // => [['a', 2], ['b', 4]]
   */
  static mapValues<Value, U, Key = Unbound>(
    fn: Callback<Value, U>,
  ): Transducer<Entry<Key, Value>, [Key, U]> {
    return begin().mapValues(fn);
  }

  /**
   * Yields the key of each `[key, value]` entry.
   * @group Transforming
   * @example
   * Eduction.entries({ a: 1, b: 2 }).pipe(Transducer.keys()).toArray(); // => ['a', 'b']
   */
  static keys<Key = Unbound>(): Transducer<Entry<Key>, Key> {
    return begin().keys();
  }

  /**
   * Yields the value of each `[key, value]` entry.
   * @group Transforming
   * @example
   * Eduction.entries({ a: 1, b: 2 }).pipe(Transducer.values()).toArray(); // => [1, 2]
   */
  static values<Value = Unbound>(): Transducer<Entry<unknown, Value>, Value> {
    return begin().values();
  }

  /**
   * Yields `[index, element]` entries. The index counts from `start`, by default 0.
   * @group Transforming
   * @example
   * Eduction.of('a', 'b').pipe(Transducer.indexed(1)).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  static indexed<T = Unbound>(start?: number): Transducer<T, [number, T]> {
    return begin().indexed(start);
  }

  /**
   * Yields the first `n` elements, and reads no more.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.take(2)).toArray(); // => [1, 2]
   */
  static take<T = Unbound>(n: number): Transducer<T, T> {
    return begin().take(n);
  }

  /**
   * Yields elements while the predicate holds, and stops at the first for which it fails.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 1).pipe(Transducer.takeWhile((x) => x < 2)).toArray(); // => [1]
   */
  static takeWhile<T, S extends T>(predicate: Guard<T, S>): Transducer<T, S>;
  static takeWhile<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  static takeWhile(predicate: unknown): unknown {
    return begin().takeWhile(predicate);
  }

  /**
   * Yields elements up to and including the first for which the predicate holds.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.takeUntil((x) => x > 1)).toArray(); // => [1, 2]
   */
  static takeUntil<T = Unbound>(predicate: Predicate<T>): Transducer<T, T> {
    return begin().takeUntil(predicate);
  }

  /**
   * Yields every nth element, starting with the first.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.takeNth(2)).toArray(); // => [1, 3]
   */
  static takeNth<T = Unbound>(n: number): Transducer<T, T> {
    return begin().takeNth(n);
  }

  /**
   * Yields the last `n` elements. Memory: O(n).
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.takeLast(2)).toArray(); // => [2, 3]
   */
  static takeLast<T = Unbound>(n: number): Transducer<T, T> {
    return begin().takeLast(n);
  }

  /**
   * Skips the first `n` elements.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.drop(2)).toArray(); // => [3]
   */
  static drop<T = Unbound>(n: number): Transducer<T, T> {
    return begin().drop(n);
  }

  /**
   * Skips elements while the predicate holds, and yields all the rest.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 1).pipe(Transducer.dropWhile((x) => x < 2)).toArray(); // => [2, 1]
   */
  static dropWhile<T = Unbound>(predicate: Predicate<T>): Transducer<T, T> {
    return begin().dropWhile(predicate);
  }

  /**
   * Drops every nth element, starting with the first.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.dropNth(2)).toArray(); // => [2]
   */
  static dropNth<T = Unbound>(n: number): Transducer<T, T> {
    return begin().dropNth(n);
  }

  /**
   * Drops the last `n` elements. Memory: O(n).
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.dropLast(2)).toArray(); // => [1]
   */
  static dropLast<T = Unbound>(n: number): Transducer<T, T> {
    return begin().dropLast(n);
  }

  /**
   * Yields the elements from index `start` up to but not including `end`. Neither may be negative.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.slice(1, 2)).toArray(); // => [2]
   */
  static slice<T = Unbound>(start: number, end?: number, ...surplus: []): Transducer<T, T> {
    checkSurplus('slice', meant(this, surplus));
    return begin().slice(start, end);
  }

  /**
   * Drops consecutive duplicates. `by` is a key function, not a comparison. For arrays, records or Dates as
   * keys, see {@link byValue}.
   * @group Filtering
   * @example
   * Eduction.of(1, 1, 2, 1).pipe(Transducer.dedupe()).toArray(); // => [1, 2, 1]
   */
  static dedupe<T = Unbound>(by?: Callback<T, unknown>): Transducer<T, T> {
    return begin().dedupe(by);
  }

  /**
   * Drops every duplicate, and keeps the first. `by` is a key function, not a comparison.
   * Memory: O(distinct
   * keys). For arrays, records or Dates as keys, see {@link byValue}.
   * @group Filtering
   * @example
   * Eduction.of(1, 1, 2, 1).pipe(Transducer.distinct()).toArray(); // => [1, 2]
   */
  static distinct<T = Unbound>(by?: Callback<T, unknown>): Transducer<T, T> {
    return begin().distinct(by);
  }

  /**
   * Keeps each element with the given probability. `random` stands in for `Math.random`.
   * @group Filtering
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.sample(0.5, () => 0.2)).toArray(); // => [1, 2, 3]
   */
  static sample<T = Unbound>(probability: number, random?: () => number): Transducer<T, T> {
    return begin().sample(probability, random);
  }

  /**
   * Works as `reduce`, but yields the result after each element. The seed is a primitive or a
   * factory, and is not yielded. With no seed, the first element is the seed, and is yielded.
   * @group Transforming
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.scan((sum, x) => sum + x, 0)).toArray(); // => [1, 3, 6]
   */
  static scan<T = Unbound>(accumulate: Accumulator<T, T>): Transducer<T, T>;
  static scan<Acc, T = Unbound>(
    accumulate: Accumulator<Acc, T>,
    seed: Seed<Acc>,
  ): Transducer<T, Acc>;
  static scan(accumulate: unknown, ...seed: unknown[]): unknown {
    return begin().scan(accumulate, ...seed);
  }

  /**
   * Inserts a separator between each two elements.
   * @group Transforming
   * @example
   * Eduction.of(1, 2).pipe(Transducer.interpose(0)).toArray(); // => [1, 0, 2]
   */
  static interpose<U, T = Unbound>(separator: U): Transducer<T, T | U> {
    return begin().interpose(separator);
  }

  /**
   * Gathers the elements into arrays of `size`. The last array may be shorter. Memory: one array.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.chunk(2)).toArray(); // => [[1, 2], [3]]
   */
  static chunk<T = Unbound>(size: number, ...surplus: []): Transducer<T, T[]> {
    checkSurplus(
      'chunk',
      meant(
        this,
        surplus.filter((stride) => stride !== size),
      ),
    );
    return begin().chunk(size);
  }

  /**
   * Yields sliding windows of `size` elements, each in a new array. They start `stride` apart, by
   * default 1. With `partial`, the short windows at the end come too. Memory: one window.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.window(2)).toArray(); // => [[1, 2], [2, 3]]
   */
  static window<T = Unbound>(
    size: number,
    stride?: number,
    options?: { partial?: boolean },
  ): Transducer<T, T[]> {
    return begin().window(size, stride, options);
  }

  /**
   * Gathers neighbours that have equal keys into arrays. Memory: one array. For arrays, records or
   * Dates as keys, see {@link byValue}.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.chunkBy((x) => x > 1)).toArray(); // => [[1], [2, 3]]
   */
  static chunkBy<T = Unbound>(by: Callback<T, unknown>): Transducer<T, T[]> {
    return begin().chunkBy(by);
  }

  /**
   * Yields the arrays between the elements that match, as `String.prototype.split` does. Empty
   * pieces are kept, but an empty input gives none. Memory: one piece.
   * @group Chunking
   * @example
   * Eduction.of(1, 0, 0, 2).pipe(Transducer.splitOn((n) => n === 0)).toArray(); // => [[1], [], [2]]
   */
  static splitOn<T = Unbound>(isSeparator: Predicate<T>): Transducer<T, T[]> {
    return begin().splitOn(isSeparator);
  }

  /**
   * Gathers neighbours into arrays, and starts a new array wherever the test fails for two of them.
   * Memory: one array.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 4).pipe(Transducer.chunkWhile((a, b) => b === a + 1)).toArray(); // => [[1, 2], [4]]
   */
  static chunkWhile<T = Unbound>(
    belongTogether: (previous: T, next: T) => Decision,
  ): Transducer<T, T[]> {
    return begin().chunkWhile(belongTogether);
  }

  /**
   * Runs a reduction until it stops, yields its result, and starts it again. The last batch is
   * yielded only if it got input.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.batch(Reduction.sum().take(2))).toArray(); // => [3, 3]
   */
  static batch<T, R>(reduction: Reduction<T, R, unknown>): Transducer<T, R>;
  static batch<T, B extends Parts<T>>(builder: Builder<T, B>): Transducer<T, ResultOf<B>>;
  static batch(reduction: unknown): unknown {
    return begin().batch(reduction);
  }

  /**
   * Sorts by `<` or by a comparator. The sort is stable, and puts `NaN`, `null` and `undefined`
   * last. Memory: all the elements.
   * @group Sorting
   * @example
   * Eduction.of(10, 9, 1).pipe(Transducer.sort()).toArray(); // => [1, 9, 10]
   */
  static sort<T = Unbound>(compare?: Comparator<T>, ...surplus: []): Transducer<T, T> {
    checkSurplus('sort', meant(this, surplus));
    return begin().sort(compare);
  }

  /**
   * Sorts by a key. The sort is stable, and puts missing keys last. An array as the key sorts by
   * several fields, and {@link descending} reverses one of them. The order is `'asc'`, `'desc'` or
   * `{ direction, collator }`. Memory: all the elements.
   * @group Sorting
   * @example
   * Eduction.of('a', 'bc').pipe(Transducer.sortBy((s) => s.length, 'desc')).toArray(); // => ['bc', 'a']
   */
  static sortBy<T = Unbound>(
    by: Callback<T, unknown>,
    order?: 'asc' | 'desc' | SortOptions,
  ): Transducer<T, T> {
    return begin().sortBy(by, order);
  }

  /**
   * Yields the elements from last to first. Memory: all the elements.
   * @group Sorting
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.reverse()).toArray(); // => [3, 2, 1]
   */
  static reverse<T = Unbound>(): Transducer<T, T> {
    return begin().reverse();
  }

  /**
   * Yields the elements in a random order, anew for each run. Every order is equally likely.
   * `random` stands in for `Math.random`. Memory: all the elements.
   * @group Sorting
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.shuffled(() => 0)).toArray(); // => [2, 3, 1]
   */
  static shuffled<T = Unbound>(random?: () => number): Transducer<T, T> {
    return begin().shuffled(random);
  }

  /**
   * Yields the elements, and then those of the other sources.
   * @group Combining
   * @example
   * Eduction.of(1).pipe(Transducer.concat([2], [3])).toArray(); // => [1, 2, 3]
   */
  static concat<S extends Elements<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, T | ElementOf<S[number]>> {
    return begin().concat(...sources);
  }

  /**
   * Yields the elements of the other sources first, and then its own.
   * @group Combining
   * @example
   * Eduction.of(3).pipe(Transducer.prepend([1], [2])).toArray(); // => [1, 2, 3]
   */
  static prepend<S extends Elements<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, T | ElementOf<S[number]>> {
    return begin().prepend(...sources);
  }

  /**
   * Yields the elements or, if there are none, those of `fallback`. It needs only one pass.
   * @group Combining
   * @example
   * Eduction.empty().pipe(Transducer.ifEmpty(['none'])).toArray(); // => ['none']
   */
  static ifEmpty<U, T = Unbound>(fallback: Elements<U>): Transducer<T, T | U> {
    return begin().ifEmpty(fallback);
  }

  /**
   * Yields tuples of an element and one from each other source. It ends with the shortest source.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.zip('ab')).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  static zip<S extends Source<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, [T, ...ElementsOf<S>]> {
    return begin().zip(...sources);
  }

  /**
   * Works as `zip`, but goes on until the longest source ends, and fills the gaps with `undefined`.
   * @group Combining
   * @example
   * Eduction.of(1, 2).pipe(Transducer.zipLongest('a')).toArray(); // => [[1, 'a'], [2, undefined]]
   */
  static zipLongest<S extends Source<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, [T | undefined, ...{ [I in keyof S]: ElementOf<S[I]> | undefined }]> {
    return begin().zipLongest(...sources);
  }

  /**
   * Works as `zip`, but throws `EDUCTION_UNEQUAL_LENGTHS` when one source ends before another.
   * @group Combining
   * @example
   * Eduction.of(1, 2).pipe(Transducer.zipExact('ab')).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  static zipExact<S extends Source<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, [T, ...ElementsOf<S>]> {
    return begin().zipExact(...sources);
  }

  /**
   * Yields an element and one from each other source in turn. It ends after the last complete
   * round.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.interleave('ab')).toArray(); // => [1, 'a', 2, 'b']
   */
  static interleave<S extends Source<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, T | ElementOf<S[number]>> {
    return begin().interleave(...sources);
  }

  /**
   * Merges with another source, lazily and stably. Both must be in ascending order, by `by` if it
   * is given. An element that is out of order is an error.
   * @group Combining
   * @example
   * Eduction.of(1, 4).pipe(Transducer.mergeSorted([2, 3])).toArray(); // => [1, 2, 3, 4]
   */
  static mergeSorted<U, T = Unbound>(other: Elements<U>): Transducer<T, T | U>;
  static mergeSorted<T>(other: Elements<T>, by: Callback<T, unknown>): Transducer<T, T>;
  static mergeSorted(other: unknown, by?: unknown): unknown {
    return begin().mergeSorted(other, by);
  }

  /**
   * Yields the distinct elements of both sources, in order of first appearance. With `by`, it
   * compares keys. Memory: O(distinct keys). For arrays, records or Dates as keys, see
   * {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 1).pipe(Transducer.union([2, 3])).toArray(); // => [1, 2, 3]
   */
  static union<T>(other: Elements<T>, by: Callback<T, unknown>): Transducer<T, T>;
  static union<U, T = Unbound>(other: Elements<U>): Transducer<T, T | U>;
  static union(other: unknown, by?: unknown): unknown {
    return begin().union(other, by);
  }

  /**
   * Yields the distinct elements that are also in `other`. With `by`, it compares keys. Memory: the
   * keys that it reads of `other`. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.intersection([3, 1])).toArray(); // => [1, 3]
   */
  static intersection<U, T = U>(
    other: Elements<U>,
    by: Callback<NoInfer<T> | U, unknown>,
  ): Transducer<T, T>;
  static intersection<T = Unbound>(other: Elements<unknown>): Transducer<T, T>;
  static intersection(other: unknown, by?: unknown): unknown {
    return begin().intersection(other, by);
  }

  /**
   * Yields the distinct elements that are not in `other`. With `by`, it compares keys. Memory: the
   * keys of both. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.difference([3, 1])).toArray(); // => [2]
   */
  static difference<U, T = U>(
    other: Elements<U>,
    by: Callback<NoInfer<T> | U, unknown>,
  ): Transducer<T, T>;
  static difference<T = Unbound>(other: Elements<unknown>): Transducer<T, T>;
  static difference(other: unknown, by?: unknown): unknown {
    return begin().difference(other, by);
  }

  /**
   * Yields `[left, right]` for each pair of elements with equal keys. A missing key matches
   * nothing. Memory: the other source. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(1, 2).pipe(Transducer.innerJoin(['a'], (n) => n, (s) => s.length)).toArray(); // => [[1, 'a']]
   */
  static innerJoin<U, T = Unbound>(
    other: Elements<U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
    ...surplus: []
  ): Transducer<T, [T, U]> {
    checkSurplus('innerJoin', meant(this, surplus));
    return begin().innerJoin(other, key, otherKey);
  }

  /**
   * Works as `innerJoin`, and also yields `[left, undefined]` for an element that matches nothing.
   * For arrays, records or Dates as keys, see {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(2).pipe(Transducer.leftJoin(['a'], (n) => n, (s) => s.length)).toArray(); // => [[2, undefined]]
   */
  static leftJoin<U, T = Unbound>(
    other: Elements<U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
    ...surplus: []
  ): Transducer<T, [T, U | undefined]> {
    checkSurplus('leftJoin', meant(this, surplus));
    return begin().leftJoin(other, key, otherKey);
  }

  /**
   * Runs a transducer separately for each key, and yields `[key, output]` as the outputs come.
   * Memory: one run for each key. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Grouping
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.byKey((x) => x % 2, Transducer.take(1))).toArray(); // => [[1, 1], [0, 2]]
   */
  static byKey<Key, In, U, T = Unbound>(
    by: Callback<T, Key>,
    transducer: AnyTransducer<In, U> & Accepting<NoInfer<T>> & Open<In>,
  ): Transducer<T, [Key, Given<U, In, T>]>;
  static byKey<Key, _In, U, T = Unbound>(
    by: Callback<T, Key>,
    transducer: TransducerOf<NoInfer<T>, U> | Builder<T, TransducerOf<NoInfer<T>, U>>,
  ): Transducer<T, [Key, U]>;
  static byKey(by: unknown, transducer: unknown): unknown {
    return begin().byKey(by, transducer);
  }

  /**
   * Yields the entries of `groupBy` once the input has ended, so that the chain goes on. Memory:
   * that of all the groups. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Grouping
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.groupedBy((n) => n % 2)).toArray(); // => [[1, [1, 3]], [0, [2]]]
   */
  static groupedBy<Key, T = Unbound>(by: Callback<T, Key>): Transducer<T, [Key, T[]]>;
  static groupedBy<Key, In, R, T = Unbound>(
    by: Callback<T, Key>,
    reduction: ReductionOf<NoInfer<T>, R> & Open<In>,
  ): Transducer<T, [Key, Given<R, In, T>]>;
  static groupedBy<Key, R, T = Unbound>(
    by: Callback<T, Key>,
    reduction: ReductionOf<NoInfer<T>, R>,
  ): Transducer<T, [Key, R]>;
  static groupedBy<Key, T, B extends Parts<T>>(
    by: Callback<T, Key>,
    builder: Builder<T, B>,
  ): Transducer<T, [Key, ResultOf<B>]>;
  static groupedBy(by: unknown, reduction?: unknown): unknown {
    return begin().groupedBy(by, reduction);
  }

  /**
   * Gives every element to several transducers, and yields their outputs as they come.
   * @group Grouping
   * @example
   * Eduction.of(1, 2).pipe(Transducer.multiplex(Transducer.take(1), Transducer.chunk(2))).toArray(); // => [1, [1, 2]]
   */
  static multiplex<B extends SomeTransducer[], T = InputOf<B[number]>>(
    ...transducers: (B | (SomeTransducer & Accepting<NoInfer<T>>)[]) & Known<OpennessOf<B[number]>>
  ): Transducer<T & NeedsOf<B[number]>, OutputOf<B[number], T>>;
  static multiplex<B extends SomeTransducer[], T>(
    ...transducers: B & Taking<T>[]
  ): Transducer<T, B[number]['~types']['out']>;
  static multiplex(...transducers: unknown[]): unknown {
    return begin().multiplex(...transducers);
  }

  /**
   * Splits pieces of text into lines, at LF, CRLF or CR. A line may have `maxLineLength`
   * characters, by default 64 Mi. Memory: one line.
   * @group Transforming
   * @example
   * Eduction.of('a\r', '\nb', 'c').pipe(Transducer.lines()).toArray(); // => ['a', 'bc']
   */
  static lines(options?: { maxLineLength?: number }): Transducer<string, string> {
    return begin().lines(options);
  }

  /**
   * Works as `map`, under Smalltalk's name.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.collect((x) => x * 2)).toArray(); // => [2, 4, 6]
   */
  static collect<T = Unbound, U = unknown>(fn: Callback<T, U>): Transducer<T, U> {
    return begin().collect(fn);
  }

  /**
   * Works as `filter`, under Smalltalk's name.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2, 3).pipe(Transducer.select((x) => x > 1)).toArray(); // => [2, 3]
   */
  static select<T, S extends T>(predicate: Guard<T, S>): Transducer<T, S>;
  static select<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  static select(predicate: unknown): unknown {
    return begin().select(predicate);
  }

  /**
   * Works as `flatMap`, under Smalltalk's name.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2).pipe(Transducer.flatCollect((x) => [x, -x])).toArray(); // => [1, -1, 2, -2]
   */
  static flatCollect<T = Unbound, U = unknown>(fn: Callback<T, Elements<U>>): Transducer<T, U> {
    return begin().flatCollect(fn);
  }
}

/** A static step is the same method on an empty chain, whose types the static then states. */
function begin(): Record<keyof StepStatics<never, never>, (...args: unknown[]) => never> {
  return new Transducer(NO_STEPS) as never;
}
