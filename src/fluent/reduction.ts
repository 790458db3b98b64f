import { toAsyncSource } from '../async/adapt.js';
import { runAsync } from '../async/reduce.js';
import { checkFunction, checkSeed } from '../base/arguments.js';
import { INSPECT } from '../base/describe.js';
import { INNER, innerOf } from '../base/inner.js';
import { keepName } from '../base/names.js';
import type { Reduced } from '../base/reduced.js';
import { checkSurplus, refuseConstruction } from '../base/slips.js';
import { type Fn, isPlainArray } from '../base/values.js';
import { Accumulate, AccumulateKeyed } from '../drains/accumulate.js';
import { Create } from '../drains/create.js';
import { cleaningUp, combining, completing } from '../drains/endings.js';
import { facet } from '../drains/facet.js';
import { SINK, STEPS } from '../engine/brands.js';
import { type PushRun, start, toProtocol } from '../engine/by-hand.js';
import { combinePartials, finishPartial } from '../engine/combine.js';
import type { Transformer } from '../engine/interop.js';
import { checkFoldable, type PartialState } from '../engine/partial.js';
import { describeFlow } from '../engine/print.js';
import { NO_STEPS, Sink } from '../engine/stage.js';
import { withinDepth } from '../engine/steps.js';
import { ANY_REDUCTION, OtherReduction, sinkOf, stepsIn } from '../engine/versions.js';
import { KeptSink } from '../pipeline/kept-sink.js';
import { pipelineOf } from '../pipeline/pipeline.js';
import { isAsyncSource, toSource } from '../sources/adapt.js';
import { Indexed } from '../sources/indexed.js';
import type { Accepting, AnyReduction, AnyTransducer, Open } from '../typing/kind.js';
import type {
  Accepted,
  Fits,
  Given,
  IfGiven,
  IfKnown,
  Input,
  Nested,
  Unbound,
  Usual,
} from '../typing/open.js';
import type {
  Accumulator,
  Callback,
  Elements,
  Entry,
  Filled,
  Guard,
  IfAny,
  KeyedAccumulator,
  Predicate,
  Seed,
  Source,
  Stream,
  Table,
  Target,
  Writable,
} from '../typing/signatures.js';
import type { Bag } from './bag.js';
import type { Eduction } from './eduction.js';
import { explain } from './explain.js';
import { DrainStatics } from './reduction-statics.js';
import { relatives } from './relatives.js';
import type { Transducer } from './transducer.js';
import { StepStatics } from './transducer-statics.js';

/** What `Reduction.create` takes. */
export interface ReductionDefinition<In, State, Result> {
  /** Returns a fresh seed, for each run, group or chunk. */
  init(): State;
  /** Folds one element into the state. It may return `reduced(state)` to stop. */
  step: (state: State, value: In) => NoInfer<State> | Reduced<NoInfer<State>>;
  /** Makes the result of the last state. */
  complete?: (state: State) => Result;
  /**
   * Joins the states of two neighbouring chunks. It must be associative, with the seed as its
   * identity.
   */
  combine?: (left: State, right: State) => NoInfer<State>;
}

/** How a state that is not plain data crosses to another thread or machine. */
export interface Serialization<State, Data> {
  serialize: (state: State) => Data;
  deserialize: (data: Data) => NoInfer<State>;
}

interface ReductionTypes<In, Result, State> extends Input<In> {
  readonly result: Result;
  readonly state: State;
}

/** The reduction, with a step in front that takes `A` and emits `B`. */
type After<In, Result, State, A, B = A> = [Reduction<A, IfGiven<Result, In, B>, State>][0];

/**
 * A drain with the steps in front of it, which you can run on any source. Its own steps read
 * backwards: each adds a step nearer the source. With several steps,
 * `Transducer.filter(p).map(f).into(reduction)` is easier to read.
 * @example
 * Transducer.filter((x: number) => x > 1).into(Reduction.sum()).from([1, 2, 3]); // => 5
 */
export class Reduction<
  /** @ts-expect-error: true of every type but the open ones, which the checker cannot see */
  in In,
  /** @ts-expect-error: likewise */
  out Result,
  out State = unknown,
> extends DrainStatics {
  static {
    keepName(this, 'Reduction');
  }

  /** @hidden */
  declare readonly '~types': ReductionTypes<In, Result, State>;

  /** @internal */
  readonly [INNER]: KeptSink;

  /** @internal */
  constructor(sink: Sink) {
    super();
    if (new.target !== Reduction || !sink?.drain) refuseConstruction('Reduction');
    this[INNER] = new KeptSink(sink);
  }

  /** @internal */
  [SINK](): Sink {
    return keptBy(this).sink;
  }

  /** @internal */
  get [ANY_REDUCTION](): unknown {
    return { steps: [], drain: new OtherReduction(this as never) };
  }

  /**
   * Connects the reduction to what comes before it, as Smalltalk's `<~`. A transducer gives a
   * Reduction, a source the result, and an async source a promise of the result.
   * @group Composing
   * @example
   * Reduction.sum().from(Transducer.take(2)).from([1, 2, 3]); // => 3
   */
  from<A, B extends Unbound<string>>(
    upstream: Transducer<A, B>,
  ): Reduction<Given<A, B, In>, Result, State>;
  from<A, B extends Accepted<In>>(
    this: Open<In>,
    upstream: Transducer<A, B>,
  ): Reduction<A, Given<Result, In, B>, State>;
  from<A>(upstream: Transducer<A, In>): Reduction<A, Result, State>;
  from<A, B>(
    upstream: AnyTransducer<A, B> & Fits<B, In>,
  ): Reduction<Given<A, B, In>, Result, State>;
  from<E extends Accepted<In>>(this: Open<In>, source: Stream<E>): Promise<Given<Result, In, E>>;
  from<E extends Accepted<In>>(this: Open<In>, source: Source<E>): Given<Result, In, E>;
  from(source: Stream<In>): Promise<Result>;
  from<S>(source: IfAny<S>): IfGiven<Result, In, Accepted<In>>;
  from(source: Source<In>): Result;
  from(source: readonly In[] | Eduction<In>): Result;
  from(source: unknown, surplus?: unknown): unknown {
    checkSurplus('from', surplus);
    const kept = keptBy(this);
    if (isPlainArray(source)) return kept.run(new Indexed(source), NO_STEPS);
    const { sink } = kept;
    const upstream = stepsIn(source);
    if (upstream) return new Reduction(sink.after(upstream));
    if (isAsyncSource(source)) return runAsync(toAsyncSource('from', source), sink);
    const flow = pipelineOf(toSource('from', source));
    return kept.run(flow.source, flow.steps);
  }

  /**
   * Puts `Transducer.map` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   * @example
   * Reduction.sum().map((s: string) => s.length).from(['a', 'bc']); // => 3
   */
  map<A, B extends Accepted<In>>(
    this: IfKnown<In>,
    fn: Callback<A, B>,
  ): After<In, Result, State, A, B>;
  map<A, B extends In>(fn: Callback<A, B>): Reduction<A, Result, State>;
  map(fn: unknown): unknown {
    return after(this, 'map', fn);
  }

  /**
   * Puts `Transducer.filter` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  filter<A = Usual<In>, S extends A & Accepted<In> = never>(
    this: IfKnown<In>,
    predicate: Guard<A, S>,
  ): After<In, Result, State, A, S>;
  filter<A = In, S extends A & In = never>(predicate: Guard<A, S>): Reduction<A, Result, State>;
  filter<A extends Accepted<In> = Usual<In> & Accepted<In>>(
    this: IfKnown<In>,
    predicate: Predicate<A>,
  ): After<In, Result, State, A>;
  filter<A extends In = In>(predicate: Predicate<A>): Reduction<A, Result, State>;
  filter(predicate: unknown): unknown {
    return after(this, 'filter', predicate);
  }

  /**
   * Puts `Transducer.reject` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  reject<A extends Accepted<In> = Usual<In> & Accepted<In>>(
    this: IfKnown<In>,
    predicate: Predicate<A>,
  ): After<In, Result, State, A>;
  reject<A extends In = In>(predicate: Predicate<A>): Reduction<A, Result, State>;
  reject(predicate: unknown): unknown {
    return after(this, 'reject', predicate);
  }

  /**
   * Puts `Transducer.tap` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  tap<A extends Accepted<In> = Usual<In> & Accepted<In>>(
    this: IfKnown<In>,
    fn: Callback<A, unknown>,
  ): After<In, Result, State, A>;
  tap<A extends In = In>(fn: Callback<A, unknown>): Reduction<A, Result, State>;
  tap(fn: unknown): unknown {
    return after(this, 'tap', fn);
  }

  /**
   * Puts `Transducer.keep` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  keep(): Reduction<In | null | undefined, Result, State>;
  keep<A, B extends Accepted<In>>(
    this: IfKnown<In>,
    fn: Callback<A, B | null | undefined>,
  ): After<In, Result, State, A, B>;
  keep<A, B extends In>(fn: Callback<A, B | null | undefined>): Reduction<A, Result, State>;
  keep(fn?: unknown): unknown {
    return after(this, 'keep', fn);
  }

  /**
   * Puts `Transducer.flatMap` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  flatMap<A, B extends Accepted<In>>(
    this: IfKnown<In>,
    fn: Callback<A, Elements<B>>,
  ): After<In, Result, State, A, B>;
  flatMap<A, B extends In>(fn: Callback<A, Elements<B>>): Reduction<A, Result, State>;
  flatMap(fn: unknown): unknown {
    return after(this, 'flatMap', fn);
  }

  /**
   * Puts `Transducer.flatten` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  flatten<Depth extends number = 1>(
    this: Open<In>,
    depth?: Depth,
  ): Reduction<Nested<In, Depth>, Result, State>;
  flatten<Depth extends number = 1>(
    depth?: Depth,
  ): Reduction<Depth extends 1 ? In | Iterable<In> : Deep<In>, Result, State>;
  flatten(depth?: unknown): unknown {
    return after(this, 'flatten', depth);
  }

  /**
   * Puts `Transducer.replace` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  replace<V extends Accepted<In>, A = unknown, U extends Accepted<In> = never>(
    this: IfKnown<In>,
    table: Table<unknown, V>,
    fallback?: Callback<A, U>,
  ): After<In, Result, State, A, V | U>;
  replace<V extends In, A = unknown, U extends In = never>(
    table: Table<unknown, V>,
    fallback?: Callback<A, U>,
  ): Reduction<A, Result, State>;
  replace(table: unknown, fallback?: unknown): unknown {
    return after(this, 'replace', table, fallback);
  }

  /**
   * Puts `Transducer.pluck` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  pluck<Key extends PropertyKey>(
    key: Key,
  ): Reduction<
    undefined extends Accepted<In> ? { readonly [P in Key]?: In } : { readonly [P in Key]: In },
    Result,
    State
  > {
    return after(this, 'pluck', key);
  }

  /**
   * Puts `Transducer.take` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  take(n: number): Reduction<In, Result, State> {
    return after(this, 'take', n);
  }

  /**
   * Puts `Transducer.takeWhile` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  takeWhile<A extends Accepted<In> = Usual<In> & Accepted<In>>(
    this: IfKnown<In>,
    predicate: Predicate<A>,
  ): After<In, Result, State, A>;
  takeWhile<A extends In = In>(predicate: Predicate<A>): Reduction<A, Result, State>;
  takeWhile(predicate: unknown): unknown {
    return after(this, 'takeWhile', predicate);
  }

  /**
   * Puts `Transducer.drop` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  drop(n: number): Reduction<In, Result, State> {
    return after(this, 'drop', n);
  }

  /**
   * Puts `Transducer.dropWhile` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  dropWhile<A extends Accepted<In> = Usual<In> & Accepted<In>>(
    this: IfKnown<In>,
    predicate: Predicate<A>,
  ): After<In, Result, State, A>;
  dropWhile<A extends In = In>(predicate: Predicate<A>): Reduction<A, Result, State>;
  dropWhile(predicate: unknown): unknown {
    return after(this, 'dropWhile', predicate);
  }

  /**
   * Puts `Transducer.dedupe` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  dedupe(): Reduction<In, Result, State>;
  dedupe<A extends Accepted<In> = Usual<In> & Accepted<In>>(
    this: IfKnown<In>,
    by: Callback<A, unknown>,
  ): After<In, Result, State, A>;
  dedupe<A extends In = In>(by: Callback<A, unknown>): Reduction<A, Result, State>;
  dedupe(by?: unknown): unknown {
    return after(this, 'dedupe', by);
  }

  /**
   * Puts `Transducer.distinct` in front of the reduction, nearer the source than its other steps.
   * @group Steps in front
   */
  distinct(): Reduction<In, Result, State>;
  distinct<A extends Accepted<In> = Usual<In> & Accepted<In>>(
    this: IfKnown<In>,
    by: Callback<A, unknown>,
  ): After<In, Result, State, A>;
  distinct<A extends In = In>(by: Callback<A, unknown>): Reduction<A, Result, State>;
  distinct(by?: unknown): unknown {
    return after(this, 'distinct', by);
  }

  /**
   * Returns `fn(this)`, which lets a function of your own stand in a chain.
   * @group Composing
   * @example
   * Reduction.sum().pipe((sum) => sum.from([1, 2])); // => 3
   */
  pipe<R>(fn: (reduction: this) => R): R {
    return checkFunction('pipe', fn)(this) as R;
  }

  /**
   * Passes the result through `fn`.
   * @group Composing
   * @example
   * Reduction.sum().completing((total) => total / 100).from([150, 50]); // => 2
   */
  completing<R>(fn: (result: Result) => R): Reduction<In, R, State>;
  completing<A, R>(
    fn: ((result: A) => R) & Fits<Result, A>,
  ): Reduction<Given<In, Result, A>, R, State>;
  completing(fn: unknown): unknown {
    return new Reduction(completing(this[SINK](), fn));
  }

  /**
   * Adds the combiner that a fold needs. It must be associative, with the seed as its identity.
   * @group Composing
   * @example
   * Eduction.range(5).fold(Reduction.of((n, x: number) => n + x, 0).combining((a, b) => a + b)); // => 10
   */
  combining(fn: (left: State, right: State) => State): Reduction<In, Result, State> {
    return new Reduction(combining(this[SINK](), fn));
  }

  /**
   * Adds a clean-up, which runs after each run, whether it failed or not.
   * @group Composing
   * @example
   * Reduction.count().finally(() => {}).from([1]); // => 1
   */
  finally(fn: () => unknown): Reduction<In, Result, State> {
    return new Reduction(cleaningUp(this[SINK](), fn));
  }

  /**
   * Starts a run that you push elements into, for a source that calls back.
   * @group Running
   * @example
   * Reduction.sum().take(1).start().push(5); // => false
   */
  start<E extends Accepted<In> = Accepted<In>>(this: Open<In>): PushRun<E, Given<Result, In, E>>;
  start(): PushRun<In, Result>;
  start(): unknown {
    return start(this[SINK]());
  }

  /**
   * Reduces one shard of the input to a partial state, which can be cloned or stored.
   * @group Running
   * @example
   * Reduction.sum().partial([1, 2]); // => { state: 3, stopped: false }
   */
  partial(source: Source<Accepted<In>>): PartialState<State> {
    const sink = checkFoldable('partial', this[SINK]());
    return pipelineOf(toSource('partial', source)).partial(sink) as PartialState<State>;
  }

  /**
   * Joins the partial states of two neighbouring shards. The earlier one comes first.
   * @group Running
   * @example
   * Reduction.sum().combine({ state: 1, stopped: false }, { state: 2, stopped: false }).state; // => 3
   */
  combine(left: PartialState<State>, right: PartialState<State>): PartialState<State> {
    return combinePartials(
      checkFoldable('combine', this[SINK]()),
      left,
      right,
    ) as PartialState<State>;
  }

  /**
   * Returns the result for a partial state that covers the whole input.
   * @group Running
   * @example
   * Reduction.mean().finish(Reduction.mean().partial([1, 2])); // => 1.5
   */
  finish<E extends Accepted<In> = Accepted<In>>(
    this: Open<In>,
    partial: PartialState<State>,
  ): Given<Result, In, E>;
  finish(partial: PartialState<State>): Result;
  finish(partial: PartialState): unknown {
    return finishPartial(this[SINK](), partial);
  }

  /**
   * Converts the reduction to a transformer of the `@@transducer` protocol. Its accumulator is the
   * run.
   * @group Other libraries
   * @example
   * Reduction.fromProtocol(Reduction.sum().toProtocol()).from([1, 2]); // => 3
   */
  toProtocol(): Transformer<unknown, Accepted<In>, IfGiven<Result, In, unknown>> {
    return toProtocol(this[SINK]()) as never;
  }

  /**
   * Describes the flow in one line, without running it.
   * @group Inspecting
   * @example
   * Reduction.sum().take(3).toString(); // => 'Reduction(take(3) -> sum())'
   */
  override toString(): string {
    return `Reduction(${describeFlow(undefined, this[SINK]().steps, this[SINK]().label)})`;
  }

  /**
   * Describes the flow, and says which of its steps compile, buffer or prevent a fold.
   * @group Inspecting
   * @example
   * Reduction.sum().explain().includes('prevents a fold'); // => false
   */
  explain(): string {
    const sink = this[SINK]();
    return withinDepth(sink, () => explain(this.toString(), sink.steps, sink));
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /**
   * Makes a reduction from a step and a seed. The seed is a primitive, or a factory such as
   * `() => []`.
   * @group Creating
   * @example
   * Reduction.of((n, word: string) => n + word.length, 0).from(['a', 'bc']); // => 3
   */
  static of<In, Acc>(accumulator: Accumulator<Acc, In>, seed: Seed<Acc>): Reduction<In, Acc, Acc> {
    return new Reduction(new Sink(new Accumulate('of', accumulator, checkSeed('of', seed))));
  }

  /**
   * Works as `Reduction.of` on `[key, value]` entries, and passes the key and the value as two
   * arguments.
   * @group Creating
   * @example
   * Reduction.ofKeyed((text, k: string, v: number) => text + k + v, '').from(new Map([['a', 1]])); // => 'a1'
   */
  static ofKeyed<Key, Value, Acc>(
    accumulator: KeyedAccumulator<Acc, Key, Value>,
    seed: Seed<Acc>,
  ): Reduction<Entry<Key, Value>, Acc, Acc> {
    return new Reduction(
      new Sink(new AccumulateKeyed('ofKeyed', accumulator as Fn, checkSeed('ofKeyed', seed))),
    );
  }

  /**
   * Makes a reduction of your own, which may have a completion and a combiner. `checkReduction` in
   * `eduction/laws` checks the result.
   * @group Creating
   * @example
   * Reduction.create({ init: () => 0, step: (n, x: number) => n + x, complete: String }).from([1, 2]); // => '3'
   */
  static create<In, State, Data, Result = State>(
    definition: ReductionDefinition<In, State, Result> & Serialization<State, Data>,
  ): Reduction<In, Result>;
  static create<In, State, Result = State>(
    definition: ReductionDefinition<In, State, Result>,
  ): Reduction<In, Result, State>;
  static create(definition: unknown): unknown {
    return new Reduction(new Sink(new Create(definition)));
  }

  /**
   * Runs the same reduction on each field of the input records.
   * @group Reducing
   * @example
   * Reduction.facet(Reduction.sum()).from([{ x: 1, y: 2 }, { x: 3 }]); // => { x: 4, y: 2 }
   */
  static facet<V, R, In extends object = Readonly<Record<string, V>>>(
    reduction: AnyReduction<V, R> & Accepting<NoInfer<In[keyof In]>> & Open<V>,
  ): Reduction<In, { -readonly [Key in keyof In]: Given<R, V, In[Key]> }>;
  static facet<V, R, In extends object = Readonly<Record<string, V>>>(
    reduction: AnyReduction<V, R> & Accepting<NoInfer<In[keyof In]>>,
  ): Reduction<In, { -readonly [Key in keyof In]: R }>;
  static facet(reduction: unknown): unknown {
    return new Reduction(facet(sinkOf('facet', reduction)));
  }

  /**
   * Collects the elements in a new instance of a collection class for each run, or adds them to an
   * existing collection.
   * @group Collecting
   * @example
   * Reduction.into(Set).from([1, 1, 2]); // => new Set([1, 2])
   */
  static into<C extends Target<never> | Writable<never>, T = ElementFor<C>>(
    target: C,
  ): Reduction<T, Filled<C, T>> {
    return new Reduction(relatives.into(target));
  }

  /**
   * Converts a transformer of the `@@transducer` protocol, from Ramda or its kin.
   * @group Other libraries
   * @example
   * Reduction.fromProtocol(Reduction.count().toProtocol()).from('abc'); // => 3
   */
  static fromProtocol<Acc, In, Result>(
    transformer: Transformer<Acc, In, Result>,
  ): Reduction<In, Result, Acc> {
    return new Reduction(new Sink(Create.fromProtocol(transformer)));
  }
}

type ElementFor<C> = C extends MapConstructor | ObjectConstructor
  ? C extends ArrayConstructor | StringConstructor
    ? Unbound
    : Entry<Unbound<'key'>, Unbound<'value'>>
  : C extends ArrayConstructor | SetConstructor | StringConstructor | typeof Bag
    ? Unbound
    : C extends { BYTES_PER_ELEMENT: number; of(...items: (infer T)[]): unknown }
      ? T
      : C extends new () => infer Instance
        ? ElementFor<Instance>
        : C extends {
              get: unknown;
              has: unknown;
              push?: undefined;
              set(key: infer Key, value: infer Value): unknown;
            }
          ? Entry<Key, Value>
          : C extends { add(value: infer T): unknown } | { push(value: infer T): unknown }
            ? T
            : unknown;

type Deep<T> = T | Iterable<Deep<T>>;

function keptBy(reduction: { readonly [INNER]: KeptSink }): KeptSink {
  const kept = reduction[INNER];
  return KeptSink.isBare(kept) ? kept : innerOf(reduction, INNER);
}

/** The engine has no element types. `never` fits whatever type a method promises. */
function after(reduction: { [SINK](): Sink }, name: keyof StepStatics, ...args: unknown[]): never {
  const make = StepStatics[name] as (...args: unknown[]) => Transducer<never, unknown>;
  return new Reduction(reduction[SINK]().after(make(...args)[STEPS]())) as never;
}
