// What the drivers must know of a step or a drain. They are bits, so that a list of steps can say
// in one number which of them it has.

/** It may emit several times for one input, or on starting or completing: it gets an `Outlet`. */
export const EXPANDS = 1;
/** It may emit, or refuse all input, before the source is opened. */
export const STARTS = 2;
/** It may end the run, so the length of the source says little of the run's. */
export const STOPS = 4;
/** A user wrote it, so nothing is known of it beyond the public protocol. */
export const FOREIGN = 8;
/** What it emits for an element depends on no other element. */
export const STATELESS = 16;
/** Its memory grows with its input or its arguments. */
export const BUFFERS = 32;
/** It can do without some elements, so it is worth asking for a shortcut. */
export const SKIPS = 64;

export function has({ traits = 0 }: { readonly traits?: number }, wanted: number): boolean {
  return (traits & wanted) !== 0;
}

export function when(condition: unknown, traits: number): number {
  return condition ? traits : 0;
}
