// Every drain as a static of Reduction. Only the open types are its own: the rest is the method's.

import { NO_STEPS } from '../engine/stage.js';
import type { DrainDocs } from '../typing/inherited-docs.js';
import type { Accepting, AnyReduction, Open, ReductionOf, Taking } from '../typing/kind.js';
import type { Given, Known, Unbound } from '../typing/open.js';
import type {
  Branches,
  Builder,
  InputOf,
  MembersOf,
  OpennessOf,
  OutputOf,
  Parts,
  ResultOf,
  SomeReduction,
} from '../typing/parts.js';
import type {
  Callback,
  Comparator,
  Entry,
  Guard,
  Numeric,
  ObjectOf,
  Predicate,
  Source,
} from '../typing/signatures.js';
import type { Bag } from './bag.js';
import { Drains } from './drains.js';
import type { Reduction } from './reduction.js';
import { withStatics } from './statics.js';
import { Transducer } from './transducer.js';

export interface DrainStatics extends DrainDocs {
  /**
   * Runs a record or a tuple of reductions in one pass. It stops when all of them have stopped.
   * @group Reducing
   * @example
   * Reduction.fuse({ n: Reduction.count(), top: Reduction.max() }).from([3, 5]); // => { n: 2, top: 5 }
   */
  fuse<B extends Branches<SomeReduction>, In = InputOf<MembersOf<B>>>(
    reductions: B & Branches<Accepting<NoInfer<In>>> & Known<OpennessOf<MembersOf<B>>>,
  ): Reduction<In, { -readonly [Key in keyof B]: OutputOf<B[Key], In> }>;
  fuse<B extends Branches<SomeReduction>, In>(
    reductions: B & Branches<Taking<In>>,
  ): Reduction<In, ResultOf<B>>;
  fuse<T, B extends Parts<T>>(builder: Builder<T, B>): Reduction<T, ResultOf<B>>;
  toArray<T = Unbound>(): Reduction<T, T[]>;
  toSet<T = Unbound>(): Reduction<T, Set<T>>;
  toBag<T = Unbound>(): Reduction<T, Bag<T>>;
  toMap<T, Key, Value = T>(
    key: Callback<T, Key>,
    value?: Callback<T, Value>,
  ): Reduction<T, Map<Key, Value>>;
  toMap<Key = Unbound<'key'>, Value = Unbound<'value'>>(): Reduction<
    Entry<Key, Value>,
    Map<Key, Value>
  >;
  toObject<T, Key extends PropertyKey, Value = T>(
    key: Callback<T, Key>,
    value?: Callback<T, Value>,
  ): Reduction<T, ObjectOf<[Key, Value]>>;
  toObject<Value = Unbound>(): Reduction<Entry<PropertyKey, Value>, Record<string, Value>>;
  join<T = Unbound>(separator?: string): Reduction<T, string>;
  count<T = Unbound>(predicate?: Predicate<T>): Reduction<T, number, number>;
  sum(): Reduction<Numeric, number, number>;
  sum<T>(by: Callback<T, Numeric>): Reduction<T, number, number>;
  product(): Reduction<Numeric, number, number>;
  product<T>(by: Callback<T, Numeric>): Reduction<T, number, number>;
  mean(): Reduction<Numeric, number | undefined>;
  mean<T>(by: Callback<T, Numeric>): Reduction<T, number | undefined>;
  min<T = Unbound>(compare?: Comparator<T>): Reduction<T | null | undefined, T | undefined>;
  max<T = Unbound>(compare?: Comparator<T>): Reduction<T | null | undefined, T | undefined>;
  minBy<T = Unbound>(by: Callback<T, unknown>): Reduction<T, T | undefined>;
  maxBy<T = Unbound>(by: Callback<T, unknown>): Reduction<T, T | undefined>;
  largest<T = Unbound>(n: number, by?: Callback<T, unknown>): Reduction<T, T[]>;
  smallest<T = Unbound>(n: number, by?: Callback<T, unknown>): Reduction<T, T[]>;
  first<T = Unbound>(...surplus: []): Reduction<T, T | undefined>;
  last<T = Unbound>(...surplus: []): Reduction<T, T | undefined>;
  exactlyOne<T = Unbound>(...surplus: []): Reduction<T, T>;
  at<T = Unbound>(index: number): Reduction<T, T | undefined>;
  find<T, S extends T>(predicate: Guard<T, S>): Reduction<T, S | undefined>;
  find<T = Unbound>(predicate: Predicate<T>): Reduction<T, T | undefined>;
  findLast<T, S extends T>(predicate: Guard<T, S>): Reduction<T, S | undefined>;
  findLast<T = Unbound>(predicate: Predicate<T>): Reduction<T, T | undefined>;
  bisect<T = Unbound>(predicate: Predicate<T>): Reduction<T, number>;
  findIndex<T = Unbound>(predicate: Predicate<T>): Reduction<T, number>;
  some<T = Unbound>(predicate: Predicate<T>): Reduction<T, boolean>;
  every<T = Unbound>(predicate: Predicate<T>): Reduction<T, boolean>;
  includes<T = Unbound>(value: unknown, ...surplus: []): Reduction<T, boolean>;
  isEmpty<T = Unbound>(...surplus: []): Reduction<T, boolean>;
  hasEqualElements<T>(other: Source<T>, by: Callback<T, unknown>): Reduction<T, boolean>;
  hasEqualElements<T = Unbound>(other: Source<unknown>): Reduction<T, boolean>;
  groupBy<Key, T = Unbound>(by: Callback<T, Key>): Reduction<T, Map<Key, T[]>>;
  groupBy<Key, In, R, T = Unbound>(
    by: Callback<T, Key>,
    reduction: AnyReduction<In, R> & Accepting<NoInfer<T>> & Open<In>,
  ): Reduction<T, Map<Key, Given<R, In, T>>>;
  groupBy<Key, _In, R, T = Unbound>(
    by: Callback<T, Key>,
    reduction: ReductionOf<NoInfer<T>, R>,
  ): Reduction<T, Map<Key, R>>;
  groupBy<Key, T, B extends Parts<T>>(
    by: Callback<T, Key>,
    builder: Builder<T, B>,
  ): Reduction<T, Map<Key, ResultOf<B>>>;
  groupBy<Key, T, R>(
    by: Callback<T, Key>,
    reduction: Reduction<NoInfer<T>, R>,
  ): Reduction<T, Map<Key, R>>;
  countBy<Key, T = Unbound>(by: Callback<T, Key>, ...surplus: []): Reduction<T, Map<Key, number>>;
  partition<T, S extends T>(predicate: Guard<T, S>): Reduction<T, [S[], Exclude<T, S>[]]>;
  partition<T = Unbound>(predicate: Predicate<T>): Reduction<T, [T[], T[]]>;
  forEach<T = Unbound>(fn: Callback<T, unknown>): Reduction<T, void>;
}

export const DrainStatics = withStatics(
  class {},
  Drains,
  () => new Transducer(NO_STEPS),
) as (abstract new () => object) & DrainStatics;
