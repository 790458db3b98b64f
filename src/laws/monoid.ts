import fc from 'fast-check';
import { checkFunction, checkOptions } from '../base/arguments.js';
import { Checker, type LawOptions } from './checker.js';
import { ASSOCIATIVITY, IDENTITY } from './combiner.js';
import { exactly } from './equality.js';

/** An arbitrary may give the same object again, as `fc.constant` does, so plain data is copied. */
function expendable(value: unknown): unknown {
  try {
    const copy = structuredClone(value);
    return exactly(copy, value) ? copy : value;
  } catch {
    return value;
  }
}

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
  const one = checker.arbitrary(value);

  // Each use gets a clone of its own, and the first is kept as it was for the report.
  checker.check(ASSOCIATIVITY, fc.clone(fc.tuple(one, one, one), 3), ([kept, ...clones]) => {
    const [[a, b, c], [x, y, z]] = clones.map((values) => values.map(expendable)) as [T[], T[]];
    checker.same(
      ['(a with b) with c', combine(combine(a, b), c)],
      ['a with (b with c)', combine(x, combine(y, z))],
      kept,
    );
  });
  const identity = {
    ...IDENTITY,
    demand: 'Combining with what empty() gives, on either side, must change nothing.',
    cause: 'empty() is not neutral, as 0 is for a sum, or gives the same object each time.',
  };
  checker.check(identity, fc.clone(one, 3), ([kept, a, b]) => {
    checker.same(['Alone', kept], ['After empty()', combine(empty(), expendable(a))], kept);
    checker.same(['Alone', kept], ['Before empty()', combine(expendable(b), empty())], kept);
  });
}
