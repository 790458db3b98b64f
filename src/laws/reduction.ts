import fc from 'fast-check';
import type { PartialState } from '../engine/partial.js';
import type { ReductionOf } from '../fluent/kind.js';
import { checkOverlapping, checkRepeatable } from './fresh-state.js';
import { Checker, type Law, type LawOptions } from './law.js';
import { checkSplits, isFoldable } from './splits.js';
import { asReduction } from './subjects.js';

const ASSOCIATIVITY: Law = {
  name: 'combiner associativity',
  demand:
    'Three neighbouring pieces must combine to the same result, whichever two are combined first.',
  cause: 'the state forgets something that the combiner needs, as a mean forgets its count.',
};

const IDENTITY: Law = {
  name: 'combiner identity',
  demand: 'Combining with the state of an empty piece, on either side, must change nothing.',
  cause: 'the seed is not neutral, as 0 is for a sum, and so it counts once for each piece.',
};

const FOLD: Law = {
  name: 'fold equals reduce',
  demand: 'Reducing two pieces apart and combining them in order must give what one run gives.',
  cause: 'the combiner swaps its arguments, or does something other than the step does.',
};

/**
 * Checks that each run of a reduction has fresh state and, if it can be folded, that its combiner
 * is associative, has the seed as its identity, and agrees with the step at every split.
 * @example
 * checkReduction(Reduction.sum(), fc.integer()); // => undefined
 */
export function checkReduction<T>(
  reduction: ReductionOf<NoInfer<T>, unknown>,
  element: fc.Arbitrary<T>,
  options?: LawOptions,
): void {
  const subject = asReduction('checkReduction', reduction);
  const checker = new Checker('checkReduction', options);
  const lists = checker.lists<unknown>(element);
  checkRepeatable(checker, (input) => subject.from(input), lists);
  checkOverlapping(checker, subject, lists);
  if (!isFoldable(subject)) return;

  // A combiner may change its arguments, so every use gets partials of its own.
  const part = (input: unknown[]): PartialState => subject.partial(input);
  const join = (left: PartialState, right: PartialState): PartialState =>
    subject.combine(left, right);
  const result = (partial: PartialState): unknown => subject.finish(partial);

  checker.check(ASSOCIATIVITY, fc.tuple(lists, lists, lists), ([a, b, c]) =>
    checker.same(
      ['(a with b) with c', result(join(join(part(a), part(b)), part(c)))],
      ['a with (b with c)', result(join(part(a), join(part(b), part(c))))],
    ),
  );
  checker.check(IDENTITY, lists, (input) => {
    const alone = result(part(input));
    checker.same(['Alone', alone], ['After an empty piece', result(join(part([]), part(input)))]);
    checker.same(['Alone', alone], ['Before an empty piece', result(join(part(input), part([])))]);
  });
  checkSplits(checker, FOLD, subject, lists);
}
