import { badElement } from './errors.js';
import { isNullish, isObject, silence } from './values.js';

export type Compare = (a: unknown, b: unknown) => number;

/** Whether a value has no place in the natural order. */
export function isUnordered(value: unknown): boolean {
  return isNullish(value) || Number.isNaN(value);
}

/** `<` would see every such object as "[object Object]", and so all of them as equal. */
function checkOrdered(method: string, value: unknown): void {
  if (!isObject(value) || Symbol.toPrimitive in value) return;
  const { toString: text, valueOf: number } = Object.prototype;
  if ((value.toString ?? text) !== text || (value.valueOf ?? number) !== number) return;
  silence(value);
  throw badElement(method, 'values that < can compare (choose a key or a comparator)', value);
}

/**
 * The order of `<`, reversed if `sign` is -1. Values with no place in it come last either way.
 * Two arrays are compared item by item, because `<` would compare them as text.
 */
export function naturalOrder(method: string, sign: 1 | -1): Compare {
  const compare: Compare = (a, b) => {
    if (isUnordered(a) || isUnordered(b)) return Number(isUnordered(a)) - Number(isUnordered(b));
    checkOrdered(method, a);
    checkOrdered(method, b);
    if ((a as number) < (b as number)) return -sign;
    return (a as number) > (b as number) ? sign : 0;
  };
  return (a, b) => {
    if (!Array.isArray(a) || !Array.isArray(b)) return compare(a, b);
    let order = 0;
    for (let i = 0; order === 0 && i < a.length && i < b.length; i++) order = compare(a[i], b[i]);
    return order || sign * (a.length - b.length);
  };
}
