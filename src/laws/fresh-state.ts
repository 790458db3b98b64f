// The law that transducers and reductions share: one run leaves nothing behind for another.
import type fc from 'fast-check';
import { Reduction } from '../fluent/reduction.js';
import { type Checker, fail, type Law, show } from './law.js';

export type AnyReduction = Reduction<unknown, unknown>;

const FRESH_STATE: Law = {
  name: 'fresh state',
  demand: 'A run must give the same result whatever other runs came before it or overlap it.',
  cause:
    'state that is made outside the factory, a seed factory that returns the same object each time, or a callback that is not repeatable.',
};

export function checkFreshState(
  checker: Checker,
  reduction: AnyReduction,
  lists: fc.Arbitrary<unknown[]>,
): void {
  // Shared state may fill up and then stay as it is, so the first real run is kept to compare with.
  let earliest: { input: unknown[]; result: unknown } | undefined;
  checker.check(FRESH_STATE, lists, (input) => {
    const result = reduction.from(input);
    const shown = show(result);
    if (input.length > 0) earliest ??= { input, result };
    reduction.from(input.slice(1));
    checker.same(['First run', result], ['Later run', reduction.from(input)]);

    const runs = [reduction.start(), reduction.start()];
    for (const value of input) for (const run of runs) run.push(value);
    for (const run of runs) checker.same(['Alone', result], ['Beside another run', run.end()]);

    if (show(result) !== shown)
      fail(['Result of the first run', shown], ['The same object after later runs', show(result)]);
    const { input: first, result: before } = earliest ?? { input, result };
    checker.same(
      ['First run', before],
      ['After runs on other input', reduction.from(first)],
      first,
    );
  });
}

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

/** A transducer may emit without end, so only so much of its output is compared. */
export const ENOUGH = 1000;

export function collecting(transducer: unknown, limit = ENOUGH): AnyReduction {
  // The kit has no element types.
  return Reduction.toArray<unknown>()
    .take(limit)
    .from(transducer as never) as AnyReduction;
}
