import { isNullish } from './values.js';

/** Whether a value has no place in the natural order. */
export function isUnordered(value: unknown): boolean {
  return isNullish(value) || Number.isNaN(value);
}

/** The order of `<`, reversed if `sign` is -1. Values with no place in it come last either way. */
export function compareNaturally(a: unknown, b: unknown, sign = 1): number {
  if (isUnordered(a) || isUnordered(b)) return Number(isUnordered(a)) - Number(isUnordered(b));
  if ((a as number) < (b as number)) return -sign;
  return (a as number) > (b as number) ? sign : 0;
}
