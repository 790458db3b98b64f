// The overloads by which an annotated callback fixes the type of a Transducer that is still open.
// They apply only where the ordinary signature does not.

import type { Reduction } from '../fluent/reduction.js';
import type { Transducer } from '../fluent/transducer.js';
import type { Accepting, AnyTransducer, ReductionOf, TransducerOf, Yielding } from './kind.js';
import type { Fits, Given, Nested, Unbound } from './open.js';
import type { Builder, Parts, ResultOf } from './parts.js';
import type {
  Accumulator,
  Callback,
  Comparator,
  Decision,
  Elements,
  Entry,
  Guard,
  MapOptions,
  Numeric,
  Seed,
  Settled,
  SortOptions,
  Table,
} from './signatures.js';

/**
 * The transducer, once its output has turned out to be `A`, and a step has made `U` of that.
 * The detour through a tuple keeps the name of this alias out of hovers.
 */
type Fixed<In, Out, A, U> = [Transducer<Given<In, Out, A>, U>][0];
type Same<In, Out, A> = [Fixed<In, Out, A, Given<Out, Out, A>>][0];
type Drained<In, Out, A, R> = [Reduction<Given<In, Out, A>, R>][0];
type On<Out, A, R> = Callback<A, R> & Fits<Out, A>;

/** As `this`: the output is the input, and its type is still open. */
export type Bare = Yielding<Unbound<string>>;

/** Callbacks nested in an argument take their types from the first overload, even if it fails. */
export type Hint<Out> = [Out] extends [Unbound<string>] ? unknown : Accepting<Out>;

export interface Closing<In, Out> {
  map<A, U>(fn: On<Out, A, U>, options?: MapOptions): Fixed<In, Out, A, U>;
  filter<A, S extends A>(predicate: Guard<A, S> & Fits<Out, A>): Fixed<In, Out, A, S>;
  filter<A>(predicate: On<Out, A, Decision>): Same<In, Out, A>;
  test<A>(predicate: On<Out, A, Decision>): Same<In, Out, A>;
  look<A>(fn: On<Out, A, unknown>): Same<In, Out, A>;
  keep<A, U>(fn: On<Out, A, U>): Fixed<In, Out, A, NonNullable<U>>;
  flatMap<A, U>(fn: On<Out, A, Elements<U>>): Fixed<In, Out, A, U>;
  mapSettled<A, U>(fn: On<Out, A, U>): Fixed<In, Out, A, Settled<A, U>>;
  scan<A, Acc>(step: Accumulator<Acc, A> & Fits<Out, A>, seed: Seed<Acc>): Fixed<In, Out, A, Acc>;
  chunkBy<A>(by: On<Out, A, unknown>): Fixed<In, Out, A, Given<Out, Out, A>[]>;
  splitOn<A>(isSeparator: On<Out, A, Decision>): Fixed<In, Out, A, Given<Out, Out, A>[]>;
  chunkWhile<A>(
    belongTogether: ((previous: A, next: A) => Decision) & Fits<Out, A>,
  ): Fixed<In, Out, A, Given<Out, Out, A>[]>;
  sort<A>(compare: Comparator<A> & Fits<Out, A>): Same<In, Out, A>;
  sortBy<A>(by: On<Out, A, unknown>, order?: 'asc' | 'desc' | SortOptions): Same<In, Out, A>;
  batch<A, R>(reduction: ReductionOf<A, R> & Fits<Out, A>): Fixed<In, Out, A, R>;
  byKey<A, Key, U>(
    by: On<Out, A, Key>,
    transducer: TransducerOf<NoInfer<A>, U>,
  ): Fixed<In, Out, A, [Key, Given<U, Unbound, A>]>;
  innerJoin<A, U>(
    other: Elements<U>,
    key: On<Out, A, unknown>,
    otherKey: Callback<U, unknown>,
  ): Fixed<In, Out, A, [A, U]>;
  leftJoin<A, U>(
    other: Elements<U>,
    key: On<Out, A, unknown>,
    otherKey: Callback<U, unknown>,
  ): Fixed<In, Out, A, [A, U | undefined]>;
  fullJoin<A, U>(
    other: Elements<U>,
    key: On<Out, A, unknown>,
    otherKey: Callback<U, unknown>,
  ): Fixed<In, Out, A, [A, U | undefined] | [undefined, U]>;
  semiJoin<A, U>(
    other: Elements<U>,
    key: On<Out, A, unknown>,
    otherKey: Callback<U, unknown>,
  ): Same<In, Out, A>;
  mapKeys<A, U>(this: Bare, fn: Callback<A, U>): Fixed<In, Out, Entry<A, Unbound>, [U, Unbound]>;
  mapValues<A, U>(this: Bare, fn: Callback<A, U>): Fixed<In, Out, Entry<Unbound, A>, [Unbound, U]>;
  keys(this: Bare): Fixed<In, Out, Entry<Unbound>, Unbound>;
  values(this: Bare): Fixed<In, Out, Entry<unknown, Unbound>, Unbound>;
  pluck<Key extends PropertyKey>(
    this: Bare,
    key: Key,
  ): Fixed<In, Out, { readonly [P in Key]?: Unbound }, Unbound>;
  flatten<Depth extends number = 1>(
    this: Bare,
    depth?: Depth,
  ): Fixed<In, Out, Nested<Unbound, Depth>, Unbound>;
  compact(this: Bare): Fixed<In, Out, Unbound | null | undefined, Unbound>;
  lines(this: Bare, options?: { maxLineLength?: number }): Fixed<In, Out, string, string>;
  pipeBare<A, U>(this: Bare, transducer: AnyTransducer<A, U> & Hint<Out>): Fixed<In, Out, A, U>;
  pipe<A, U>(transducer: AnyTransducer<A, U> & Fits<Out, A>): Fixed<In, Out, A, U>;
  /** For the message. It would be merged with the same in `Steps` but for the spare parameter. */
  pipe<U, _Spare>(transducer: Transducer<Out, U>): Transducer<In, U>;

  groupedBy<A, Key>(by: On<Out, A, Key>): Fixed<In, Out, A, [Key, A[]]>;
  groupedBy<A, Key, B extends Parts<A>>(
    by: On<Out, A, Key>,
    builder: Builder<A, B>,
  ): Fixed<In, Out, A, [Key, ResultOf<B>]>;

  total(this: Bare): Drained<In, Out, Numeric, number>;
  total<A>(by: On<Out, A, Numeric>): Drained<In, Out, A, number>;
  mean(this: Bare): Drained<In, Out, Numeric, number | undefined>;
  mean<A>(by: On<Out, A, Numeric>): Drained<In, Out, A, number | undefined>;
  count<A>(predicate: On<Out, A, Decision>): Drained<In, Out, A, number>;
  verdict<A>(predicate: On<Out, A, Decision>): Drained<In, Out, A, boolean>;
  pick<A>(fn: On<Out, A, unknown>): Drained<In, Out, A, A | undefined>;
  top<A>(n: number, by: On<Out, A, unknown>): Drained<In, Out, A, A[]>;
  partition<A>(predicate: On<Out, A, Decision>): Drained<In, Out, A, [A[], A[]]>;
  forEach<A>(fn: On<Out, A, unknown>): Drained<In, Out, A, void>;
  countBy<A, Key>(by: On<Out, A, Key>): Drained<In, Out, A, Map<Key, number>>;
  groupBy<A, Key>(by: On<Out, A, Key>): Drained<In, Out, A, Map<Key, A[]>>;
  groupBy<A, Key, B extends Parts<A>>(
    by: On<Out, A, Key>,
    builder: Builder<A, B>,
  ): Drained<In, Out, A, Map<Key, ResultOf<B>>>;
  replace<A, V, U>(table: Table<unknown, V>, fallback: On<Out, A, U>): Fixed<In, Out, A, V | U>;
}
