import type { AsyncEduction } from '../fluent/async-eduction.js';
import type {
  AsyncSource,
  Awaitable,
  ConcurrencyOptions,
  Decision,
  MapOptions,
  Settled,
} from './signatures.js';

// The overloads by which an awaited callback takes a signal. They come before the ordinary ones,
// which still serve a function whose optional third parameter is something else.

/** The third parameter of an awaited callback. */
export interface CallContext {
  /** Aborted when the result is no longer wanted: on a stop, an error or an abort. */
  readonly signal: AbortSignal;
}

export type Call<T, Result> = (value: T, index: number, context: CallContext) => Result;
export type Narrowing<T, S extends T> = (
  value: T,
  index: number,
  context: CallContext,
) => value is S;
type Test<T> = Call<T, Awaitable<Decision>>;
type Options = [options?: ConcurrencyOptions];

export interface Signalled<T> {
  map<U>(fn: Call<T, U>, options?: ConcurrencyOptions & MapOptions): AsyncEduction<Awaited<U>>;
  filter<S extends T>(predicate: Narrowing<T, S>, ...options: Options): AsyncEduction<S>;
  filter(predicate: Test<T>, ...options: Options): AsyncEduction<T>;
  reject<S extends T>(
    predicate: Narrowing<T, S>,
    ...options: Options
  ): AsyncEduction<Exclude<T, S>>;
  reject(predicate: Test<T>, ...options: Options): AsyncEduction<T>;
  tap(fn: Call<T, unknown>, ...options: Options): AsyncEduction<T>;
  keep<U>(fn: Call<T, U>, ...options: Options): AsyncEduction<NonNullable<Awaited<U>>>;
  flatMap<U>(fn: Call<T, AsyncSource<U> & object>, ...options: Options): AsyncEduction<U>;
  mapSettled<U>(fn: Call<T, U>, ...options: Options): AsyncEduction<Settled<T, Awaited<U>>>;
}
