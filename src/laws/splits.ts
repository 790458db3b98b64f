// Reducing in pieces, against reducing the whole.
import type fc from 'fast-check';
import type { Checker, Law } from './law.js';
import type { AnyReduction } from './subjects.js';

/** Whether the library will split it: it has a combiner, and only stateless steps. */
export function isFoldable(reduction: AnyReduction): boolean {
  try {
    reduction.partial([]);
    return true;
  } catch (error) {
    return (error as { code?: unknown } | undefined)?.code !== 'EDUCTION_NOT_FOLDABLE';
  }
}

export function checkSplits(
  checker: Checker,
  law: Law,
  reduction: AnyReduction,
  lists: fc.Arbitrary<unknown[]>,
): void {
  checker.check(law, lists, (input) => {
    const whole = reduction.from(input);
    for (let i = 0; i <= input.length; i++) {
      const [left, right] = [input.slice(0, i), input.slice(i)];
      const joined = reduction.combine(reduction.partial(left), reduction.partial(right));
      checker.same(['In one piece', whole], [`Split after ${i}`, reduction.finish(joined)]);
    }
  });
}
