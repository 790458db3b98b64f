// Each step and drain is declared once, for all the classes. A kind tells the declaration what
// the class makes of a type `out`. The members named with `~` exist only as types.

export interface Kind {
  readonly out: unknown;
  /** The object that a step returns, with elements `out`. */
  readonly chain: unknown;
  /** What a drain returns, for the result `out`. */
  readonly result: unknown;
  /** What a callback may return to mean `out`. */
  readonly answer: unknown;
  /** What becomes of `out` when a callback returns it. */
  readonly settled: unknown;
  /** What is accepted as a source of `out`. */
  readonly source: unknown;
  /** The arguments that may follow a callback. */
  readonly options: readonly unknown[];
  /** Those that may follow the callback of `map`. */
  readonly mapOptions: readonly unknown[];
}

type Ask<K extends Kind, T> = K & { readonly out: T };

export type Chained<K extends Kind, T> = Ask<K, T>['chain'];
export type Result<K extends Kind, T> = Ask<K, T>['result'];
export type Answer<K extends Kind, T> = Ask<K, T>['answer'];
export type Awaits<K extends Kind, T> = Ask<K, T>['settled'];
export type Other<K extends Kind, T> = Ask<K, T>['source'];

/** As `this`: the method needs elements of this type. */
export interface Yielding<T> {
  /** @hidden */
  readonly '~types': { readonly out: T };
}

/** A Transducer or a Reduction that takes `In`. */
export interface Accepting<In> {
  /** @hidden */
  readonly '~types': { readonly accepts: (value: In) => void };
}

/** A Transducer or a Reduction whose input type is closed, and is `In`. */
export interface Taking<In> {
  /** @hidden */
  readonly '~types': { readonly in: (value: In) => void };
}

/** A Transducer that takes `In` and emits `Out`. */
export interface TransducerOf<In, Out> {
  /** @hidden */
  readonly '~types': { readonly accepts: (value: In) => void; readonly out: Out };
}

/** A Reduction that takes `In` and gives `Result`. */
export interface ReductionOf<In, Result> {
  /** @hidden */
  readonly '~types': { readonly accepts: (value: In) => void; readonly result: Result };
}

/** Any Transducer, with the types that it was declared with. */
export interface AnyTransducer<In = never, Out = unknown> {
  /** @hidden */
  readonly '~types': { readonly in: (value: In) => void; readonly out: Out };
}

/** Any Reduction, with the types that it was declared with. */
export interface AnyReduction<In = never, Result = unknown, State = unknown> {
  /** @hidden */
  readonly '~types': {
    readonly in: (value: In) => void;
    readonly result: Result;
    readonly state: State;
  };
}

/** A Transducer or a Reduction whose input type `In` is still open. */
export interface Open<In> {
  /** @hidden */
  readonly '~types': { readonly in: (value: In) => void; readonly open: true };
}
