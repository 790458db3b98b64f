/** @module eduction */
export type { Signal } from './async/with-signal.js';
export { byValue } from './base/by-value.js';
export { descending } from './base/order.js';
export { isReduced, type Reduced, reduced, unreduced } from './base/reduced.js';
export type { PushRun } from './engine/by-hand.js';
export type { Transformer } from './engine/interop.js';
export type { PartialState } from './engine/partial.js';
export { AsyncEduction, type CachedAsyncEduction } from './fluent/async-eduction.js';
export { AsyncEnumerable } from './fluent/async-enumerable.js';
export { Bag } from './fluent/bag.js';
export { Channel, type ChannelOptions } from './fluent/channel.js';
export { configure } from './fluent/configure.js';
export type { Cursor } from './fluent/cursor.js';
export { type CachedEduction, Collection, Eduction } from './fluent/eduction.js';
export { Enumerable } from './fluent/enumerable.js';
export { Reduction, type ReductionDefinition } from './fluent/reduction.js';
export {
  type CustomStep,
  type CustomStepOptions,
  type Opaque,
  Transducer,
} from './fluent/transducer.js';
export type {
  AsyncEnumerableClass,
  AsyncEnumerableOf,
  AsyncEnumeration,
  AsyncSpecies,
  EnumerableClass,
  EnumerableOf,
  Enumeration,
  Species,
} from './typing/enumeration.js';
export type { Accepting, AnyReduction, Open, ReductionOf, TransducerOf } from './typing/kind.js';
export type { Accepted, Given, IfGiven, IsOpen, Nested, Unbound } from './typing/open.js';
export type { AsyncPagedOptions, PagedOptions } from './typing/paged.js';
export type { Builder, Parts, ResultOf, SomeTransducer } from './typing/parts.js';
export type { CallContext } from './typing/signalled.js';
export type {
  AsyncSource,
  Callback,
  ConcurrencyOptions,
  ElementOf,
  Filled,
  Flat,
  KeyOf,
  MapOptions,
  Numeric,
  ObjectOf,
  Predicate,
  ReducingFunction,
  Settled,
  SortOptions,
  Source,
  Stream,
  ValueOf,
} from './typing/signatures.js';
