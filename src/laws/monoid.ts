import type fc from 'fast-check';
import { checkFunction, checkOptions } from '../base/arguments.js';
import { Checker, type LawOptions } from './checker.js';
import { ASSOCIATIVITY, IDENTITY } from './combiner.js';

/**
 * Checks that `combine` is associative, and has what `empty` gives as its identity. It may change
 * its left argument.
 * @example
 * checkMonoid({ empty: () => '', combine: (a, b) => a + b }, fc.string()); // => undefined
 */
export function checkMonoid<T>(
  monoid: { empty: () => NoInfer<T>; combine: (left: NoInfer<T>, right: NoInfer<T>) => NoInfer<T> },
  value: fc.Arbitrary<T>,
  options?: LawOptions,
): void {
  const given = checkOptions('checkMonoid', monoid, 'empty', 'combine');
  const empty = checkFunction('checkMonoid (empty)', given.empty).bind(monoid);
  const combine = checkFunction('checkMonoid (combine)', given.combine).bind(monoid);
  const checker = new Checker('checkMonoid', options);

  checker.check({ ...ASSOCIATIVITY, isWary: true }, checker.values(value, 3), (input) => {
    const [a, b, c] = input.own();
    const left = combine(combine(a, b), c);
    const [x, y, z] = input.own();
    checker.same(['(a with b) with c', left], ['a with (b with c)', combine(x, combine(y, z))]);
  });
  const identity = {
    ...IDENTITY,
    isWary: true,
    demand: 'Combining with what empty() gives, on either side, must change nothing.',
    cause: 'empty() is not neutral, as 0 is for a sum, or gives the same object each time.',
  };
  checker.check(identity, checker.values(value, 1), (input) => {
    const own = (): unknown => input.own()[0];
    const kept = own();
    checker.same(['Alone', kept], ['After empty()', combine(empty(), own())], kept);
    checker.same(['Alone', kept], ['Before empty()', combine(own(), empty())], kept);
  });
}
