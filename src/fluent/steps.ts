// Every step, declared once for Transducer, Collection, Eduction and AsyncEduction.

import { typeError } from '../base/errors.js';
import { callMaker, checkNoCombiner, checkSurplus } from '../base/slips.js';
import type { Fn } from '../base/values.js';
import { GroupedBy } from '../drains/grouped-by.js';
import type { Producer } from '../engine/protocol.js';
import { type CallingStep, NO_STEPS, type Step, type StepList } from '../engine/stage.js';
import { stepsOf } from '../engine/versions.js';
import { noString, toSource } from '../sources/adapt.js';
import { Batch } from '../steps/batch.js';
import { ByKey } from '../steps/by-key.js';
import { Chunk } from '../steps/chunk.js';
import { ChunkBy, ChunkWhile } from '../steps/chunk-by.js';
import { Concat, Prepend } from '../steps/concat.js';
import { Dedupe } from '../steps/dedupe.js';
import { Distinct } from '../steps/distinct.js';
import { Drop } from '../steps/drop.js';
import { DropLast } from '../steps/drop-last.js';
import { DropWhile } from '../steps/drop-while.js';
import { Filter, Reject } from '../steps/filter.js';
import { FlatMap } from '../steps/flat-map.js';
import { Flatten } from '../steps/flatten.js';
import { FullJoin } from '../steps/full-join.js';
import { IfEmpty } from '../steps/if-empty.js';
import { Interpose } from '../steps/interpose.js';
import { Difference, Intersection } from '../steps/intersection.js';
import { InnerJoin, LeftJoin } from '../steps/join.js';
import { Keep } from '../steps/keep.js';
import { Keys, Values } from '../steps/keys.js';
import { Lines } from '../steps/lines.js';
import { MapKeys, MapValues } from '../steps/map-keys.js';
import { MapSettled } from '../steps/map-settled.js';
import { MergeSorted } from '../steps/merge-sorted.js';
import { Multiplex } from '../steps/multiplex.js';
import { OfType } from '../steps/of-type.js';
import { Pluck } from '../steps/pluck.js';
import { isMap, isOnlyPure, mapWith } from '../steps/pure-map.js';
import { Replace } from '../steps/replace.js';
import { Reverse } from '../steps/reverse.js';
import { Sample } from '../steps/sample.js';
import { Scan } from '../steps/scan.js';
import { AntiJoin, SemiJoin } from '../steps/semi-join.js';
import { Shuffled } from '../steps/shuffled.js';
import { slice } from '../steps/slice.js';
import { sort } from '../steps/sort.js';
import { sortBy } from '../steps/sort-by.js';
import { SplitOn } from '../steps/split-on.js';
import { Take } from '../steps/take.js';
import { TakeLast } from '../steps/take-last.js';
import { DropNth, TakeNth } from '../steps/take-nth.js';
import { TakeUntil } from '../steps/take-until.js';
import { TakeWhile } from '../steps/take-while.js';
import { Tap } from '../steps/tap.js';
import { union } from '../steps/union.js';
import { Window } from '../steps/window.js';
import { WithIndex } from '../steps/with-index.js';
import { Interleave, Zip } from '../steps/zip.js';
import { ZipExact } from '../steps/zip-exact.js';
import { ZipLongest } from '../steps/zip-longest.js';
import type {
  Answer,
  Awaits,
  Chained,
  Kind,
  Open,
  Other,
  ReductionOf,
  TransducerOf,
  Yielding,
} from '../typing/kind.js';
import type { Given, Known } from '../typing/open.js';
import type { Builder, OpennessOf, OutputOf, Parts, ResultOf } from '../typing/parts.js';
import type {
  Accumulator,
  Callback,
  Class,
  Comparator,
  Decision,
  ElementOf,
  Flat,
  Guard,
  InstanceOf,
  KeyOf,
  Predicate,
  Seed,
  Settled,
  SortOptions,
  Table,
  ValueOf,
} from '../typing/signatures.js';
import type { Reduction } from './reduction.js';
import type { Relatives } from './relatives.js';
import type { Transducer } from './transducer.js';

// Where a method takes a Transducer or a Reduction, its last overload names the class. It accepts
// nothing new, but TypeScript reports on the last of four, and this one gives the shortest message.

// A user's class inherits these, so they are symbols, and no method here calls a public one.
/** @internal */
export const EXTEND: unique symbol = Symbol('extend');
/** @internal */
export const APPEND: unique symbol = Symbol('append');
/** @internal */
export const CALL: unique symbol = Symbol('call');
/** @internal */
export const ADAPT: unique symbol = Symbol('adapt');

/** @internal */
export const RELATIVES: unique symbol = Symbol('relatives');

export abstract class Steps<in out K extends Kind, in out T> {
  /** @hidden */
  declare readonly '~types': { readonly out: T };

  /**
   * The engine has no element types. `never` fits whatever type a method promises.
   * @internal
   */
  abstract [EXTEND](steps: StepList): never;

  /** @internal */
  abstract [APPEND](step: Step): never;

  /** @internal */
  abstract get [RELATIVES](): Relatives;

  /**
   * Adds a step whose callback an async run awaits.
   * @internal
   */
  [CALL](made: CallingStep, options: unknown): never {
    if (options === undefined || (isMap(made) && isOnlyPure(options))) return this[APPEND](made);
    const what = isMap(made) ? 'options other than pure' : 'options';
    throw typeError(
      'BAD_ARGUMENT',
      made.name,
      `takes ${what} only on an AsyncEduction. See toAsync.`,
    );
  }

  /** @internal */
  [ADAPT](method: string, source: unknown): Producer {
    return toSource(method, source);
  }

  /**
   * Calls `fn` on each element and yields the results. With `{ pure: true }`, it is called only
   * for the elements that are read, and the chain keeps seeking.
   * @group Transforming
   * @example
   * Eduction.of(1, 2, 3).map((x) => x * 2).toArray(); // => [2, 4, 6]
   */
  map<U>(fn: Callback<T, U>, ...options: K['mapOptions']): Chained<K, Awaits<K, U>> {
    return this[CALL](mapWith(fn, 'map', options[0]), options[0]);
  }

  /**
   * Keeps the elements for which the predicate holds.
   * @group Filtering
   * @example
   * Eduction.of(1, 2, 3).filter((x) => x > 1).toArray(); // => [2, 3]
   */
  filter<S extends T>(predicate: Guard<T, S>, ...options: K['options']): Chained<K, S>;
  filter(predicate: Callback<T, Answer<K, Decision>>, ...options: K['options']): Chained<K, T>;
  filter(predicate: unknown, ...options: K['options']): unknown {
    return this[CALL](new Filter(predicate), options[0]);
  }

  /**
   * Drops the elements for which the predicate holds.
   * @group Filtering
   * @example
   * Eduction.of(1, 2, 3).reject((x) => x > 1).toArray(); // => [1]
   */
  reject<S extends T>(predicate: Guard<T, S>, ...options: K['options']): Chained<K, Exclude<T, S>>;
  reject(predicate: Callback<T, Answer<K, Decision>>, ...options: K['options']): Chained<K, T>;
  reject(predicate: unknown, ...options: K['options']): unknown {
    return this[CALL](new Reject(predicate), options[0]);
  }

  /**
   * Calls `fn` on each element, for its side effect, and yields the element unchanged.
   * @group Transforming
   * @example
   * Eduction.of(1, 2, 3).tap((x) => x.toFixed()).toArray(); // => [1, 2, 3]
   */
  tap(fn: Callback<T, unknown>, ...options: K['options']): Chained<K, T> {
    return this[CALL](new Tap(fn), options[0]);
  }

  /**
   * Calls `fn` on each element and yields the results that are not `null` or `undefined`. Without
   * `fn`, it drops missing elements.
   * @group Transforming
   * @example
   * Eduction.of(1, null, 0).keep().toArray(); // => [1, 0]
   */
  keep(): Chained<K, NonNullable<T>>;
  keep<U>(fn: Callback<T, U>, ...options: K['options']): Chained<K, NonNullable<Awaits<K, U>>>;
  keep(fn?: unknown, ...options: K['options'] | []): unknown {
    return this[CALL](new Keep(fn), options[0]);
  }

  /**
   * Calls `fn` on each element and yields the elements of the source that it returns. A bare string
   * is refused.
   * @group Transforming
   * @example
   * Eduction.of(1, 2).flatMap((x) => [x, -x]).toArray(); // => [1, -1, 2, -2]
   */
  flatMap<U>(fn: Callback<T, Other<K, U>>, ...options: K['options']): Chained<K, U> {
    return this[CALL](new FlatMap(fn, 'flatMap', this[ADAPT]), options[0]);
  }

  /**
   * Yields the elements of nested iterables, one level deep by default. Strings and other values
   * pass through whole.
   * @group Transforming
   * @example
   * Eduction.of([1], 'ab', [[2]]).flatten().toArray(); // => [1, 'ab', [2]]
   */
  flatten<Depth extends number = 1>(depth?: Depth): Chained<K, Flat<T, Depth>> {
    return this[APPEND](new Flatten(depth));
  }

  /**
   * Looks each element up in a Map, an array or a record, and yields what it finds. On a miss it
   * yields `fallback(element)`, or throws if there is no fallback.
   * @group Transforming
   * @example
   * Eduction.of(1, 0).replace(['no', 'yes']).toArray(); // => ['yes', 'no']
   */
  replace<V, U = never>(table: Table<unknown, V>, fallback?: Callback<T, U>): Chained<K, V | U> {
    return this[APPEND](new Replace(table, fallback));
  }

  /**
   * Yields one property of each element.
   * @group Transforming
   * @example
   * Eduction.of({ id: 7 }).pluck('id').toArray(); // => [7]
   */
  pluck<Key extends keyof T>(key: Key): Chained<K, T[Key]> {
    return this[APPEND](new Pluck(key));
  }

  /**
   * Keeps the instances of a class. `String`, `Number` and their kin match primitives too.
   * @group Filtering
   * @example
   * Eduction.of(1, 'a').ofType(String).toArray(); // => ['a']
   */
  ofType<C extends Class>(type: C): Chained<K, InstanceOf<C>> {
    return this[APPEND](new OfType(type));
  }

  /**
   * Works as `map`, but catches errors. It yields `{ status, value }`, or
   * `{ status, reason, input }` if `fn` threw.
   * @group Transforming
   * @example
   * Eduction.of('1').mapSettled((x) => BigInt(x)).toArray(); // => [{ status: 'fulfilled', value: 1n }]
   */
  mapSettled<U>(
    fn: Callback<T, U>,
    ...options: K['options']
  ): Chained<K, Settled<T, Awaits<K, U>>> {
    return this[CALL](new MapSettled(fn), options[0]);
  }

  /**
   * Replaces the key of each `[key, value]` entry with the result of `fn`.
   * @group Transforming
   * @example
   * Eduction.entries({ a: 1, b: 2 }).mapKeys((k) => k + k).toArray(); // => [['aa', 1], ['bb', 2]]
   */
  mapKeys<U>(
    this: Yielding<readonly unknown[]>,
    fn: Callback<KeyOf<T>, U>,
  ): Chained<K, [U, ValueOf<T>]>;
  mapKeys(fn: unknown): unknown {
    return this[APPEND](new MapKeys(fn));
  }

  /**
   * Replaces the value of each `[key, value]` entry with the result of `fn`.
   * @group Transforming
   * @example
   * Eduction.entries({ a: 1, b: 2 }).mapValues((v) => v * 2).toArray(); // => [['a', 2], ['b', 4]]
   */
  mapValues<U>(
    this: Yielding<readonly unknown[]>,
    fn: Callback<ValueOf<T>, U>,
  ): Chained<K, [KeyOf<T>, U]>;
  mapValues(fn: unknown): unknown {
    return this[APPEND](new MapValues(fn));
  }

  /**
   * Yields the key of each `[key, value]` entry.
   * @group Transforming
   * @example
   * Eduction.entries({ a: 1, b: 2 }).keys().toArray(); // => ['a', 'b']
   */
  keys(this: Yielding<readonly unknown[]>): Chained<K, KeyOf<T>>;
  keys(): unknown {
    return this[APPEND](new Keys());
  }

  /**
   * Yields the value of each `[key, value]` entry.
   * @group Transforming
   * @example
   * Eduction.entries({ a: 1, b: 2 }).values().toArray(); // => [1, 2]
   */
  values(this: Yielding<readonly unknown[]>): Chained<K, ValueOf<T>>;
  values(): unknown {
    return this[APPEND](new Values());
  }

  /**
   * Yields `[index, element]` entries. The index counts from `start`, by default 0.
   * @group Transforming
   * @example
   * Eduction.of('a', 'b').indexed(1).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  indexed(start?: number): Chained<K, [number, T]> {
    return this[APPEND](new WithIndex(start));
  }

  /**
   * Yields the first `n` elements, and reads no more.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).take(2).toArray(); // => [1, 2]
   */
  take(n: number): Chained<K, T> {
    return this[APPEND](new Take(n));
  }

  /**
   * Yields elements while the predicate holds, and stops at the first for which it fails.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 1).takeWhile((x) => x < 2).toArray(); // => [1]
   */
  takeWhile<S extends T>(predicate: Guard<T, S>): Chained<K, S>;
  takeWhile(predicate: Predicate<T>): Chained<K, T>;
  takeWhile(predicate: unknown): unknown {
    return this[APPEND](new TakeWhile(predicate));
  }

  /**
   * Yields elements up to and including the first for which the predicate holds.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).takeUntil((x) => x > 1).toArray(); // => [1, 2]
   */
  takeUntil(predicate: Predicate<T>): Chained<K, T> {
    return this[APPEND](new TakeUntil(predicate));
  }

  /**
   * Yields every nth element, starting with the first.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).takeNth(2).toArray(); // => [1, 3]
   */
  takeNth(n: number): Chained<K, T> {
    return this[APPEND](new TakeNth(n));
  }

  /**
   * Yields the last `n` elements. Memory: O(n).
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).takeLast(2).toArray(); // => [2, 3]
   */
  takeLast(n: number): Chained<K, T> {
    return this[APPEND](new TakeLast(n));
  }

  /**
   * Skips the first `n` elements.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).drop(2).toArray(); // => [3]
   */
  drop(n: number): Chained<K, T> {
    return this[APPEND](new Drop(n));
  }

  /**
   * Skips elements while the predicate holds, and yields all the rest.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 1).dropWhile((x) => x < 2).toArray(); // => [2, 1]
   */
  dropWhile(predicate: Predicate<T>): Chained<K, T> {
    return this[APPEND](new DropWhile(predicate));
  }

  /**
   * Drops every nth element, starting with the first.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).dropNth(2).toArray(); // => [2]
   */
  dropNth(n: number): Chained<K, T> {
    return this[APPEND](new DropNth(n));
  }

  /**
   * Drops the last `n` elements. Memory: O(n).
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).dropLast(2).toArray(); // => [1]
   */
  dropLast(n: number): Chained<K, T> {
    return this[APPEND](new DropLast(n));
  }

  /**
   * Yields the elements from index `start` up to but not including `end`. Neither may be negative.
   * @group Slicing
   * @example
   * Eduction.of(1, 2, 3).slice(1, 2).toArray(); // => [2]
   */
  slice(start: number, end?: number, ...surplus: []): Chained<K, T> {
    checkSurplus('slice', ...surplus);
    return this[EXTEND](slice(start, end));
  }

  /**
   * Drops consecutive duplicates. `by` is a key function, not a comparison. For arrays, records or Dates as
   * keys, see {@link byValue}.
   * @group Filtering
   * @example
   * Eduction.of(1, 1, 2, 1).dedupe().toArray(); // => [1, 2, 1]
   */
  dedupe(by?: Callback<T, unknown>): Chained<K, T> {
    return this[APPEND](new Dedupe(by));
  }

  /**
   * Drops every duplicate, and keeps the first. `by` is a key function, not a comparison.
   * Memory: O(distinct
   * keys). For arrays, records or Dates as keys, see {@link byValue}.
   * @group Filtering
   * @example
   * Eduction.of(1, 1, 2, 1).distinct().toArray(); // => [1, 2]
   */
  distinct(by?: Callback<T, unknown>): Chained<K, T> {
    return this[APPEND](new Distinct(by));
  }

  /**
   * Keeps each element with the given probability. `random` stands in for `Math.random`.
   * @group Filtering
   * @example
   * Eduction.of(1, 2, 3).sample(0.5, () => 0.2).toArray(); // => [1, 2, 3]
   */
  sample(probability: number, random?: () => number): Chained<K, T> {
    return this[APPEND](new Sample(probability, random));
  }

  /**
   * Works as `reduce`, but yields the result after each element. The seed is a primitive or a
   * factory, and is not yielded. With no seed, the first element is the seed, and is yielded.
   * @group Transforming
   * @example
   * Eduction.of(1, 2, 3).scan((sum, x) => sum + x, 0).toArray(); // => [1, 3, 6]
   */
  scan(accumulate: Accumulator<T, T>): Chained<K, T>;
  scan<Acc>(accumulate: Accumulator<Acc, T>, seed: Seed<Acc>): Chained<K, Acc>;
  scan(accumulate: unknown, ...seed: unknown[]): unknown {
    return this[APPEND](new Scan(accumulate, seed));
  }

  /**
   * Inserts a separator between each two elements.
   * @group Transforming
   * @example
   * Eduction.of(1, 2).interpose(0).toArray(); // => [1, 0, 2]
   */
  interpose<U>(separator: U): Chained<K, T | U> {
    return this[APPEND](new Interpose(separator));
  }

  /**
   * Gathers the elements into arrays of `size`. The last array may be shorter. Memory: one array.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 3).chunk(2).toArray(); // => [[1, 2], [3]]
   */
  chunk(size: number, ...surplus: []): Chained<K, T[]> {
    if (surplus.at(0) !== size) checkSurplus('chunk', ...surplus);
    return this[APPEND](new Chunk(size));
  }

  /**
   * Yields sliding windows of `size` elements, each in a new array. They start `stride` apart, by
   * default 1. With `partial`, the short windows at the end come too. Memory: one window.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 3).window(2).toArray(); // => [[1, 2], [2, 3]]
   */
  window(size: number, stride?: number, options?: { partial?: boolean }): Chained<K, T[]> {
    return this[APPEND](new Window(size, stride, options));
  }

  /**
   * Gathers neighbours that have equal keys into arrays. Memory: one array. For arrays, records or
   * Dates as keys, see {@link byValue}.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 3).chunkBy((x) => x > 1).toArray(); // => [[1], [2, 3]]
   */
  chunkBy(by: Callback<T, unknown>): Chained<K, T[]> {
    return this[APPEND](new ChunkBy(by));
  }

  /**
   * Yields the arrays between the elements that match, as `String.prototype.split` does. Empty
   * pieces are kept, but an empty input gives none. Memory: one piece.
   * @group Chunking
   * @example
   * Eduction.of(1, 0, 0, 2).splitOn((n) => n === 0).toArray(); // => [[1], [], [2]]
   */
  splitOn<S extends T>(isSeparator: Guard<T, S>): Chained<K, Exclude<T, S>[]>;
  splitOn(isSeparator: Predicate<T>): Chained<K, T[]>;
  splitOn(isSeparator: unknown): unknown {
    return this[APPEND](new SplitOn(isSeparator));
  }

  /**
   * Gathers neighbours into arrays, and starts a new array wherever the test fails for two of them.
   * Memory: one array.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 4).chunkWhile((a, b) => b === a + 1).toArray(); // => [[1, 2], [4]]
   */
  chunkWhile(belongTogether: (previous: T, next: T) => Decision): Chained<K, T[]> {
    return this[APPEND](new ChunkWhile(belongTogether));
  }

  /**
   * Runs a reduction until it stops, yields its result, and starts it again. The last batch is
   * yielded only if it got input.
   * @group Chunking
   * @example
   * Eduction.of(1, 2, 3).batch(Reduction.sum().take(2)).toArray(); // => [3, 3]
   */
  batch<In, R>(reduction: ReductionOf<T, R> & Open<In>): Chained<K, Given<R, In, T>>;
  batch<R>(reduction: ReductionOf<T, R>): Chained<K, R>;
  batch<B extends Parts<T>, E = T>(builder: Builder<E, B>): Chained<K, ResultOf<B>>;
  batch<R>(reduction: Reduction<T, R>): Chained<K, R>;
  batch(reduction: unknown): unknown {
    return this[APPEND](new Batch(this[RELATIVES].reduction('batch', reduction)));
  }

  /**
   * Sorts by `<` or by a comparator. The sort is stable, and puts `NaN`, `null` and `undefined`
   * last. Memory: all the elements.
   * @group Sorting
   * @example
   * Eduction.of(10, 9, 1).sort().toArray(); // => [1, 9, 10]
   */
  sort(compare?: Comparator<NonNullable<T>>, ...surplus: []): Chained<K, T> {
    checkSurplus('sort', ...surplus);
    return this[APPEND](sort(compare));
  }

  /**
   * Sorts by a key. The sort is stable, and puts missing keys last. An array as the key sorts by
   * several fields, and {@link descending} reverses one of them. The order is `'asc'`, `'desc'` or
   * `{ direction, collator }`. Memory: all the elements.
   * @group Sorting
   * @example
   * Eduction.of('a', 'bc').sortBy((s) => s.length, 'desc').toArray(); // => ['bc', 'a']
   */
  sortBy(by: Callback<T, unknown>, order?: 'asc' | 'desc' | SortOptions): Chained<K, T> {
    return this[APPEND](sortBy(by, order));
  }

  /**
   * Yields the elements from last to first. Memory: all the elements.
   * @group Sorting
   * @example
   * Eduction.of(1, 2, 3).reverse().toArray(); // => [3, 2, 1]
   */
  reverse(): Chained<K, T> {
    return this[APPEND](new Reverse());
  }

  /**
   * Yields the elements in a random order, anew for each run. Every order is equally likely.
   * `random` stands in for `Math.random`. Memory: all the elements.
   * @group Sorting
   * @example
   * Eduction.of(1, 2, 3).shuffled(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffled(random?: () => number): Chained<K, T> {
    return this[APPEND](new Shuffled(random));
  }

  /**
   * Yields the elements, and then those of the other sources.
   * @group Combining
   * @example
   * Eduction.of(1).concat([2], [3]).toArray(); // => [1, 2, 3]
   */
  concat<S extends Other<K, unknown>[]>(
    ...sources: S
  ): Chained<K, T | Awaits<K, ElementOf<S[number]>>> {
    return this[EXTEND](NO_STEPS.append(new Concat(sources.map((s) => whole(this, 'concat', s)))));
  }

  /**
   * Yields the elements of the other sources first, and then its own.
   * @group Combining
   * @example
   * Eduction.of(3).prepend([1], [2]).toArray(); // => [1, 2, 3]
   */
  prepend<S extends Other<K, unknown>[]>(
    ...sources: S
  ): Chained<K, T | Awaits<K, ElementOf<S[number]>>> {
    return this[EXTEND](
      NO_STEPS.append(new Prepend(sources.map((s) => whole(this, 'prepend', s)))),
    );
  }

  /**
   * Yields the elements or, if there are none, those of `fallback`. It needs only one pass.
   * @group Combining
   * @example
   * Eduction.empty().ifEmpty(['none']).toArray(); // => ['none']
   */
  ifEmpty<U>(fallback: Other<K, U>): Chained<K, T | U> {
    return this[APPEND](new IfEmpty(whole(this, 'ifEmpty', fallback)));
  }

  /**
   * Yields tuples of an element and one from each other source. It ends with the shortest source.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 3).zip('ab').toArray(); // => [[1, 'a'], [2, 'b']]
   */
  zip<S extends (Other<K, unknown> | string)[]>(
    ...sources: S
  ): Chained<K, [T, ...{ [I in keyof S]: Awaits<K, ElementOf<S[I]>> }]> {
    checkNoCombiner('zip', sources);
    return this[APPEND](new Zip(sources.map((s) => this[ADAPT]('zip', s))));
  }

  /**
   * Works as `zip`, but goes on until the longest source ends, and fills the gaps with `undefined`.
   * @group Combining
   * @example
   * Eduction.of(1, 2).zipLongest('a').toArray(); // => [[1, 'a'], [2, undefined]]
   */
  zipLongest<S extends (Other<K, unknown> | string)[]>(
    ...sources: S
  ): Chained<K, [T | undefined, ...{ [I in keyof S]: Awaits<K, ElementOf<S[I]>> | undefined }]> {
    checkNoCombiner('zipLongest', sources);
    return this[APPEND](new ZipLongest(sources.map((s) => this[ADAPT]('zipLongest', s))));
  }

  /**
   * Works as `zip`, but throws `EDUCTION_UNEQUAL_LENGTHS` when one source ends before another.
   * @group Combining
   * @example
   * Eduction.of(1, 2).zipExact('ab').toArray(); // => [[1, 'a'], [2, 'b']]
   */
  zipExact<S extends (Other<K, unknown> | string)[]>(
    ...sources: S
  ): Chained<K, [T, ...{ [I in keyof S]: Awaits<K, ElementOf<S[I]>> }]> {
    checkNoCombiner('zipExact', sources);
    return this[APPEND](new ZipExact(sources.map((s) => this[ADAPT]('zipExact', s))));
  }

  /**
   * Yields an element and one from each other source in turn. It ends after the last complete
   * round.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 3).interleave('ab').toArray(); // => [1, 'a', 2, 'b']
   */
  interleave<S extends (Other<K, unknown> | string)[]>(
    ...sources: S
  ): Chained<K, T | Awaits<K, ElementOf<S[number]>>> {
    return this[APPEND](new Interleave(sources.map((s) => this[ADAPT]('interleave', s))));
  }

  /**
   * Merges with another source, lazily and stably. Both must be in ascending order, by `by` if it
   * is given. An element that is out of order is an error.
   * @group Combining
   * @example
   * Eduction.of(1, 4).mergeSorted([2, 3]).toArray(); // => [1, 2, 3, 4]
   */
  mergeSorted<U>(other: Other<K, U>, by?: Callback<T | U, unknown>): Chained<K, T | U> {
    return this[APPEND](new MergeSorted(whole(this, 'mergeSorted', other), by));
  }

  /**
   * Yields the distinct elements of both sources, in order of first appearance. With `by`, it
   * compares keys. Memory: O(distinct keys). For arrays, records or Dates as keys, see
   * {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 1).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union<U>(other: Other<K, U>, by: Callback<T | U, unknown>): Chained<K, T | U>;
  union<U>(other: Other<K, U>): Chained<K, T | U>;
  union(other: unknown, by?: unknown): unknown {
    return this[EXTEND](union(whole(this, 'union', other), by));
  }

  /**
   * Yields the distinct elements that are also in `other`. With `by`, it compares keys. Memory: the
   * keys that it reads of `other`. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 3).intersection([3, 1]).toArray(); // => [1, 3]
   */
  intersection<U>(other: Other<K, U>, by: Callback<T | U, unknown>): Chained<K, T>;
  intersection(other: Other<K, unknown>): Chained<K, T>;
  intersection(other: unknown, by?: unknown): unknown {
    return this[APPEND](new Intersection(whole(this, 'intersection', other), by));
  }

  /**
   * Yields the distinct elements that are not in `other`. With `by`, it compares keys. Memory: the
   * keys of both. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 3).difference([3, 1]).toArray(); // => [2]
   */
  difference<U>(other: Other<K, U>, by: Callback<T | U, unknown>): Chained<K, T>;
  difference(other: Other<K, unknown>): Chained<K, T>;
  difference(other: unknown, by?: unknown): unknown {
    return this[APPEND](new Difference(whole(this, 'difference', other), by));
  }

  /**
   * Yields `[left, right]` for each pair of elements with equal keys. A missing key matches
   * nothing. Memory: the other source. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(1, 2).innerJoin(['a'], (n) => n, (s) => s.length).toArray(); // => [[1, 'a']]
   */
  innerJoin<U>(
    other: Other<K, U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
    ...surplus: []
  ): Chained<K, [T, U]> {
    checkSurplus('innerJoin', ...surplus);
    return this[APPEND](new InnerJoin('innerJoin', this[ADAPT]('innerJoin', other), key, otherKey));
  }

  /**
   * Works as `innerJoin`, and also yields `[left, undefined]` for an element that matches nothing.
   * For arrays, records or Dates as keys, see {@link byValue}.
   * @group Combining
   * @example
   * Eduction.of(2).leftJoin(['a'], (n) => n, (s) => s.length).toArray(); // => [[2, undefined]]
   */
  leftJoin<U>(
    other: Other<K, U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
    ...surplus: []
  ): Chained<K, [T, U | undefined]> {
    checkSurplus('leftJoin', ...surplus);
    return this[APPEND](new LeftJoin('leftJoin', this[ADAPT]('leftJoin', other), key, otherKey));
  }

  /**
   * Works as `leftJoin`, and then yields `[undefined, right]` for each row of `other` that has
   * matched nothing, in its order. Memory: the other source.
   * @group Combining
   * @example
   * Eduction.of(2).fullJoin(['a'], (n) => n, (s) => s.length).toArray(); // => [[2, undefined], [undefined, 'a']]
   */
  fullJoin<U>(
    other: Other<K, U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
    ...surplus: []
  ): Chained<K, [T, U | undefined] | [undefined, U]> {
    checkSurplus('fullJoin', ...surplus);
    return this[APPEND](new FullJoin('fullJoin', this[ADAPT]('fullJoin', other), key, otherKey));
  }

  /**
   * Keeps each element that has a match in `other`, as `innerJoin` finds them. It is yielded once,
   * however many rows match. Memory: the other source.
   * @group Combining
   * @example
   * Eduction.of(1, 2, 1).semiJoin(['a', 'b'], (n) => n, (s) => s.length).toArray(); // => [1, 1]
   */
  semiJoin<U>(
    other: Other<K, U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
  ): Chained<K, T> {
    return this[APPEND](new SemiJoin('semiJoin', this[ADAPT]('semiJoin', other), key, otherKey));
  }

  /**
   * Keeps each element that has no match in `other`, as `innerJoin` finds them. So it keeps one
   * whose key is missing. Memory: the other source.
   * @group Combining
   * @example
   * Eduction.of(1, 2, null).antiJoin(['a'], (n) => n, (s) => s.length).toArray(); // => [2, null]
   */
  antiJoin<U>(
    other: Other<K, U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
  ): Chained<K, T> {
    return this[APPEND](new AntiJoin('antiJoin', this[ADAPT]('antiJoin', other), key, otherKey));
  }

  /**
   * Runs a transducer separately for each key, and yields `[key, output]` as the outputs come.
   * Memory: one run for each key. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Grouping
   * @example
   * Eduction.of(1, 2, 3).byKey((x) => x % 2, Transducer.take(1)).toArray(); // => [[1, 1], [0, 2]]
   */
  byKey<Key, In, U>(
    by: Callback<T, Key>,
    transducer: TransducerOf<T, U> & Open<In>,
  ): Chained<K, [Key, Given<U, In, T>]>;
  byKey<Key, U>(by: Callback<T, Key>, transducer: TransducerOf<T, U>): Chained<K, [Key, U]>;
  byKey<Key, U, E = T>(
    by: Callback<T, Key>,
    builder: Builder<E, TransducerOf<T, U>>,
  ): Chained<K, [Key, U]>;
  byKey<Key, U>(by: Callback<T, Key>, transducer: Transducer<T, U>): Chained<K, [Key, U]>;
  byKey(by: unknown, transducer: unknown): unknown {
    return this[APPEND](new ByKey(by, this[RELATIVES].transducer('byKey', transducer)));
  }

  /**
   * Yields the entries of `groupBy` once the input has ended, so that the chain goes on. Memory:
   * that of all the groups. For arrays, records or Dates as keys, see {@link byValue}.
   * @group Grouping
   * @example
   * Eduction.of(1, 2, 3).groupedBy((n) => n % 2, (g) => g.sum()).toArray(); // => [[1, 4], [0, 2]]
   */
  groupedBy<Key>(by: Callback<T, Key>): Chained<K, [Key, T[]]>;
  groupedBy<Key, In, R>(
    by: Callback<T, Key>,
    reduction: ReductionOf<T, R> & Open<In>,
  ): Chained<K, [Key, Given<R, In, T>]>;
  groupedBy<Key, R>(by: Callback<T, Key>, reduction: ReductionOf<T, R>): Chained<K, [Key, R]>;
  groupedBy<Key, B extends Parts<T>, E = T>(
    by: Callback<T, Key>,
    builder: Builder<E, B>,
  ): Chained<K, [Key, ResultOf<B>]>;
  groupedBy<Key, R>(by: Callback<T, Key>, reduction: Reduction<T, R>): Chained<K, [Key, R]>;
  groupedBy(by: unknown, reduction?: unknown): unknown {
    const part =
      reduction === undefined ? reduction : this[RELATIVES].reduction('groupedBy', reduction);
    return this[APPEND](new GroupedBy(by, part));
  }

  /**
   * Gives every element to several transducers, and yields their outputs as they come.
   * @group Grouping
   * @example
   * Eduction.of(1, 2).multiplex(Transducer.take(1), Transducer.chunk(2)).toArray(); // => [1, [1, 2]]
   */
  multiplex<B extends TransducerOf<T, unknown>[]>(
    ...transducers: (B | TransducerOf<T, unknown>[]) & Known<OpennessOf<B[number]>>
  ): Chained<K, OutputOf<B[number], T>>;
  multiplex<B extends TransducerOf<T, unknown>[]>(
    ...transducers: B
  ): Chained<K, B[number]['~types']['out']>;
  multiplex(...transducers: unknown[]): unknown {
    return this[APPEND](new Multiplex(transducers.map((t) => stepsOf('multiplex', t))));
  }

  /**
   * Splits pieces of text into lines, at LF, CRLF or CR. A line may have `maxLineLength`
   * characters, by default 64 Mi. Memory: one line.
   * @group Transforming
   * @example
   * Eduction.of('a\r', '\nb', 'c').lines().toArray(); // => ['a', 'bc']
   */
  lines(this: Yielding<string>, options?: { maxLineLength?: number }): Chained<K, string>;
  lines(options?: unknown): unknown {
    return this[APPEND](new Lines(options));
  }

  /**
   * Works as `map`, under Smalltalk's name.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2, 3).collect((x) => x * 2).toArray(); // => [2, 4, 6]
   */
  collect<U>(fn: Callback<T, U>, ...options: K['mapOptions']): Chained<K, Awaits<K, U>> {
    return this[CALL](mapWith(fn, 'collect', options[0]), options[0]);
  }

  /**
   * Works as `filter`, under Smalltalk's name.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2, 3).select((x) => x > 1).toArray(); // => [2, 3]
   */
  select<S extends T>(predicate: Guard<T, S>, ...options: K['options']): Chained<K, S>;
  select(predicate: Callback<T, Answer<K, Decision>>, ...options: K['options']): Chained<K, T>;
  select(predicate: unknown, ...options: K['options']): unknown {
    return this[CALL](new Filter(predicate, 'select'), options[0]);
  }

  /**
   * Works as `flatMap`, under Smalltalk's name.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2).flatCollect((x) => [x, -x]).toArray(); // => [1, -1, 2, -2]
   */
  flatCollect<U>(fn: Callback<T, Other<K, U>>, ...options: K['options']): Chained<K, U> {
    return this[CALL](new FlatMap(fn, 'flatCollect', this[ADAPT]), options[0]);
  }

  /**
   * Adds the steps of a transducer: `a.pipe(t)` is `t.from(a)`. Given a function, it returns
   * `fn(a)`, so that your own function can stand in a chain.
   * @group Composing
   * @example
   * Eduction.range(9).pipe(Transducer.take(3).chunk(2)).toArray(); // => [[0, 1], [2]]
   */
  pipe<In, U>(transducer: TransducerOf<T, U> & Open<In>): Chained<K, Given<U, In, T>>;
  pipe<U>(transducer: TransducerOf<T, U>): Chained<K, U>;
  pipe<Self, R>(this: Self, fn: (chain: Self) => R): R;
  pipe<U>(transducer: Transducer<T, U>): Chained<K, U>;
  pipe(transducer: unknown, surplus?: unknown): unknown {
    checkSurplus('pipe', surplus);
    if (typeof transducer === 'function')
      return callMaker('pipe', transducer as Fn, 'into(%)', this);
    return this[EXTEND](stepsOf('pipe', transducer));
  }
}

function whole(
  owner: Pick<Steps<Kind, unknown>, typeof ADAPT>,
  method: string,
  source: unknown,
): Producer {
  return owner[ADAPT](method, noString(method, source));
}
