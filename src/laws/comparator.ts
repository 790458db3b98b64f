import type fc from 'fast-check';
import { checkFunction } from '../base/arguments.js';
import { Checker, type LawOptions } from './checker.js';
import { fail, type Law } from './law.js';

const NUMERIC: Law = {
  name: 'comparator gives a number',
  demand: 'A comparator must give a number: negative, zero or positive.',
  cause: 'it answers yes or no, as a > b does. Write a - b, or a < b ? -1 : a > b ? 1 : 0.',
};

const ALWAYS_NAN = 'it gives NaN for every pair, as a - b does for words or for a misspelt field.';

const REFLEXIVITY: Law = {
  name: 'comparator reflexivity',
  demand: 'A value must compare as equal to itself.',
  cause: 'it has no case for a tie, as a < b ? -1 : 1 has none.',
};

const ANTISYMMETRY: Law = {
  name: 'comparator antisymmetry',
  demand: 'Swapping the two arguments must reverse the sign.',
  cause: 'a case is handled on one side only, such as a missing value or a second key.',
};

const TRANSITIVITY: Law = {
  name: 'comparator transitivity',
  demand: 'If a is not after b, and b is not after c, then a must not be after c.',
  cause:
    'near values count as a tie, it gives NaN for some value, or the key depends on the pair that is compared.',
};

/** Every three elements of a list are compared, so a short one gives thousands of cases. */
const LENGTH = 24;

/**
 * Checks that a comparator is reflexive, antisymmetric and transitive, so that a sort by it means
 * something.
 * @example
 * checkComparator((a, b) => a - b, fc.integer()); // => undefined
 */
export function checkComparator<T>(
  compare: (a: T, b: T) => number,
  element: fc.Arbitrary<T>,
  options?: LawOptions,
): void {
  const fn = checkFunction('checkComparator', compare);
  const checker = new Checker('checkComparator', options);
  const lists = checker.lists(element, [], LENGTH);
  // As in `Array.prototype.sort`, NaN is a tie.
  const sign = (a: T, b: T): number => Math.sign(fn(a, b) as number) || 0;
  const forPairs = (law: Law, test: (a: T, b: T) => void): void =>
    checker.check(law, lists(), (input) => {
      const values = input.own();
      for (const a of values) for (const b of values) test(a, b);
    });

  const refuse = (a: T, b: T): never =>
    fail(['It gave', fn(a, b)], ['Demanded', 'a number'], [a, b]);
  let isAlwaysNaN = true;
  forPairs(NUMERIC, (a, b) => {
    const order = fn(a, b);
    if (typeof order !== 'number') refuse(a, b);
    isAlwaysNaN &&= Number.isNaN(order);
  });
  if (isAlwaysNaN) forPairs({ ...NUMERIC, cause: ALWAYS_NAN }, refuse);
  forPairs(REFLEXIVITY, (a) => {
    if (sign(a, a) !== 0) fail(['compare(a, a)', fn(a, a)], ['Demanded', 0], [a]);
  });
  forPairs(ANTISYMMETRY, (a, b) => {
    if (sign(a, b) + sign(b, a) !== 0)
      fail(['compare(a, b)', fn(a, b)], ['compare(b, a)', fn(b, a)], [a, b]);
  });
  checker.check(TRANSITIVITY, lists(), (input) => {
    const values = input.own();
    const later = new Map(values.map((a) => [a, values.filter((b) => sign(a, b) <= 0)]));
    for (const [a, bs] of later) {
      const reached = new Set(bs);
      for (const b of bs)
        for (const c of later.get(b) as T[])
          if (!reached.has(c))
            fail(
              ['compare(a, b) and compare(b, c)', [fn(a, b), fn(b, c)]],
              ['compare(a, c)', fn(a, c)],
              [a, b, c],
            );
    }
  });
}
