// Collection and Eduction share a file because each is defined by the other.

import { toAsyncSource } from '../async/adapt.js';
import { checkCount, checkOptions, checkSize } from '../base/arguments.js';
import { describeCall, INSPECT } from '../base/describe.js';
import { rangeError } from '../base/errors.js';
import { innerOf } from '../base/inner.js';
import { keepName } from '../base/names.js';
import type { Reduced } from '../base/reduced.js';
import { checkNoCombiner, checkSurplus, meant, refuseConstruction } from '../base/slips.js';
import { type Fn, isPlainArray, sameValueZero } from '../base/values.js';
import { Accumulate, AccumulateKeyed } from '../drains/accumulate.js';
import { count } from '../drains/count.js';
import { separatedBy } from '../drains/discard.js';
import { find, firstOr } from '../drains/first.js';
import { reduce, reduceBy } from '../drains/reduce.js';
import { every, none, some } from '../drains/verdict.js';
import { PIPELINE } from '../engine/brands.js';
import { Fold } from '../engine/fold.js';
import { checkFoldable } from '../engine/partial.js';
import type { Producer } from '../engine/protocol.js';
import { NO_STEPS, Sink, type Step, type StepList } from '../engine/stage.js';
import { asFlow } from '../engine/steps.js';
import { sinkOf, stepsOf } from '../engine/versions.js';
import { Pipeline, runInto } from '../pipeline/pipeline.js';
import { PullIterator } from '../pipeline/pull-iterator.js';
import { noString, toElements, toSource } from '../sources/adapt.js';
import { Block } from '../sources/block.js';
import { Cache } from '../sources/cache.js';
import { cartesian } from '../sources/cartesian.js';
import { combinations } from '../sources/combinations.js';
import { entries, generate, iterate } from '../sources/generators.js';
import { Indexed } from '../sources/indexed.js';
import { Paged, pagedCache } from '../sources/paged.js';
import { Pager } from '../sources/pager.js';
import { permutations } from '../sources/permutations.js';
import { Range } from '../sources/range.js';
import { repeat, tabulate } from '../sources/tabulated.js';
import { tree } from '../sources/tree.js';
import { Concat } from '../steps/concat.js';
import { Cycle } from '../steps/cycle.js';
import { Interleave, Zip } from '../steps/zip.js';
import { ZipExact } from '../steps/zip-exact.js';
import { ZipLongest } from '../steps/zip-longest.js';
import type { AnyReduction, Open, ReductionOf, TransducerOf, Yielding } from '../typing/kind.js';
import type { Given, IfGiven } from '../typing/open.js';
import type { PagedOptions } from '../typing/paged.js';
import type {
  Accumulator,
  Callback,
  ElementOf,
  Elements,
  ElementsOf,
  Guard,
  KeyedAccumulator,
  KeyOf,
  MapOptions,
  Predicate,
  ReducingFunction,
  Source,
  ValueOf,
} from '../typing/signatures.js';
import { AsyncEduction } from './async-eduction.js';
import { type Cursor, cursorOn, DISPOSE } from './cursor.js';
import { type DrainingKind, RUN, Sourced } from './drains.js';
import { explain } from './explain.js';
import { type Relatives, relatives } from './relatives.js';
import { APPEND, EXTEND, RELATIVES } from './steps.js';

export interface EductionKind extends DrainingKind {
  readonly chain: Eduction<this['out']>;
  readonly result: this['out'];
  readonly answer: this['out'];
  readonly settled: this['out'];
  readonly source: Elements<this['out']>;
  readonly options: [];
  readonly mapOptions: [options?: MapOptions];
  readonly writable: never;
}

/** An eduction that remembers its elements, and may still have its source open. */
export interface CachedEduction<T> extends Eduction<T> {
  /** Closes the source. What has been read already can still be read again. */
  close(): void;
  /** Closes the source at the end of a `using` block. */
  [Symbol.dispose](): void;
}

type Reducing<Acc, T> = Accumulator<Acc, T> | ReducingFunction<Acc, T>;

/**
 * A base class that gives your class every step and drain. You write one method, `elements`.
 * @example
 * new (class extends Collection<number> { elements() { return [1, 2]; } })().sum(); // => 3
 */
export abstract class Collection<out T> extends Sourced<EductionKind, T> implements Iterable<T> {
  static {
    keepName(this, 'Collection');
  }

  /**
   * Returns the elements, as any source. It is called once for each run.
   * @group Running
   */
  abstract elements(): Source<T>;

  /** @internal */
  [PIPELINE](): Pipeline {
    return new Pipeline(toElements(this));
  }

  /** @internal */
  get [RELATIVES](): Relatives {
    return relatives;
  }

  /** @internal */
  [EXTEND](steps: StepList): never {
    const { source, steps: own } = this[PIPELINE]();
    return eductionOf(source, own.concat(steps)) as never;
  }

  /** @internal */
  [APPEND](step: Step): never {
    return eductionOf(toElements(this), NO_STEPS.append(step)) as never;
  }

  /** @internal */
  [RUN](sink: Sink): never {
    return runInto(toElements(this), NO_STEPS, sink) as never;
  }

  /**
   * Starts a run that reads no more than it is asked for.
   * @group Running
   */
  [Symbol.iterator](): IterableIterator<T> {
    return new PullIterator(this[PIPELINE]());
  }

  /**
   * Starts a run that is moved on by hand. Close it, or declare it with `using`.
   * @group Running
   * @example
   * Eduction.of(1, 2).cursor().peek(); // => 1
   */
  cursor(): Cursor<T> {
    return cursorOn<T>(new PullIterator(this[PIPELINE]()), Eduction.from);
  }

  /**
   * Folds the elements into one value. The step may return `reduced(…)` to stop. With no seed, the
   * first element is the seed, as in `Array.prototype.reduce`. It also takes a Reduction, or a
   * reducing function such as `transform` gives.
   * @group Reducing
   * @example
   * Eduction.of(1, 2, 3).reduce((sum, x) => sum + x, 10); // => 16
   */
  reduce(step: Accumulator<T, T>): T;
  reduce<Acc>(step: Accumulator<Acc, T>, seed: Acc): Acc;
  reduce<Acc, R>(reducing: ReducingFunction<Acc, T, R>, seed: NoInfer<Acc>): R;
  reduce<In, R>(reduction: ReductionOf<T, R> & Open<In>): Given<R, In, T>;
  reduce<R>(reduction: ReductionOf<T, R>): R;
  reduce(step: unknown, ...seed: unknown[]): unknown {
    return this[RUN](reduce(step, seed));
  }

  /**
   * Works as `reduce` on `[key, value]` entries, and passes the key and the value as two arguments.
   * @group Reducing
   * @example
   * Eduction.entries({ a: 1, b: 2 }).reduceKeyed((text, k, v) => text + k + v, ''); // => 'a1b2'
   */
  reduceKeyed<Acc>(
    this: Yielding<readonly unknown[]>,
    step: KeyedAccumulator<Acc, KeyOf<T>, ValueOf<T>>,
    seed: Acc,
  ): Acc {
    return (this as Collection<never>)[RUN](
      new Sink(new AccumulateKeyed('reduceKeyed', step as Fn, () => seed)),
    );
  }

  /**
   * Runs the elements through a transducer, and reduces its output.
   * @group Reducing
   * @example
   * Eduction.range(9).transduce(Transducer.take(3), (sum, x) => sum + x, 0); // => 3
   */
  transduce<In, U, Acc>(
    transducer: TransducerOf<T, U> & Open<In>,
    step: Reducing<Acc, Given<U, In, T>>,
    seed: Acc,
  ): Acc;
  transduce<U, Acc>(transducer: TransducerOf<T, U>, step: Reducing<Acc, U>, seed: Acc): Acc;
  transduce<U, Acc, R>(
    transducer: TransducerOf<T, U>,
    step: ReducingFunction<Acc, U, R>,
    seed: Acc,
  ): R;
  transduce<In, U, A, R>(
    transducer: TransducerOf<T, U> & Open<In>,
    reduction: ReductionOf<Given<U, In, T>, R> & AnyReduction<A>,
  ): IfGiven<R, A, Given<U, In, T>>;
  transduce<U, A, R>(
    transducer: TransducerOf<T, U>,
    reduction: ReductionOf<NoInfer<U>, R> & Open<A>,
  ): Given<R, A, U>;
  transduce<U, R>(transducer: TransducerOf<T, U>, reduction: ReductionOf<NoInfer<U>, R>): R;
  transduce(transducer: unknown, step: unknown, ...seed: unknown[]): unknown {
    const transduced: Eduction<unknown> = this[EXTEND](stepsOf('transduce', transducer));
    return transduced[RUN](
      typeof step === 'function' && seed.length === 0
        ? reduce(step, seed)
        : reduceBy('transduce', step, seed),
    );
  }

  /**
   * Reduces chunk by chunk on this thread, and combines the partial states in order.
   * @group Reducing
   * @example
   * Eduction.range(5).fold(Reduction.sum(), { chunkSize: 2 }); // => 10
   */
  fold<In, R>(
    reduction: ReductionOf<T, R> & Open<In>,
    options?: { chunkSize?: number },
  ): Given<R, In, T>;
  fold<R>(reduction: ReductionOf<T, R>, options?: { chunkSize?: number }): R;
  fold(reduction: unknown, options?: unknown): unknown {
    const { chunkSize = 512 } = checkOptions('fold', options, 'chunkSize');
    const sink = checkFoldable('fold', sinkOf('fold', reduction));
    return this[RUN](new Sink(new Fold(sink, checkSize('fold', chunkSize, 'chunkSize'))));
  }

  /**
   * Keeps each element when it is first read, so that one run of the source serves any number of
   * readers. The source stays open until it ends, or until `close()`. Memory: the elements read.
   * On a paged source it keeps rows by their index, and still seeks.
   * @group Running
   * @example
   * Eduction.from(new Set('ab').values()).cache().cycle(2).join(''); // => 'abab'
   */
  cache(): CachedEduction<T> {
    const cache = pagedCache(this[PIPELINE]()) ?? new Cache(this[PIPELINE]());
    const close = (): void => cache.close();
    return Object.assign(wrap<T>(cache), { close, [DISPOSE]: close });
  }

  /**
   * Repeats the elements, from a new run each time, for ever or `times` times. An empty run ends
   * it.
   * @group Running
   * @example
   * Eduction.of(1, 2).cycle().take(5).toArray(); // => [1, 2, 1, 2, 1]
   */
  cycle(times = Infinity): Eduction<T> {
    const once = this[PIPELINE]();
    const rounds = new Range([checkCount('cycle', times)]);
    Object.assign(rounds, { input: once, describe: () => describeCall('cycle', [times]) });
    return eductionOf(rounds, NO_STEPS.append(new Cycle(once, rounds.size)));
  }

  /**
   * Returns the same elements as an AsyncEduction, which awaits those that are promises.
   * @group Running
   * @example
   * await Eduction.of(1, 2).toAsync().map(async (x) => x * 2).toArray(); // => [2, 4]
   */
  toAsync(): AsyncEduction<Awaited<T>> {
    return new AsyncEduction(toAsyncSource('toAsync', this));
  }

  /**
   * Calls `block` on each element, and `between` between each two, as Smalltalk's
   * `do:separatedBy:`.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2).do(() => {}, () => {}); // => undefined
   */
  do(block: Callback<T, unknown>, between?: () => unknown): void {
    this[RUN](separatedBy(block, between));
  }

  /**
   * Returns the first match. With none, it returns `ifNone()`, or throws if there is no `ifNone`.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2).detect((x) => x > 5, () => 'none'); // => 'none'
   */
  detect<S extends T, U = never>(predicate: Guard<T, S>, ifNone?: () => U): S | U;
  detect<U = never>(predicate: Predicate<T>, ifNone?: () => U): T | U;
  detect(predicate: unknown, ifNone?: unknown): unknown {
    return this[RUN](find(predicate, 'detect', firstOr(ifNone)));
  }

  /**
   * Works as `reduce` with the seed first, as Smalltalk's `inject:into:`.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2, 3).inject(0, (sum, x) => sum + x); // => 6
   */
  inject<Acc>(seed: Acc, step: Accumulator<Acc, T>): Acc {
    return this[RUN](new Sink(new Accumulate('inject', step, () => seed)));
  }

  /**
   * Works as `every`, under Smalltalk's name.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2).allSatisfy((x) => x > 1); // => false
   */
  allSatisfy(predicate: Predicate<T>): boolean {
    return this[RUN](every(predicate, 'allSatisfy'));
  }

  /**
   * Works as `some`, under Smalltalk's name.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2).anySatisfy((x) => x > 1); // => true
   */
  anySatisfy(predicate: Predicate<T>): boolean {
    return this[RUN](some(predicate, 'anySatisfy'));
  }

  /**
   * Tells whether no element matches. It stops at the first that does.
   * @group Smalltalk names
   * @example
   * Eduction.of(1, 2).noneSatisfy((x) => x > 2); // => true
   */
  noneSatisfy(predicate: Predicate<T>): boolean {
    return this[RUN](none(predicate, 'noneSatisfy'));
  }

  /**
   * Counts the elements that equal the value.
   * @group Smalltalk names
   * @example
   * Eduction.from('hello').occurrencesOf('l'); // => 2
   */
  occurrencesOf(value: T): number {
    return this[RUN](count((element: unknown) => sameValueZero(element, value), 'occurrencesOf'));
  }

  /**
   * Describes the flow in one line, without running it.
   * @group Inspecting
   * @example
   * Eduction.range(9).take(2).toString(); // => 'Eduction(range(9) -> take(2))'
   */
  override toString(): string {
    return `Eduction(${this[PIPELINE]().describe()})`;
  }

  /**
   * Describes the flow, and says which of its steps compile, seek, buffer or prevent a fold.
   * @group Inspecting
   * @example
   * Eduction.range(9).sort().explain().includes('buffers'); // => true
   */
  explain(): string {
    const { source, steps } = this[PIPELINE]();
    return explain(Collection.prototype.toString.call(this), steps, undefined, true, source);
  }
}

/**
 * A lazy, virtual collection: a source and the steps after it. It holds no elements, and each drain
 * or loop runs it anew.
 * @example
 * Eduction.range(1, 11).filter((x) => x % 2 === 1).map((x) => x * x).sum(); // => 165
 */
export class Eduction<out T> extends Collection<T> {
  /** @internal */
  declare readonly pipeline: Pipeline;

  /** @internal */
  constructor() {
    super();
    refuseConstruction('Eduction');
  }

  /**
   * Makes an eduction of an iterable, an iterator, or a function that returns one for each run. A
   * string yields its code points. An iterator can be run only once.
   * @group Sources
   * @example
   * Eduction.from('a😀').toArray(); // => ['a', '😀']
   */
  static from<T>(source: Source<T>): Eduction<T>;
  static from(source: unknown, surplus?: unknown): unknown {
    checkSurplus('from', surplus);
    return isPlainArray(source)
      ? eductionOf(new Indexed(source), NO_STEPS)
      : wrap(toSource('from', source));
  }

  /**
   * Yields its arguments.
   * @group Sources
   * @example
   * Eduction.of(1, 2).toArray(); // => [1, 2]
   */
  static of<T = never>(...values: T[]): Eduction<T>;
  static of<T extends unknown[]>(...values: T): Eduction<T[number]>;
  static of(...values: unknown[]): Eduction<unknown> {
    return wrap(new Indexed(values));
  }

  /**
   * Yields nothing.
   * @group Sources
   * @example
   * Eduction.empty().count(); // => 0
   */
  static empty<T = never>(): Eduction<T> {
    return wrap(new Indexed([]));
  }

  /**
   * Yields the numbers from `start`, by default 0, up to but not including `end`, which may be
   * `Infinity`. The step may be negative or fractional, and rounding errors do not add up.
   * @group Sources
   * @example
   * Eduction.range(10, 0, -4).toArray(); // => [10, 6, 2]
   */
  static range(end: number): Eduction<number>;
  static range(start: number, end: number, step?: number): Eduction<number>;
  static range(start: number, end?: number, step?: number): Eduction<number> {
    return wrap(new Range([start, end, step]));
  }

  /**
   * Calls `fn` again and again and yields the results, until it returns `reduced()`.
   * @group Sources
   * @example
   * Eduction.generate(() => 7).take(2).toArray(); // => [7, 7]
   */
  static generate<T>(fn: () => T | Reduced<unknown>): Eduction<Exclude<T, Reduced<unknown>>> {
    return wrap(generate(fn));
  }

  /**
   * Yields the seed, `fn(seed)`, `fn(fn(seed))` and so on, until `fn` returns `reduced()`.
   * @group Sources
   * @example
   * Eduction.iterate(1, (x) => x * 2).take(4).toArray(); // => [1, 2, 4, 8]
   */
  static iterate<T>(seed: T, fn: (value: T) => T | Reduced<unknown>): Eduction<T> {
    return wrap(iterate(seed, fn));
  }

  /**
   * Yields one value, for ever or `times` times.
   * @group Sources
   * @example
   * Eduction.repeat('a', 3).join(''); // => 'aaa'
   */
  static repeat<T>(value: T, times = Infinity): Eduction<T> {
    return wrap(repeat(value, times));
  }

  /**
   * Makes one collection of a table that is read a page at a time. It seeks, so a run asks only
   * for the rows that it wants. Memory: a page.
   * @group Sources
   * @example
   * Eduction.paged({ pageSize: 50, read: (offset, limit) => [`${limit} from ${offset}`] }).at(900); // => '1 from 900'
   */
  static paged<T>(options: PagedOptions<T>): Eduction<T> {
    return wrap(new Paged(new Pager(options, false)));
  }

  /**
   * Makes a collection of `size` elements, each computed from its index when it is asked for.
   * `size` may be `Infinity`.
   * @group Sources
   * @example
   * Eduction.tabulate(1e12, (i) => i * 2).at(-1); // => 1999999999998
   */
  static tabulate<T>(size: number, fn: (index: number) => T): Eduction<T> {
    return wrap(tabulate(size, fn));
  }

  /**
   * Yields whatever a block passes to `emit`. A stop throws through the block, so its `finally`
   * runs. A block cannot be paused, so `for…of` runs the whole pipeline first and keeps its output.
   * @group Sources
   * @example
   * Eduction.create<number>((emit) => { for (let i = 0; ; i++) emit(i); }).take(2).toArray(); // => [0, 1]
   */
  static create<T>(block: (emit: (value: T) => void) => void): Eduction<T> {
    return wrap(new Block(block));
  }

  /**
   * Yields the own enumerable properties of an object, as `[key, value]` entries.
   * @group Sources
   * @example
   * Eduction.entries({ a: 1 }).toArray(); // => [['a', 1]]
   */
  static entries<T extends object>(
    object: T,
  ): Eduction<[string, T extends readonly (infer V)[] ? V : T[keyof T]]> {
    return wrap(entries(object));
  }

  /**
   * Yields the elements of each source in turn.
   * @group Sources
   * @example
   * Eduction.concat([1], new Set([2])).toArray(); // => [1, 2]
   */
  static concat<S extends Elements<unknown>[]>(...sources: S): Eduction<ElementOf<S[number]>> {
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
   * Eduction.zip([1, 2], 'abc').toArray(); // => [[1, 'a'], [2, 'b']]
   */
  static zip<S extends Source<unknown>[]>(...sources: S): Eduction<ElementsOf<S>> {
    checkNoCombiner('zip', sources);
    return combine('zip', sources, Zip);
  }

  /**
   * Yields tuples of one element from each source until the longest ends, with `undefined` in the
   * gaps.
   * @group Sources
   * @example
   * Eduction.zipLongest([1, 2], 'a').toArray(); // => [[1, 'a'], [2, undefined]]
   */
  static zipLongest<S extends Source<unknown>[]>(
    ...sources: S
  ): Eduction<{ [I in keyof S]: ElementOf<S[I]> | undefined }> {
    checkNoCombiner('zipLongest', sources);
    return combine('zipLongest', sources, ZipLongest);
  }

  /**
   * Yields tuples of one element from each source, and throws if one source ends before another.
   * @group Sources
   * @example
   * Eduction.zipExact([1, 2], 'ab').toArray(); // => [[1, 'a'], [2, 'b']]
   */
  static zipExact<S extends Source<unknown>[]>(...sources: S): Eduction<ElementsOf<S>> {
    checkNoCombiner('zipExact', sources);
    return combine('zipExact', sources, ZipExact);
  }

  /**
   * Yields one element from each source in turn. It ends after the last complete round.
   * @group Sources
   * @example
   * Eduction.interleave([1, 2], 'abc').toArray(); // => [1, 'a', 2, 'b']
   */
  static interleave<S extends Source<unknown>[]>(...sources: S): Eduction<ElementOf<S[number]>> {
    return combine('interleave', sources, Interleave);
  }

  /**
   * Yields every tuple of one element from each source. Memory: all sources but the first.
   * @group Sources
   * @example
   * Eduction.cartesian([1, 2], 'ab').map((pair) => pair.join('')).join(); // => '1a,1b,2a,2b'
   */
  static cartesian<S extends Source<unknown>[]>(...sources: S): Eduction<ElementsOf<S>> {
    checkNoCombiner('cartesian', sources);
    return wrap(cartesian(sources.map((source) => toSource('cartesian', source))));
  }

  /**
   * Yields every choice of `k` elements, in order of position. It reads the source only as far as
   * it must. Memory: the elements read.
   * @group Sources
   * @example
   * Eduction.combinations('abc', 2).map((pair) => pair.join('')).toArray(); // => ['ab', 'ac', 'bc']
   */
  static combinations<T>(source: Source<T>, k: number): Eduction<T[]> {
    return wrap(combinations(toSource('combinations', source), k));
  }

  /**
   * Yields every order of the elements, one at a time, in order of position. Memory: the elements.
   * @group Sources
   * @example
   * Eduction.permutations([1, 2]).toArray(); // => [[1, 2], [2, 1]]
   */
  static permutations<T>(source: Source<T>, ...surplus: []): Eduction<T[]> {
    checkSurplus('permutations', meant(this, surplus));
    return wrap(permutations(toSource('permutations', source)));
  }

  /**
   * Yields the nodes of a tree of any depth, in the order `'pre'` (the default), `'post'` or
   * `'breadth'`. Memory: the path to a node or, breadth first, one level.
   * @group Sources
   * @example
   * Eduction.tree(1, (n) => (n < 3 ? [n * 2, n * 2 + 1] : []), 'breadth').toArray(); // => [1, 2, 3, 4, 5]
   */
  static tree<T>(
    root: T,
    childrenOf: (node: T) => Elements<T> | null | undefined,
    order: 'pre' | 'post' | 'breadth' = 'pre',
  ): Eduction<T> {
    return wrap(tree(root, childrenOf, order));
  }

  /** @internal */
  override [PIPELINE](): Pipeline {
    const { pipeline } = this;
    return Pipeline.isBare(pipeline) ? pipeline : innerOf(this, 'pipeline');
  }

  /** @internal */
  override [APPEND](step: Step): never {
    const { source, steps } = this[PIPELINE]();
    return eductionOf(source, steps.append(step)) as never;
  }

  /** @internal */
  override [RUN](sink: Sink): never {
    return this[PIPELINE]().run(sink) as never;
  }

  /**
   * Returns the eduction itself, which is its own source.
   * @group Running
   * @example
   * Eduction.from(Eduction.of(1).elements()).toArray(); // => [1]
   */
  elements(): Source<T> {
    return this;
  }

  /**
   * Returns the elements in an array, for `JSON.stringify`. An eduction that is known to be endless
   * is refused.
   * @group Inspecting
   * @example
   * JSON.stringify({ ids: Eduction.range(3) }); // => '{"ids":[0,1,2]}'
   */
  toJSON(): T[] {
    if (!this[PIPELINE]().endless) return this.toArray();
    throw rangeError('ENDLESS_SOURCE', 'toJSON', `${this} never ends. Limit it with take.`);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** Every step makes an Eduction, and the constructors of its five classes would cost the most. */
function Made(this: { pipeline: Pipeline }, pipeline: Pipeline): void {
  this.pipeline = pipeline;
}
Made.prototype = Eduction.prototype;

/** @internal */
export function eductionOf<T>(source: Producer, steps: StepList): Eduction<T> {
  return new (Made as unknown as new (pipeline: Pipeline) => Eduction<T>)(
    new Pipeline(source, steps),
  );
}

function wrap<T>(given: Producer): Eduction<T> {
  const flow = asFlow(given);
  return flow ? eductionOf(flow.source, flow.steps) : eductionOf(given, NO_STEPS);
}

/** The first source, with a step that brings in the others. */
function combine<T>(
  method: string,
  given: unknown[],
  Combining: new (others: Producer[]) => Step,
): Eduction<T> {
  const [first = new Indexed([]), ...others] = given.map((source) => toSource(method, source));
  return wrap(first)[EXTEND](NO_STEPS.append(new Combining(others)));
}
