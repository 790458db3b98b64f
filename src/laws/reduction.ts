import fc from 'fast-check';
import { sinkOf } from '../engine/versions.js';
import { Eduction } from '../fluent/eduction.js';
import type { ReductionOf } from '../typing/kind.js';
import { Checker, type LawOptions } from './checker.js';
import { checkCombiners } from './combiner.js';
import { checkOverlapping, checkRepeatable } from './fresh-state.js';
import { landmarksOf } from './landmarks.js';
import type { Law } from './law.js';
import { asReduction } from './subjects.js';

const ORDER_INDEPENDENCE: Law = {
  name: 'order independence',
  demand: 'The same elements in any order must give the same result.',
  cause: 'the first or the last element wins a tie, or the result lists things as they came.',
  ignoresOrder: true,
};

/**
 * Checks that each run of a reduction has fresh state, and that each combiner in it is associative,
 * has the seed as its identity, and agrees with the step at every split.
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
  const landmarks = landmarksOf(subject);
  const lists = checker.lists<unknown>(element, landmarks);
  checkRepeatable(checker, (input) => subject.from(input), lists());
  checkOverlapping(checker, () => subject, lists());
  checkCombiners(checker, sinkOf('checkReduction', subject), lists, landmarks);
}

/**
 * Checks that a reduction gives the same result for any order of its input, as it must after
 * `ordered: false`. Sets, Maps and Bags are compared without regard to order.
 * @example
 * checkOrderIndependent(Reduction.toSet(), fc.nat()); // => undefined
 */
export function checkOrderIndependent<T>(
  reduction: ReductionOf<NoInfer<T>, unknown>,
  element: fc.Arbitrary<T>,
  options?: LawOptions,
): void {
  const subject = asReduction('checkOrderIndependent', reduction);
  const checker = new Checker('checkOrderIndependent', options);
  const lists = checker.lists<unknown>(element, landmarksOf(subject));
  checker.check(ORDER_INDEPENDENCE, fc.tuple(lists(), fc.nat()), ([input, salt]) => {
    const scattered = (_: unknown, i: number): number => Math.imul(i + 1, 0x9e3779b1 ^ (salt * 2));
    const orders = {
      Reversed: (list: unknown[]) => list.toReversed(),
      'With the first last': (list: unknown[]) => [...list.slice(1), ...list.slice(0, 1)],
      Shuffled: (list: unknown[]) => Eduction.from(list).sortBy(scattered).toArray(),
    };
    const given = subject.from(input.own());
    for (const [label, reorder] of Object.entries(orders))
      checker.same(['As given', given], [label, subject.from(reorder(input.own()))], input);
  });
}
