export type { Signal } from './async/signal.js';
export { configure } from './compiler/configure.js';
export { Bag } from './drains/bag.js';
export type { Transformer } from './engine/interop.js';
export type { PartialState } from './engine/partial.js';
export type { PushRun } from './engine/pushed.js';
export { isReduced, type Reduced, reduced, unreduced } from './engine/reduced.js';
export { AsyncEduction } from './fluent/async-eduction.js';
export { Channel, type ChannelOptions } from './fluent/channel.js';
export type { Cursor } from './fluent/cursor.js';
export { type CachedEduction, Collection, Eduction } from './fluent/eduction.js';
export { Reduction, type ReductionDefinition } from './fluent/reduction.js';
export {
  type CustomStep,
  type CustomStepOptions,
  type Opaque,
  Transducer,
} from './fluent/transducer.js';
export type {
  AsyncSource,
  ConcurrencyOptions,
  ReducingFunction,
  Settled,
  Source,
} from './fluent/types.js';
export type { Nested, Unbound } from './fluent/unbound.js';
