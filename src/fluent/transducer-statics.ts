// Every step as a static of Transducer. Only the open types are its own: the rest is the method's.

import { NO_STEPS } from '../engine/stage.js';
import type { StepDocs } from '../typing/inherited-docs.js';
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
  MapOptions,
  Predicate,
  Seed,
  Settled,
  SortOptions,
  Source,
  Table,
} from '../typing/signatures.js';
import { Drains } from './drains.js';
import type { Reduction } from './reduction.js';
import { withStatics } from './statics.js';
import { Steps } from './steps.js';
import { Transducer } from './transducer.js';

export interface StepStatics extends StepDocs {
  map<T = Unbound, U = unknown>(fn: Callback<T, U>, options?: MapOptions): Transducer<T, U>;
  filter<T, S extends T>(predicate: Guard<T, S>): Transducer<T, S>;
  filter<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  reject<T, S extends T>(predicate: Guard<T, S>): Transducer<T, Exclude<T, S>>;
  reject<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  tap<T = Unbound>(fn: Callback<T, unknown>): Transducer<T, T>;
  keep<T = Unbound>(): Transducer<T | null | undefined, T>;
  keep<T = Unbound, U = unknown>(fn: Callback<T, U>): Transducer<T, NonNullable<U>>;
  flatMap<T = Unbound, U = unknown>(fn: Callback<T, Elements<U>>): Transducer<T, U>;
  flatten<Depth extends number = 1>(depth?: Depth): Transducer<Nested<Unbound, Depth>, Unbound>;
  replace<V, T = unknown, U = never>(
    table: Table<unknown, V>,
    fallback?: Callback<T, U>,
  ): Transducer<T, V | U>;
  pluck<Key extends PropertyKey>(key: Key): Transducer<{ readonly [P in Key]?: Unbound }, Unbound>;
  ofType<C extends Class>(type: C): Transducer<unknown, InstanceOf<C>>;
  mapSettled<T = Unbound, U = unknown>(fn: Callback<T, U>): Transducer<T, Settled<T, U>>;
  mapKeys<Key, U, Value = Unbound>(fn: Callback<Key, U>): Transducer<Entry<Key, Value>, [U, Value]>;
  mapValues<Value, U, Key = Unbound>(
    fn: Callback<Value, U>,
  ): Transducer<Entry<Key, Value>, [Key, U]>;
  keys<Key = Unbound>(): Transducer<Entry<Key>, Key>;
  values<Value = Unbound>(): Transducer<Entry<unknown, Value>, Value>;
  indexed<T = Unbound>(start?: number): Transducer<T, [number, T]>;
  take<T = Unbound>(n: number): Transducer<T, T>;
  takeWhile<T, S extends T>(predicate: Guard<T, S>): Transducer<T, S>;
  takeWhile<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  takeUntil<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  takeNth<T = Unbound>(n: number): Transducer<T, T>;
  takeLast<T = Unbound>(n: number): Transducer<T, T>;
  drop<T = Unbound>(n: number): Transducer<T, T>;
  dropWhile<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  dropNth<T = Unbound>(n: number): Transducer<T, T>;
  dropLast<T = Unbound>(n: number): Transducer<T, T>;
  slice<T = Unbound>(start: number, end?: number, ...surplus: []): Transducer<T, T>;
  dedupe<T = Unbound>(by?: Callback<T, unknown>): Transducer<T, T>;
  distinct<T = Unbound>(by?: Callback<T, unknown>): Transducer<T, T>;
  sample<T = Unbound>(probability: number, random?: () => number): Transducer<T, T>;
  scan<T = Unbound>(accumulate: Accumulator<T, T>): Transducer<T, T>;
  scan<Acc, T = Unbound>(accumulate: Accumulator<Acc, T>, seed: Seed<Acc>): Transducer<T, Acc>;
  interpose<U, T = Unbound>(separator: U): Transducer<T, T | U>;
  chunk<T = Unbound>(size: number, ...surplus: []): Transducer<T, T[]>;
  window<T = Unbound>(
    size: number,
    stride?: number,
    options?: { partial?: boolean },
  ): Transducer<T, T[]>;
  chunkBy<T = Unbound>(by: Callback<T, unknown>): Transducer<T, T[]>;
  splitOn<T = Unbound>(isSeparator: Predicate<T>): Transducer<T, T[]>;
  chunkWhile<T = Unbound>(belongTogether: (previous: T, next: T) => Decision): Transducer<T, T[]>;
  batch<T, R>(reduction: Reduction<T, R, unknown>): Transducer<T, R>;
  batch<T, B extends Parts<T>>(builder: Builder<T, B>): Transducer<T, ResultOf<B>>;
  sort<T = Unbound>(compare?: Comparator<T>, ...surplus: []): Transducer<T, T>;
  sortBy<T = Unbound>(
    by: Callback<T, unknown>,
    order?: 'asc' | 'desc' | SortOptions,
  ): Transducer<T, T>;
  reverse<T = Unbound>(): Transducer<T, T>;
  shuffled<T = Unbound>(random?: () => number): Transducer<T, T>;
  concat<S extends Elements<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, T | ElementOf<S[number]>>;
  prepend<S extends Elements<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, T | ElementOf<S[number]>>;
  ifEmpty<U, T = Unbound>(fallback: Elements<U>): Transducer<T, T | U>;
  zip<S extends Source<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, [T, ...ElementsOf<S>]>;
  zipLongest<S extends Source<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, [T | undefined, ...{ [I in keyof S]: ElementOf<S[I]> | undefined }]>;
  zipExact<S extends Source<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, [T, ...ElementsOf<S>]>;
  interleave<S extends Source<unknown>[], T = Unbound>(
    ...sources: S
  ): Transducer<T, T | ElementOf<S[number]>>;
  mergeSorted<U, T = Unbound>(other: Elements<U>): Transducer<T, T | U>;
  mergeSorted<T>(other: Elements<T>, by: Callback<T, unknown>): Transducer<T, T>;
  union<T>(other: Elements<T>, by: Callback<T, unknown>): Transducer<T, T>;
  union<U, T = Unbound>(other: Elements<U>): Transducer<T, T | U>;
  intersection<U, T = U>(
    other: Elements<U>,
    by: Callback<NoInfer<T> | U, unknown>,
  ): Transducer<T, T>;
  intersection<T = Unbound>(other: Elements<unknown>): Transducer<T, T>;
  difference<U, T = U>(other: Elements<U>, by: Callback<NoInfer<T> | U, unknown>): Transducer<T, T>;
  difference<T = Unbound>(other: Elements<unknown>): Transducer<T, T>;
  innerJoin<U, T = Unbound>(
    other: Elements<U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
    ...surplus: []
  ): Transducer<T, [T, U]>;
  leftJoin<U, T = Unbound>(
    other: Elements<U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
    ...surplus: []
  ): Transducer<T, [T, U | undefined]>;
  fullJoin<U, T = Unbound>(
    other: Elements<U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
    ...surplus: []
  ): Transducer<T, [T, U | undefined] | [undefined, U]>;
  semiJoin<U, T = Unbound>(
    other: Elements<U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
  ): Transducer<T, T>;
  antiJoin<U, T = Unbound>(
    other: Elements<U>,
    key: Callback<T, unknown>,
    otherKey: Callback<U, unknown>,
  ): Transducer<T, T>;
  byKey<Key, In, U, T = Unbound>(
    by: Callback<T, Key>,
    transducer: AnyTransducer<In, U> & Accepting<NoInfer<T>> & Open<In>,
  ): Transducer<T, [Key, Given<U, In, T>]>;
  byKey<Key, _In, U, T = Unbound>(
    by: Callback<T, Key>,
    transducer: TransducerOf<NoInfer<T>, U> | Builder<T, TransducerOf<NoInfer<T>, U>>,
  ): Transducer<T, [Key, U]>;
  groupedBy<Key, T = Unbound>(by: Callback<T, Key>): Transducer<T, [Key, T[]]>;
  groupedBy<Key, In, R, T = Unbound>(
    by: Callback<T, Key>,
    reduction: ReductionOf<NoInfer<T>, R> & Open<In>,
  ): Transducer<T, [Key, Given<R, In, T>]>;
  groupedBy<Key, R, T = Unbound>(
    by: Callback<T, Key>,
    reduction: ReductionOf<NoInfer<T>, R>,
  ): Transducer<T, [Key, R]>;
  groupedBy<Key, T, B extends Parts<T>>(
    by: Callback<T, Key>,
    builder: Builder<T, B>,
  ): Transducer<T, [Key, ResultOf<B>]>;
  multiplex<B extends SomeTransducer[], T = InputOf<B[number]>>(
    ...transducers: (B | (SomeTransducer & Accepting<NoInfer<T>>)[]) & Known<OpennessOf<B[number]>>
  ): Transducer<T & NeedsOf<B[number]>, OutputOf<B[number], T>>;
  multiplex<B extends SomeTransducer[], T>(
    ...transducers: B & Taking<T>[]
  ): Transducer<T, B[number]['~types']['out']>;
  lines(options?: { maxLineLength?: number }): Transducer<string, string>;
  collect<T = Unbound, U = unknown>(fn: Callback<T, U>, options?: MapOptions): Transducer<T, U>;
  select<T, S extends T>(predicate: Guard<T, S>): Transducer<T, S>;
  select<T = Unbound>(predicate: Predicate<T>): Transducer<T, T>;
  flatCollect<T = Unbound, U = unknown>(fn: Callback<T, Elements<U>>): Transducer<T, U>;
}

export const StepStatics = withStatics(
  class extends (Drains as abstract new () => object) {},
  Steps,
  () => new Transducer(NO_STEPS),
) as typeof Drains & StepStatics;
