// Where an input is cut in two.
import { SHORT } from './lists.js';

/** Everywhere, in a short one. In a long one: at the ends, the middle and the landmarks. */
export function splitsOf({ length }: readonly unknown[], landmarks: readonly number[]): number[] {
  if (length <= SHORT) return Array.from({ length: length + 1 }, (_, i) => i);
  const cuts = [1, length >> 1, length - 1, ...landmarks.slice(0, 3)];
  return [...new Set(cuts)].filter((cut) => cut < length);
}

export function cutAt<T>(list: readonly T[], index: number): [T[], T[]] {
  return [list.slice(0, index), list.slice(index)];
}
