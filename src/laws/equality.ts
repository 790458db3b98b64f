// Deep equality, with a choice of how numbers are compared.
import { checkNumber } from '../engine/arguments.js';
import { hasMethod, isObject, sameValueZero } from '../engine/values.js';

export type Equals = (a: unknown, b: unknown) => boolean;

/** Own properties, and the getters of the class, behind which private fields may lie. */
function keysOf(object: object): PropertyKey[] {
  const getters = Object.entries(
    Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object) ?? {}),
  )
    .filter(([key, { get }]) => get && key !== '__proto__')
    .map(([key]) => key);
  return [...Object.keys(object), ...getters];
}

function inAnyOrder(left: unknown[], right: unknown[], equal: Equals): boolean {
  return left.every((item) => {
    const index = right.findIndex((other) => equal(item, other));
    return index >= 0 && right.splice(index, 1);
  });
}

export function deeply(numbers: (a: number, b: number) => boolean): Equals {
  const compare = (a: unknown, b: unknown, path: readonly unknown[]): boolean => {
    if (sameValueZero(a, b)) return true;
    if (typeof a === 'number' && typeof b === 'number') return numbers(a, b);
    if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
      return false;
    if (path.includes(a)) return true;
    const inner = [...path, a];
    const equal: Equals = (x, y) => compare(x, y, inner);
    if (hasMethod(a, Symbol.iterator)) {
      const [left, right] = [a, b].map((items) => [...(items as unknown as Iterable<unknown>)]) as [
        unknown[],
        unknown[],
      ];
      if (left.length !== right.length) return false;
      // A collection that answers `has` is a set, a map or a bag, whose order means nothing.
      return hasMethod(a, 'has') && !hasMethod(a, 'push')
        ? inAnyOrder(left, right, equal)
        : left.every((item, i) => equal(item, right[i]));
    }
    if (a instanceof Error || a instanceof RegExp) return String(a) === String(b);
    if (hasMethod(a, 'valueOf') && !isObject(a.valueOf())) return equal(a.valueOf(), b.valueOf());
    const keys = keysOf(a);
    return (
      keys.length === keysOf(b).length && keys.every((key) => key in b && equal(a[key], b[key]))
    );
  };
  return (a, b) => compare(a, b, []);
}

export function exactly(a: unknown, b: unknown): boolean {
  return deeply(() => false)(a, b);
}

/**
 * A deep `equals` under which two numbers agree if they differ by at most `tolerance` times the
 * larger of them, or by `tolerance` itself near zero.
 * @example
 * approximately(1e-9)({ sum: 0.1 + 0.2 }, { sum: 0.3 }); // => true
 */
export function approximately(tolerance = 1e-9): (a: unknown, b: unknown) => boolean {
  checkNumber('approximately', tolerance, 'a tolerance of 0 or more', (n) => n >= 0);
  return deeply(
    (a, b) =>
      Number.isFinite(a - b) &&
      Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a), Math.abs(b)),
  );
}
