// The law that transducers and reductions share: one run leaves nothing behind for another.
import type fc from 'fast-check';
import type { Checker } from './checker.js';
import { fail, type Law } from './law.js';
import { SHORT } from './lists.js';
import { snapshot } from './report.js';
import type { AnyReduction } from './subjects.js';

interface Witness {
  readonly input: unknown[];
  readonly result: unknown;
  readonly shown: string;
}

const FRESH_STATE: Law = {
  name: 'fresh state',
  demand: 'A run must give the same result whatever other runs came before it or overlap it.',
  cause:
    'state that is made outside the factory, a seed factory that returns the same object each time, or a callback that is not repeatable.',
  repeats: true,
};

export function checkRepeatable(
  checker: Checker,
  run: (input: unknown[]) => unknown,
  lists: fc.Arbitrary<unknown[]>,
): void {
  // Shared state may fill up and then stay as it is, so the first real run is kept to compare with.
  let earliest: Witness | undefined;
  const confirm = ({ input, result, shown }: Witness): void => {
    checker.same(['First run', result], ['Later run', run(input)], input);
    if (snapshot(result) !== shown)
      fail(['Result of the first run', shown], ['The same object after later runs', result], input);
  };
  checker.check(FRESH_STATE, lists, (input) => {
    const result = run(input);
    const witness = { input, result, shown: snapshot(result) };
    confirm(witness);
    // A long witness is costly to confirm, so it only stands in until a short one has come.
    if (earliest) confirm(earliest);
    if (input.length > 0 && (!earliest || earliest.input.length > SHORT)) earliest = witness;
  });
}

export function checkOverlapping(
  checker: Checker,
  reductionFor: (input: unknown[]) => AnyReduction,
  lists: fc.Arbitrary<unknown[]>,
): void {
  checker.check(FRESH_STATE, lists, (input) => {
    const reduction = reductionFor(input);
    const alone = reduction.from(input);
    const runs = [reduction.start(), reduction.start()];
    for (const value of input) for (const run of runs) run.push(value);
    for (const run of runs) checker.same(['Alone', alone], ['Beside another run', run.end()]);
  });
}
