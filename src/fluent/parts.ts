// The types of several Transducers or Reductions that share one input.
import type { IfGiven, IsOpen, Unbound } from './unbound.js';

/** These say nothing of the input, or a callback nested in a part would take its type from them. */
export type SomeTransducer = {
  readonly '~types': { readonly out: unknown; readonly open: boolean };
};
export type SomeReduction = { readonly '~types': { readonly result: unknown } };

type Takers<P> = P extends { readonly '~types': { readonly in: (value: infer In) => void } }
  ? IsOpen<In> extends true
    ? never
    : (value: In) => void
  : never;

/** What the parts `P` ask of their input, all together. */
export type NeedsOf<P> = [Takers<P>] extends [(value: infer In) => void] ? In : never;

/** The same, but open if all of the parts are. */
export type InputOf<P> = [Takers<P>] extends [never] ? Unbound : NeedsOf<P>;

/** What a part emits or gives, for an input `T`. */
export type OutputOf<P, T> = P extends {
  readonly '~types': infer Types extends { in: (value: never) => void };
}
  ? IfGiven<Types[keyof Types & ('out' | 'result')], Parameters<Types['in']>[0], T>
  : never;

export type Branches<P> = readonly [] | readonly P[] | { readonly [key: string]: P };

export type MembersOf<B> = B extends readonly unknown[] ? B[number] : B[keyof B];
