// The types of several Transducers or Reductions that share one input.
import type { IfGiven, IsOpen, Unbound } from './unbound.js';

interface Part<In, Out> {
  readonly '~types': { readonly in: (value: In) => void } & (
    | { readonly out: Out }
    | { readonly result: Out }
  );
}

type Takers<P> =
  P extends Part<infer In, unknown>
    ? IsOpen<In> extends true
      ? never
      : (value: In) => void
    : never;

/** What suits all of the parts `P`. It is open if all of them are. */
export type InputOf<P> = [Takers<P>] extends [never]
  ? Unbound
  : [Takers<P>] extends [(value: infer In) => void]
    ? In
    : never;

/** What a part emits or gives, for an input `T`. */
export type OutputOf<P, T> = P extends {
  readonly '~types': infer Types extends { in: (value: never) => void };
}
  ? IfGiven<Types[keyof Types & ('out' | 'result')], Parameters<Types['in']>[0], T>
  : never;

export type Branches<P> = readonly [] | readonly P[] | { readonly [key: string]: P };

export type MembersOf<B> = B extends readonly unknown[] ? B[number] : B[keyof B];
