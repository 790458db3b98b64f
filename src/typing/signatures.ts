// The types that the public signatures are written in.

import type { Signal } from '../async/with-signal.js';
import type { Reduced } from '../base/reduced.js';
import type { Bag } from '../fluent/bag.js';

// These merge with the platform's own, and let the core be used where its types are absent.
declare global {
  interface AbortSignal {}
  interface ReadableStream<R> {}
  interface TransformStream<I, O> {}
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
}

/** An iterable, an iterator, or a function that gives one for each run. */
export type Source<T> = Iterable<T> | Iterator<T> | (() => Iterable<T> | Iterator<T>);

/** Any source but a bare string. */
export type Elements<T> = (Iterable<T> & object) | Iterator<T> | (() => Iterable<T> | Iterator<T>);

/** A source that can only be read asynchronously. */
export type Stream<T> = AsyncIterable<T> | (ReadableStream<T> & { getReader: unknown });

type Readable<T> = Stream<T> | Iterable<T | PromiseLike<T>> | Iterator<T | PromiseLike<T>>;

/** A source, an async iterable or a `ReadableStream`, or a function that gives one for each run. */
export type AsyncSource<T> = Awaitable<Readable<T>> | (() => Awaitable<Readable<T>>);

export type Awaitable<T> = T | PromiseLike<T>;

/** The type of the elements of a source. */
export type ElementOf<S> = S extends Iterable<infer T> | AsyncIterable<infer T> | Iterator<infer T>
  ? T
  : S extends (() => infer Inner) | PromiseLike<infer Inner>
    ? ElementOf<Inner>
    : S extends ReadableStream<infer T>
      ? T
      : never;

export type ElementsOf<S extends readonly unknown[]> = {
  -readonly [I in keyof S]: ElementOf<S[I]>;
};

/** A function of an element and its index. */
export type Callback<T, Result> = (value: T, index: number) => Result;

export type Guard<T, S extends T> = (value: T, index: number) => value is S;

/** What a predicate may return: anything but a promise, which would always count as yes. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function declared void may be a predicate
export type Decision = Primitive | void | (object & { then?: never });

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** A test of an element and its index. */
export type Predicate<T> = (value: T, index: number) => Decision;

export type Comparator<T> = (a: T, b: T) => number;

/** What the arithmetic takes. `null` and `undefined` are skipped. */
export type Numeric = number | null | undefined;

export type Accumulator<Acc, T> = (acc: Acc, value: T, index: number) => Acc | Reduced<Acc>;

export type KeyedAccumulator<Acc, Key, Value> = (
  acc: Acc,
  key: Key,
  value: Value,
  index: number,
) => Acc | Reduced<Acc>;

/** A seed that is kept for many runs: a primitive, or a factory such as `() => []`. */
export type Seed<Acc> = (() => Acc) | (Acc extends object ? never : Acc);

/** A step that folds elements into an accumulator, and a completion that makes the result. */
export interface ReducingFunction<Acc, T, Result = Acc> {
  /** Folds one element into the accumulator. */
  step(acc: Acc, value: T): Acc | Reduced<Acc>;
  /** Makes the result of the last accumulator. */
  complete(acc: Acc): Result;
}

/** What `mapSettled` yields for one element. */
export type Settled<T, Value> =
  { status: 'fulfilled'; value: Value } | { status: 'rejected'; reason: unknown; input: T };

export type Entry<Key = unknown, Value = unknown> = readonly [Key, Value];
/** The type of the key of an entry. */
export type KeyOf<T> = T extends readonly unknown[] ? T[0] : never;
/** The type of the value of an entry. */
export type ValueOf<T> = T extends readonly unknown[] ? T[1] : never;

/** The object made of entries `T`. Keys that are named one by one may be absent. */
export type ObjectOf<T, Key extends PropertyKey = Extract<KeyOf<T>, PropertyKey>> =
  Record<never, never> extends Record<Key, 0>
    ? Record<Key, ValueOf<T>>
    : Partial<Record<Key, ValueOf<T>>>;

/** The element type after `flatten`. A depth that is not a literal counts as `Infinity`. */
export type Flat<T, Depth extends number, Done extends 0[] = []> = Done['length'] extends (
  number extends Depth
    ? 16
    : Depth | 16
)
  ? Done['length'] extends 16
    ? Exclude<T, Iterable<unknown> & object>
    : T
  : T extends Iterable<infer Inner> & object
    ? Flat<Inner, Depth, [...Done, 0]>
    : T;

export type Table<Key, Value> =
  ReadonlyMap<Key, Value> | readonly Value[] | Readonly<Record<PropertyKey, Value>>;

export type Class =
  (abstract new (...args: never[]) => unknown) | SymbolConstructor | BigIntConstructor;

export type InstanceOf<C> = C extends
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | SymbolConstructor
  | BigIntConstructor
  ? ReturnType<C>
  : C extends ArrayConstructor
    ? unknown[]
    : C extends abstract new (
          ...args: never[]
        ) => infer Instance
      ? Instance
      : never;

type Fillable<T> =
  | { '@@transducer/step': unknown }
  | {
      /** As on a Set. */
      add: (value: T) => unknown;
    }
  | {
      /** As on an array. */
      push: (value: T) => unknown;
    }
  | ([T] extends [readonly unknown[]]
      ? {
          get: unknown;
          /** As on a Map. */
          set: (key: KeyOf<T>, value: ValueOf<T>) => unknown;
        }
      : never)
  // Immutable.js does not declare its protocol.
  | { asMutable: unknown };

/** What `into` can put elements `T` in: a class, or an existing collection. */
export type Target<T> =
  | Fillable<T>
  | (new () => Fillable<T>)
  | ArrayConstructor
  | SetConstructor
  | StringConstructor
  | typeof Bag
  | ([T] extends [readonly unknown[]] ? MapConstructor | ObjectConstructor : never)
  | {
      BYTES_PER_ELEMENT: number;
      /** As on a typed array. */
      of: (...items: T[]) => unknown;
    };

/** What `into` gives for a target. */
export type Filled<C, T> = C extends ArrayConstructor
  ? T[]
  : C extends SetConstructor
    ? Set<T>
    : C extends MapConstructor
      ? Map<KeyOf<T>, ValueOf<T>>
      : C extends StringConstructor
        ? string
        : C extends ObjectConstructor
          ? Record<string, ValueOf<T>>
          : C extends typeof Bag
            ? Bag<T>
            : C extends {
                  BYTES_PER_ELEMENT: number;
                  /** As on a typed array. */
                  of(): infer Typed;
                }
              ? Typed
              : C extends new () => infer Instance
                ? Instance
                : C;

/** A `WritableStream` or a Node `Writable`. */
export type Writable<T> =
  | {
      /** As on a web stream. */ getWriter(): {
        /** Takes one element. */ write: (value: T) => unknown;
      };
    }
  | { write: unknown; end: unknown; on: unknown };

/** The options of a method that awaits its callback. */
export interface ConcurrencyOptions {
  /** How many callbacks may be under way at once. By default, 1. */
  concurrency?: number;
  /**
   * Whether results keep the order of the input. By default they do, except in `forEach`, `some`
   * and `every`, where a slow element would only hold up the others.
   */
  ordered?: boolean;
  /** Ends the run when it aborts, as `withSignal` does. */
  signal?: Signal | null | undefined;
}

/** Takes only `any`, such as parsed JSON, which would otherwise pass for a Transducer. */
export type IfAny<S> = 0 extends 1 & S ? S : never;

/** How `sortBy` orders its keys. */
export interface SortOptions {
  /** `'asc'` by default. */
  direction?: 'asc' | 'desc';
  /** Orders the strings in a key. Without it they are ordered as by `<`. */
  collator?: Pick<Intl.Collator, 'compare'>;
}

/** The option of `map`. */
export interface MapOptions {
  /**
   * Promises that the function has no side effect. It is then called only for the elements that are
   * read, and the chain keeps seeking.
   */
  pure?: boolean;
}
