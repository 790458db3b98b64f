import { toAsyncSource } from '../async/adapt.js';
import { toTransformStream } from '../async/web-streams.js';
import { checkSeed } from '../base/arguments.js';
import { INSPECT } from '../base/describe.js';
import { INNER, innerOf } from '../base/inner.js';
import { keepName } from '../base/names.js';
import type { Reduced } from '../base/reduced.js';
import { checkSurplus, refuseConstruction } from '../base/slips.js';
import { isPlainArray } from '../base/values.js';
import { Accumulate } from '../drains/accumulate.js';
import { reduce, toReducer } from '../drains/reduce.js';
import { STEPS } from '../engine/brands.js';
import { transform } from '../engine/by-hand.js';
import {
  checkTransformer,
  type Transformer,
  Transforming,
  toTransformer,
} from '../engine/interop.js';
import { List } from '../engine/list.js';
import { describeFlow } from '../engine/print.js';
import { NO_STEPS, Sink, type Step, type StepList } from '../engine/stage.js';
import { ANY_TRANSDUCER, OtherTransducer, stepsIn } from '../engine/versions.js';
import { isAsyncSource } from '../sources/adapt.js';
import { Indexed } from '../sources/indexed.js';
import { Custom } from '../steps/custom.js';
import { FromProtocol } from '../steps/from-protocol.js';
import type { Bare, Closing, Hint } from '../typing/closing-overloads.js';
import type { AnyReduction, AnyTransducer, Kind, Open, ReductionOf } from '../typing/kind.js';
import type { Accepted, Fits, Given, IfGiven, Input, Unbound } from '../typing/open.js';
import type {
  Accumulator,
  Elements,
  Filled,
  IfAny,
  MapOptions,
  ReducingFunction,
  Seed,
  Source,
  Stream,
  Target,
} from '../typing/signatures.js';
import { AsyncEduction } from './async-eduction.js';
import { type Drains, RUN } from './drains.js';
import { Eduction, eductionOf } from './eduction.js';
import { explain } from './explain.js';
import { Reduction } from './reduction.js';
import { type Relatives, relatives } from './relatives.js';
import { APPEND, EXTEND, RELATIVES } from './steps.js';
import { StepStatics } from './transducer-statics.js';

export interface TransducerKind<In> extends Kind {
  readonly chain: Transducer<In, this['out']>;
  readonly result: Reduction<In, this['out']>;
  readonly answer: this['out'];
  readonly settled: this['out'];
  readonly source: Elements<this['out']>;
  readonly options: [];
  readonly mapOptions: [options?: MapOptions];
}

/** The accumulator as a user's step sees it: something to hand on, and never to look into. */
export interface Opaque {
  /** @hidden */
  readonly '~accumulator': unknown;
}

/** What the factory of a user's step returns. Without `complete`, completion is passed on. */
export interface CustomStep<In> {
  /** Takes one element, and returns the accumulator or a stop. */
  step(acc: Opaque, value: In): Opaque | Reduced<Opaque>;
  /** Flushes what the step holds, and calls `next.complete`. */
  complete?(acc: Opaque): Opaque;
}

/** The options of `Transducer.create`. */
export interface CustomStepOptions {
  /** Its name in printed flows and in errors. */
  name?: string;
  /** It keeps nothing between elements and never stops, so it may be folded. */
  stateless?: boolean;
}

interface TransducerTypes<In, Out> extends Input<In> {
  readonly out: Out;
}

type Base<In, Out> = Drains<TransducerKind<In>, Out>;
type Both<In, Out, Name extends keyof Base<In, Out>, Fix extends keyof Closing<In, Out>> = Base<
  In,
  Out
>[Name] &
  Closing<In, Out>[Fix];

/**
 * A chain of steps with no source and no drain. You can use one transducer in any number of flows.
 * Each static step starts a chain, and each drain gives a Reduction.
 * @example
 * Transducer.filter((x: number) => x > 1).take(2).from([1, 2, 3, 4]).toArray(); // => [2, 3]
 */
export class Transducer<
  /** @ts-expect-error: true of every type but the open ones, which the checker cannot see */
  in In,
  /** @ts-expect-error: likewise */
  out Out,
> extends StepStatics<TransducerKind<In>, Out> {
  static {
    keepName(this, 'Transducer');
  }

  /** @hidden */
  declare readonly '~types': TransducerTypes<In, Out>;

  declare map: Both<In, Out, 'map', 'map'>;
  declare collect: Both<In, Out, 'collect', 'map'>;
  declare filter: Both<In, Out, 'filter', 'filter'>;
  declare select: Both<In, Out, 'select', 'filter'>;
  declare takeWhile: Both<In, Out, 'takeWhile', 'filter'>;
  declare reject: Both<In, Out, 'reject', 'test'>;
  declare takeUntil: Both<In, Out, 'takeUntil', 'test'>;
  declare dropWhile: Both<In, Out, 'dropWhile', 'test'>;
  declare tap: Both<In, Out, 'tap', 'look'>;
  declare dedupe: Both<In, Out, 'dedupe', 'look'>;
  declare distinct: Both<In, Out, 'distinct', 'look'>;
  declare keep: Closing<In, Out>['compact'] & Both<In, Out, 'keep', 'keep'>;
  declare flatMap: Both<In, Out, 'flatMap', 'flatMap'>;
  declare flatCollect: Both<In, Out, 'flatCollect', 'flatMap'>;
  declare flatten: Closing<In, Out>['flatten'] & Base<In, Out>['flatten'];
  declare mapSettled: Both<In, Out, 'mapSettled', 'mapSettled'>;
  declare scan: Both<In, Out, 'scan', 'scan'>;
  declare chunkBy: Both<In, Out, 'chunkBy', 'chunkBy'>;
  declare splitOn: Both<In, Out, 'splitOn', 'splitOn'>;
  declare chunkWhile: Both<In, Out, 'chunkWhile', 'chunkWhile'>;
  declare sort: Both<In, Out, 'sort', 'sort'>;
  declare sortBy: Both<In, Out, 'sortBy', 'sortBy'>;
  declare batch: Both<In, Out, 'batch', 'batch'>;
  declare byKey: Both<In, Out, 'byKey', 'byKey'>;
  declare innerJoin: Both<In, Out, 'innerJoin', 'innerJoin'>;
  declare leftJoin: Both<In, Out, 'leftJoin', 'leftJoin'>;
  declare fullJoin: Both<In, Out, 'fullJoin', 'fullJoin'>;
  declare semiJoin: Both<In, Out, 'semiJoin', 'semiJoin'>;
  declare antiJoin: Both<In, Out, 'antiJoin', 'semiJoin'>;
  declare mapKeys: Both<In, Out, 'mapKeys', 'mapKeys'>;
  declare mapValues: Both<In, Out, 'mapValues', 'mapValues'>;
  declare keys: Both<In, Out, 'keys', 'keys'>;
  declare values: Both<In, Out, 'values', 'values'>;
  declare pluck: Both<In, Out, 'pluck', 'pluck'>;
  declare lines: Both<In, Out, 'lines', 'lines'>;
  declare replace: Both<In, Out, 'replace', 'replace'>;
  declare groupedBy: Both<In, Out, 'groupedBy', 'groupedBy'>;
  declare pipe: Closing<In, Out>['pipeBare'] & Both<In, Out, 'pipe', 'pipe'>;

  declare sum: Both<In, Out, 'sum', 'total'>;
  declare product: Both<In, Out, 'product', 'total'>;
  declare mean: Both<In, Out, 'mean', 'mean'>;
  declare count: Both<In, Out, 'count', 'count'>;
  declare bisect: Both<In, Out, 'bisect', 'count'>;
  declare findIndex: Both<In, Out, 'findIndex', 'count'>;
  declare some: Both<In, Out, 'some', 'verdict'>;
  declare every: Both<In, Out, 'every', 'verdict'>;
  declare find: Both<In, Out, 'find', 'pick'>;
  declare findLast: Both<In, Out, 'findLast', 'pick'>;
  declare minBy: Both<In, Out, 'minBy', 'pick'>;
  declare maxBy: Both<In, Out, 'maxBy', 'pick'>;
  declare largest: Both<In, Out, 'largest', 'top'>;
  declare smallest: Both<In, Out, 'smallest', 'top'>;
  declare partition: Both<In, Out, 'partition', 'partition'>;
  declare forEach: Both<In, Out, 'forEach', 'forEach'>;
  declare countBy: Both<In, Out, 'countBy', 'countBy'>;
  declare groupBy: Both<In, Out, 'groupBy', 'groupBy'>;

  /** @internal */
  readonly [INNER]: StepList;

  /** @internal */
  constructor(steps: StepList) {
    super();
    if (new.target !== Transducer || !steps?.shape) refuseConstruction('Transducer');
    this[INNER] = steps;
  }

  /** @internal */
  [STEPS](): StepList {
    const steps = this[INNER];
    return List.isBare(steps) ? steps : innerOf(this, INNER);
  }

  /** @internal */
  get [ANY_TRANSDUCER](): Step[] {
    return [new OtherTransducer(this as never)];
  }

  /** @internal */
  [APPEND](step: Step): never {
    return new Transducer(this[STEPS]().append(step)) as never;
  }

  /** @internal */
  [EXTEND](steps: StepList): never {
    return new Transducer(this[STEPS]().concat(steps)) as never;
  }

  /** @internal */
  [RUN](sink: Sink): never {
    const steps = this[STEPS]();
    if (steps.length === 0) return new Reduction(sink) as never;
    return new Reduction(sink.after(steps)) as never;
  }

  /** @internal */
  get [RELATIVES](): Relatives {
    return relatives;
  }

  /**
   * Connects the transducer to what comes before it, as Smalltalk's `<~`. A transducer gives a
   * Transducer, a source an Eduction, and an async source an AsyncEduction.
   * @group Composing
   * @example
   * Transducer.take(2).from([1, 2, 3]).toArray(); // => [1, 2]
   */
  from<A, B extends Unbound<string>>(upstream: Transducer<A, B>): Transducer<Given<A, B, In>, Out>;
  from<A, B extends Accepted<In>>(
    this: Open<In>,
    upstream: Transducer<A, B>,
  ): Transducer<A, Given<Out, In, B>>;
  from<A>(upstream: Transducer<A, In>): Transducer<A, Out>;
  from<A, B>(upstream: AnyTransducer<A, B> & Fits<B, In>): Transducer<Given<A, B, In>, Out>;
  from<E extends Accepted<In>>(this: Open<In>, source: Stream<E>): AsyncEduction<Given<Out, In, E>>;
  from<E extends Accepted<In>>(this: Open<In>, source: Source<E>): Eduction<Given<Out, In, E>>;
  from(source: Stream<In>): AsyncEduction<Out>;
  from<S>(source: IfAny<S>): Eduction<IfGiven<Out, In, Accepted<In>>>;
  from(source: Source<In>): Eduction<Out>;
  from(source: readonly In[] | Eduction<In>): Eduction<Out>;
  from(source: unknown, surplus?: unknown): unknown {
    checkSurplus('from', surplus);
    const steps = this[STEPS]();
    if (isPlainArray(source)) return eductionOf(new Indexed(source), steps);
    const upstream = stepsIn(source);
    if (upstream) return new Transducer(upstream.concat(steps));
    if (isAsyncSource(source))
      return new AsyncEduction(toAsyncSource('from', source).extend(steps));
    return Eduction.from(source as Source<unknown>)[EXTEND](steps);
  }

  /**
   * Makes a Reduction of these steps and a reduction, or anything that `Reduction.into` takes.
   * @group Composing
   * @example
   * Transducer.map((x: number) => x * x).into(Reduction.sum()).from([1, 2]); // => 5
   */
  into<A, R, S>(
    this: Bare,
    reduction: AnyReduction<A, R, S> & Hint<Out>,
  ): Reduction<Given<In, Out, A>, R, S>;
  into<A, R>(reduction: ReductionOf<Out, R> & Open<A>): Reduction<In, Given<R, A, Out>>;
  into<R, S = unknown>(
    reduction: ReductionOf<Out, R> & { '~types': { state: S } },
  ): Reduction<In, R, S>;
  into<A, R, S>(
    reduction: AnyReduction<A, R, S> & Fits<Out, A>,
  ): Reduction<Given<In, Out, A>, R, S>;
  into<C extends Target<Out>>(target: C): Reduction<In, Filled<C, Out>>;
  into<R, S>(reduction: Reduction<Out, R, S>): Reduction<In, R, S>;
  into(target: unknown, surplus?: unknown): unknown {
    checkSurplus('into', surplus);
    return this[RUN](relatives.into(target));
  }

  /**
   * Gives a Reduction that folds the output into one value. The seed is a primitive, or a factory
   * such as `() => []`. With no seed, the first element is the seed.
   * @group Reducing
   * @example
   * Transducer.map((s: string) => s.length).reduce((a, b) => a * b, 1).from(['ab', 'cde']); // => 6
   */
  reduce(step: Accumulator<Out, Out>): Reduction<In, Out>;
  reduce<Acc>(step: Accumulator<Acc, Out>, seed: Seed<Acc>): Reduction<In, Acc, Acc>;
  reduce(step: unknown, ...seed: unknown[]): unknown {
    return this[RUN](
      seed.length > 0
        ? new Sink(new Accumulate('reduce', step, checkSeed('reduce', seed[0])))
        : reduce(step, []),
    );
  }

  /**
   * Returns a reducing function, with fresh state, that runs these steps in front of `next`.
   * @group Other libraries
   * @example
   * Transducer.map((x: number) => x * 2).transform((sum: number, x) => sum + x).step(1, 2); // => 5
   */
  transform<Acc, R = Acc>(next: Stepper<Acc, Out, R>): ReducingFunction<Acc, Accepted<In>, R>;
  transform<Acc, A, R = Acc>(
    next: Stepper<Acc, A, R> & Fits<Out, A>,
  ): ReducingFunction<Acc, Given<In, Out, A>, R>;
  transform(next: unknown): unknown {
    return transform(this[STEPS](), toReducer('transform', next));
  }

  /**
   * Returns a web stream that runs these steps once, with back-pressure.
   * @group Other libraries
   * @example
   * Transducer.take(1).toTransformStream() instanceof TransformStream; // => true
   */
  toTransformStream<E extends Accepted<In> = Accepted<In>>(
    this: Open<In>,
  ): TransformStream<E, Given<Out, In, E>>;
  toTransformStream(): TransformStream<In, Out>;
  toTransformStream(): unknown {
    return toTransformStream(this[STEPS]());
  }

  /**
   * Converts these steps to a transducer of the `@@transducer` protocol, for Ramda and its kin.
   * @group Other libraries
   * @example
   * Transducer.fromProtocol(Transducer.take(1).toProtocol()).from([1, 2]).toArray(); // => [1]
   */
  toProtocol(): <Acc, R>(next: Transformer<Acc, Out, R>) => Transformer<Acc, In, R> {
    return (given) => {
      const next = checkTransformer('toProtocol', given);
      const reducer = transform(this[STEPS](), new Transforming(next));
      return toTransformer(reducer, () => next['@@transducer/init']()) as never;
    };
  }

  /**
   * Describes the flow in one line, without running it.
   * @group Inspecting
   * @example
   * Transducer.take(3).chunk(2).toString(); // => 'Transducer(take(3) -> chunk(2))'
   */
  override toString(): string {
    return `Transducer(${describeFlow(undefined, this[STEPS]())})`;
  }

  /**
   * Describes the flow, and says which of its steps compile, buffer or prevent a fold.
   * @group Inspecting
   * @example
   * Transducer.take(3).explain().includes('prevents a fold'); // => true
   */
  explain(): string {
    return explain(this.toString(), this[STEPS]());
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /**
   * Returns a transducer with no steps. Use it to name the input type of a chain.
   * @group Creating
   * @example
   * Transducer.identity<number>().map((x) => x + 1).from([1]).toArray(); // => [2]
   */
  static identity<T = Unbound>(): Transducer<T, T> {
    return new Transducer(NO_STEPS);
  }

  /**
   * Makes a step of your own. The factory is called for each run, with the reducing function that
   * follows. `checkTransducer` in `eduction/laws` checks the result.
   * @group Creating
   * @example
   * Transducer.create<number, number>((next) => ({ step: (acc, x) => next.step(acc, -x) })).from([1]).toArray(); // => [-1]
   */
  static create<In = Unbound, Out = In>(
    factory: (next: ReducingFunction<Opaque, Out>) => CustomStep<In>,
    options?: CustomStepOptions,
  ): Transducer<In, Out> {
    return new Transducer(NO_STEPS.append(new Custom(factory, options)));
  }

  /**
   * Converts a transducer of the `@@transducer` protocol, from Ramda or its kin.
   * @group Other libraries
   * @example
   * Transducer.fromProtocol((next) => next).from([1]).toArray(); // => [1]
   */
  static fromProtocol<In = unknown, Out = unknown>(
    xf: (next: never) => unknown,
  ): Transducer<In, Out> {
    return new Transducer(NO_STEPS.append(new FromProtocol(xf)));
  }
}

type Stepper<Acc, T, R> =
  ((acc: Acc, value: T) => Acc | Reduced<Acc>) | ReducingFunction<Acc, T, R>;
