import { toAsyncSource } from '../async/adapt.js';
import { AsyncCache } from '../async/cache.js';
import { merge, through } from '../async/concurrent.js';
import { iterateAsync } from '../async/iterate.js';
import { iteratorOver } from '../async/owner.js';
import { AsyncPipeline, passingOn } from '../async/pipeline.js';
import { prefetch } from '../async/prefetch.js';
import { recover } from '../async/recover.js';
import { reduce, runAsync } from '../async/reduce.js';
import { chunkTime, debounce, Throttle } from '../async/time.js';
import { toReadableStream } from '../async/web-streams.js';
import { type Signal, WithSignal } from '../async/with-signal.js';
import { INSPECT } from '../base/describe.js';
import { INNER, innerOf } from '../base/inner.js';
import { keepName } from '../base/names.js';
import type { Reduced } from '../base/reduced.js';
import { checkNoCombiner, checkSurplus, refuseConstruction } from '../base/slips.js';
import { DISCARD } from '../drains/discard.js';
import { FIRST } from '../drains/first.js';
import { IS_EMPTY, IS_NOT_EMPTY } from '../drains/verdict.js';
import { ASYNC_PIPELINE } from '../engine/brands.js';
import type { Producer } from '../engine/protocol.js';
import type { CallingStep, Sink, Step, StepList } from '../engine/stage.js';
import { noString } from '../sources/adapt.js';
import { Paged, pagedCache } from '../sources/paged.js';
import { Pager } from '../sources/pager.js';
import { Concat } from '../steps/concat.js';
import { Filter, Reject } from '../steps/filter.js';
import { Tap } from '../steps/tap.js';
import { Zip } from '../steps/zip.js';
import { ZipExact } from '../steps/zip-exact.js';
import { ZipLongest } from '../steps/zip-longest.js';
import type { Open, ReductionOf } from '../typing/kind.js';
import type { Given } from '../typing/open.js';
import type { AsyncPagedOptions } from '../typing/paged.js';
import type { Call, Narrowing, Signalled } from '../typing/signalled.js';
import type {
  AsyncSource,
  Awaitable,
  Callback,
  ConcurrencyOptions,
  Decision,
  ElementOf,
  Guard,
  MapOptions,
  ReducingFunction,
  Writable,
} from '../typing/signatures.js';
import { type DrainingKind, RUN, Sourced } from './drains.js';
import { explain } from './explain.js';
import { type Relatives, relatives } from './relatives.js';
import { ADAPT, APPEND, CALL, EXTEND, RELATIVES } from './steps.js';

export interface AsyncKind extends DrainingKind {
  readonly chain: AsyncEduction<this['out']>;
  readonly result: Promise<this['out']>;
  readonly answer: Awaitable<this['out']>;
  readonly settled: Awaited<this['out']>;
  readonly source: AsyncSource<this['out']> & object;
  readonly options: [options?: ConcurrencyOptions];
  readonly mapOptions: [options?: ConcurrencyOptions & MapOptions];
  readonly writable: Writable<this['out']>;
}

/** An async eduction that remembers its elements, and may still have its source open. */
export interface CachedAsyncEduction<T> extends AsyncEduction<T> {
  /** Closes the source. What has been read already can still be read again. */
  close(): Promise<void>;
  /** Closes the source at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>;
}

type AsyncAccumulator<Acc, T> = (
  acc: Acc,
  value: T,
  index: number,
) => Awaitable<Acc | Reduced<Acc>>;
type AsyncPredicate<T> = Callback<T, Awaitable<Decision>>;
type Both<
  T,
  Name extends keyof Sourced<AsyncKind, T>,
  Like extends keyof Signalled<T>,
> = Signalled<T>[Like] & Sourced<AsyncKind, T>[Name];

/**
 * An eduction over a source that has to be waited for. Its drains return promises. `map`, `filter`,
 * `reject`, `keep`, `tap`, `mapSettled` and `flatMap` await their callback, and take the options
 * `{ concurrency, ordered, signal }`.
 * @example
 * await AsyncEduction.from([1, 2]).map(async (x) => x * 2, { concurrency: 2 }).sum(); // => 6
 */
export class AsyncEduction<out T> extends Sourced<AsyncKind, T> implements AsyncIterable<T> {
  static {
    keepName(this, 'AsyncEduction');
  }

  declare map: Both<T, 'map', 'map'>;
  declare collect: Both<T, 'collect', 'map'>;
  declare filter: Both<T, 'filter', 'filter'>;
  declare select: Both<T, 'select', 'filter'>;
  declare reject: Both<T, 'reject', 'reject'>;
  declare tap: Both<T, 'tap', 'tap'>;
  declare keep: Both<T, 'keep', 'keep'>;
  declare flatMap: Both<T, 'flatMap', 'flatMap'>;
  declare flatCollect: Both<T, 'flatCollect', 'flatMap'>;
  declare mapSettled: Both<T, 'mapSettled', 'mapSettled'>;
  /** @internal */
  readonly [INNER]: AsyncPipeline;

  /** @internal */
  constructor(pipeline: AsyncPipeline) {
    super();
    if (new.target !== AsyncEduction || !pipeline?.steps) refuseConstruction('AsyncEduction');
    this[INNER] = pipeline;
  }

  /** @internal */
  [ASYNC_PIPELINE](): AsyncPipeline {
    return innerOf(this, INNER);
  }

  /**
   * Makes an async eduction of any source, async iterable or `ReadableStream`, or of a function
   * that returns one for each run. Promises in a synchronous source are awaited.
   * @group Sources
   * @example
   * await AsyncEduction.from(async function* () { yield 1; }).toArray(); // => [1]
   */
  static from<T>(source: AsyncSource<T>): AsyncEduction<T>;
  static from(source: unknown, surplus?: unknown): unknown {
    checkSurplus('from', surplus);
    return new AsyncEduction(toAsyncSource('from', source));
  }

  /**
   * Yields the seed, `fn(seed)`, `fn(fn(seed))` and so on, until `fn` returns `reduced()`. It
   * awaits each, and calls `fn` only when the next is wanted. This is the way to page through an
   * API.
   * @group Sources
   * @example
   * await AsyncEduction.iterate(1, async (n) => (n < 4 ? n * 2 : reduced())).toArray(); // => [1, 2, 4]
   */
  static iterate<T>(
    seed: Awaitable<T>,
    fn: Call<T, Awaitable<NoInfer<T> | Reduced<unknown>>>,
  ): AsyncEduction<T> {
    return new AsyncEduction(iterateAsync(seed, fn));
  }

  /**
   * Makes one collection of a table or an API that is read a page at a time. It seeks, so a run
   * asks only for the rows that it wants. Memory: a page.
   * @group Sources
   * @example
   * await AsyncEduction.paged({ pageSize: 50, read: async (offset, limit) => [`${limit} from ${offset}`] }).at(900); // => '1 from 900'
   */
  static paged<T>(options: AsyncPagedOptions<T>): AsyncEduction<T> {
    return new AsyncEduction(new AsyncPipeline(new Paged(new Pager(options, true))));
  }

  /**
   * Yields the elements of each source in turn.
   * @group Sources
   * @example
   * await AsyncEduction.concat([1], [Promise.resolve(2)]).toArray(); // => [1, 2]
   */
  static concat<S extends (AsyncSource<unknown> & object)[]>(
    ...sources: S
  ): AsyncEduction<Awaited<ElementOf<S[number]>>> {
    return combine(
      'concat',
      sources.map((source) => noString('concat', source)),
      Concat,
    );
  }

  /**
   * Yields tuples of one element from each source, until the shortest ends.
   * @group Sources
   * @example
   * await AsyncEduction.zip([1, 2], 'abc').toArray(); // => [[1, 'a'], [2, 'b']]
   */
  static zip<S extends AsyncSource<unknown>[]>(
    ...sources: S
  ): AsyncEduction<{ [I in keyof S]: Awaited<ElementOf<S[I]>> }> {
    checkNoCombiner('zip', sources);
    return combine('zip', sources, Zip);
  }

  /**
   * Yields tuples of one element from each source until the longest ends, with `undefined` in the
   * gaps.
   * @group Sources
   * @example
   * await AsyncEduction.zipLongest([1, 2], 'a').toArray(); // => [[1, 'a'], [2, undefined]]
   */
  static zipLongest<S extends AsyncSource<unknown>[]>(
    ...sources: S
  ): AsyncEduction<{ [I in keyof S]: Awaited<ElementOf<S[I]>> | undefined }> {
    checkNoCombiner('zipLongest', sources);
    return combine('zipLongest', sources, ZipLongest);
  }

  /**
   * Yields tuples of one element from each source, and throws if one source ends before another.
   * @group Sources
   * @example
   * await AsyncEduction.zipExact([1, 2], 'ab').toArray(); // => [[1, 'a'], [2, 'b']]
   */
  static zipExact<S extends AsyncSource<unknown>[]>(
    ...sources: S
  ): AsyncEduction<{ [I in keyof S]: Awaited<ElementOf<S[I]>> }> {
    checkNoCombiner('zipExact', sources);
    return combine('zipExact', sources, ZipExact);
  }

  /**
   * Yields the elements of all the sources as they arrive. It reads each source one element ahead.
   * @group Sources
   * @example
   * await AsyncEduction.merge([1, 2], [3]).sum(); // => 6
   */
  static merge<S extends (AsyncSource<unknown> & object)[]>(
    ...sources: S
  ): AsyncEduction<Awaited<ElementOf<S[number]>>> {
    const inputs = sources.map((source) => toAsyncSource('merge', noString('merge', source)));
    return new AsyncEduction(merge(inputs));
  }

  /** @internal */
  [APPEND](step: Step): never {
    return new AsyncEduction(this[ASYNC_PIPELINE]().append(step)) as never;
  }

  /** @internal */
  [EXTEND](steps: StepList): never {
    return new AsyncEduction(this[ASYNC_PIPELINE]().extend(steps)) as never;
  }

  /** @internal */
  get [RELATIVES](): Relatives {
    return relatives;
  }

  /** @internal */
  override [CALL](step: CallingStep, options: unknown): never {
    return new AsyncEduction(through(this[ASYNC_PIPELINE](), step, options)) as never;
  }

  /** @internal */
  override [ADAPT](method: string, source: unknown): Producer {
    return toAsyncSource(method, source);
  }

  /** @internal */
  [RUN](drain: Sink, pipeline = this[ASYNC_PIPELINE]()): never {
    return runAsync(pipeline, drain) as never;
  }

  /**
   * Starts a run that reads no more than it is asked for. Overlapping calls are answered in order.
   * @group Running
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iteratorOver(this[ASYNC_PIPELINE]());
  }

  /**
   * Calls `fn` on each element, and awaits it.
   * @group Reducing
   * @example
   * await AsyncEduction.from([1, 2]).forEach(async () => {}, { concurrency: 2 }); // => undefined
   */
  override forEach(fn: Call<T, unknown>, options?: ConcurrencyOptions): Promise<void>;
  override forEach(fn: Callback<T, unknown>, options?: ConcurrencyOptions): Promise<void>;
  override forEach(fn: unknown, options?: unknown): unknown {
    return this[RUN](
      DISCARD,
      through(this[ASYNC_PIPELINE](), new Tap(fn, 'forEach'), options, false),
    );
  }

  /**
   * Finds the first element for which the awaited predicate holds.
   * @group Finding
   * @example
   * await AsyncEduction.from([1, 2]).find(async (x) => x > 1); // => 2
   */
  override find<S extends T>(
    predicate: Narrowing<T, S>,
    options?: ConcurrencyOptions,
  ): Promise<S | undefined>;
  override find(
    predicate: Call<T, Awaitable<Decision>>,
    options?: ConcurrencyOptions,
  ): Promise<T | undefined>;
  override find<S extends T>(
    predicate: Guard<T, S>,
    options?: ConcurrencyOptions,
  ): Promise<S | undefined>;
  override find(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): Promise<T | undefined>;
  override find(predicate: unknown, options?: unknown): unknown {
    return this[RUN](
      FIRST,
      through(this[ASYNC_PIPELINE](), new Filter(predicate, 'find'), options),
    );
  }

  /**
   * Tells whether the awaited predicate holds for any element.
   * @group Testing
   * @example
   * await AsyncEduction.from([1, 2]).some(async (x) => x > 1); // => true
   */
  override some(
    predicate: Call<T, Awaitable<Decision>>,
    options?: ConcurrencyOptions,
  ): Promise<boolean>;
  override some(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): Promise<boolean>;
  override some(predicate: unknown, options?: unknown): unknown {
    return this[RUN](
      IS_NOT_EMPTY,
      through(this[ASYNC_PIPELINE](), new Filter(predicate, 'some'), options, false),
    );
  }

  /**
   * Tells whether the awaited predicate holds for all elements.
   * @group Testing
   * @example
   * await AsyncEduction.from([1, 2]).every(async (x) => x > 1); // => false
   */
  override every(
    predicate: Call<T, Awaitable<Decision>>,
    options?: ConcurrencyOptions,
  ): Promise<boolean>;
  override every(predicate: AsyncPredicate<T>, options?: ConcurrencyOptions): Promise<boolean>;
  override every(predicate: unknown, options?: unknown): unknown {
    return this[RUN](
      IS_EMPTY,
      through(this[ASYNC_PIPELINE](), new Reject(predicate, 'every'), options, false),
    );
  }

  /**
   * Folds the elements into one value, and awaits each step.
   * @group Reducing
   * @example
   * await AsyncEduction.from([1, 2]).reduce(async (sum, x) => sum + x, 10); // => 13
   */
  reduce(step: AsyncAccumulator<T, T>): Promise<T>;
  reduce<Acc>(step: AsyncAccumulator<Acc, T>, seed: Acc): Promise<Acc>;
  reduce<Acc, R>(reducing: ReducingFunction<Acc, T, R>, seed: NoInfer<Acc>): Promise<R>;
  reduce<In, R>(reduction: ReductionOf<T, R> & Open<In>): Promise<Given<R, In, T>>;
  reduce<R>(reduction: ReductionOf<T, R>): Promise<R>;
  reduce(step: unknown, ...seed: unknown[]): Promise<unknown> {
    return reduce(this[ASYNC_PIPELINE](), step, seed);
  }

  /**
   * Gathers the elements into arrays. An array is yielded `ms` after its first element came, or
   * when it has `maxSize` elements.
   * @group Time
   * @example
   * await AsyncEduction.from([1, 2, 3]).chunkTime(1000, 2).toArray(); // => [[1, 2], [3]]
   */
  chunkTime(ms: number, maxSize?: number): AsyncEduction<T[]> {
    return new AsyncEduction(chunkTime(this[ASYNC_PIPELINE](), ms, maxSize));
  }

  /**
   * Yields an element, and drops those that come in the next `ms`.
   * @group Time
   * @example
   * await AsyncEduction.from([1, 2, 3]).throttle(60_000).toArray(); // => [1]
   */
  throttle(ms: number): AsyncEduction<T> {
    return this[APPEND](new Throttle(ms));
  }

  /**
   * Yields an element once no other has followed it for `ms`, or when the source ends.
   * @group Time
   * @example
   * await AsyncEduction.from([1, 2, 3]).debounce(60_000).toArray(); // => [3]
   */
  debounce(ms: number): AsyncEduction<T> {
    return new AsyncEduction(debounce(this[ASYNC_PIPELINE](), ms));
  }

  /**
   * Reads up to `n` elements ahead, while the later steps are at work. An error comes after the
   * elements that were read before it.
   * @group Running
   * @example
   * await AsyncEduction.from([1, 2, 3]).prefetch(2).toArray(); // => [1, 2, 3]
   */
  prefetch(n: number): AsyncEduction<T> {
    return new AsyncEduction(prefetch(this[ASYNC_PIPELINE](), n));
  }

  /**
   * Goes on with the source that `handler` returns, if the source or an earlier step fails. An
   * abort is not recovered, and neither is an error of a later step.
   * @group Running
   * @example
   * await AsyncEduction.from(['1', '{']).map((s) => JSON.parse(s)).recover(() => [0]).toArray(); // => [1, 0]
   */
  recover<U>(handler: (error: unknown) => AsyncSource<U> & object): AsyncEduction<T | U> {
    return new AsyncEduction(recover(this[ASYNC_PIPELINE](), handler));
  }

  /**
   * Keeps each element when it is first read, so that one run of the source serves any number of
   * readers. The source stays open until it ends, or until `close()`. Memory: the elements read.
   * On a paged source it keeps rows by their index, and still seeks.
   * @group Running
   * @example
   * await AsyncEduction.from([1, 2].values()).cache().pipe((xs) => xs.zip(xs)).count(); // => 2
   */
  cache(): CachedAsyncEduction<T> {
    const cache = pagedCache(this[ASYNC_PIPELINE]()) ?? new AsyncCache(this[ASYNC_PIPELINE]());
    const close = async (): Promise<void> => cache.close();
    // As with `Symbol.dispose`, compilers look under this name where the runtime has none.
    const dispose: typeof Symbol.asyncDispose =
      Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');
    return Object.assign(new AsyncEduction<T>(passingOn(cache, [this[ASYNC_PIPELINE]()])), {
      close,
      [dispose]: close,
    });
  }

  /**
   * Makes an abort reject the run at once, with the signal's reason, and close the source.
   * @group Running
   * @example
   * await AsyncEduction.from([1]).withSignal(AbortSignal.abort('no')).count().catch(String); // => 'no'
   */
  withSignal(signal: Signal): AsyncEduction<T> {
    return this[APPEND](new WithSignal(signal));
  }

  /**
   * Starts one run as a web stream. It reads only when it is read, and cancelling it closes the
   * source.
   * @group Running
   * @example
   * (await AsyncEduction.from([1]).toReadableStream().getReader().read()).value; // => 1
   */
  toReadableStream(): ReadableStream<T> {
    return toReadableStream(this[ASYNC_PIPELINE]());
  }

  /**
   * Describes the flow in one line, without running it.
   * @group Inspecting
   * @example
   * AsyncEduction.from([1]).take(2).toString(); // => 'AsyncEduction(Array(1) -> take(2))'
   */
  override toString(): string {
    return `AsyncEduction(${this[ASYNC_PIPELINE]().describe()})`;
  }

  /**
   * Describes the flow, and says which of its steps buffer.
   * @group Inspecting
   * @example
   * AsyncEduction.from([1]).sort().explain().includes('buffers'); // => true
   */
  explain(): string {
    const { source, steps } = this[ASYNC_PIPELINE]();
    return explain(this.toString(), steps, undefined, false, source);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** The first source, with a step that brings in the others. */
function combine<T>(
  method: string,
  given: unknown[],
  Combining: new (others: Producer[]) => Step,
): AsyncEduction<T> {
  const [first = toAsyncSource(method, []), ...others] = given.map((source) =>
    toAsyncSource(method, source),
  );
  return new AsyncEduction(first.append(new Combining(others)));
}
