// The laws that say that two ways of writing something are the same.

import type fc from 'fast-check';
import { checkFunction, checkOptions } from '../base/arguments.js';
import { stepsIn } from '../engine/versions.js';
import { Eduction } from '../fluent/eduction.js';
import type { Accepting, Open, ReductionOf } from '../typing/kind.js';
import type { Given } from '../typing/open.js';
import { Checker, type LawOptions } from './checker.js';
import { landmarksOf } from './landmarks.js';
import { fail, type Law } from './law.js';
import { snapshot } from './report.js';
import { asReduction, asTransducer, collecting, enough } from './subjects.js';

const FUSION: Law = {
  name: 'fusion',
  demand: 'Applying `after` to the result of `reduction` must give the result of `fused`.',
  cause:
    "`after` does not turn the seed into the seed of `fused`, or one step into the other's step.",
  isWary: true,
};

const MAP_DISTRIBUTION: Law = {
  name: 'map distribution',
  demand: 'Mapping f and then g must give what mapping (x) => g(f(x)) gives.',
  cause:
    'f or g is impure: it depends on a counter, the clock, chance or its index, or changes its argument.',
  repeats: true,
};

const EQUIVALENCE: Law = {
  name: 'equivalence',
  demand: 'The two must give the same result for every input.',
  cause:
    'a step has moved past one that depends on position or history, or an edge case is handled differently.',
  isWary: true,
};

interface Fusion<T, R, After> {
  reduction: ReductionOf<T, R>;
  after: (result: After) => unknown;
  fused: ReductionOf<T, unknown>;
}

/**
 * Checks that a function of a reduction's result can be replaced by one fused reduction.
 * @example
 * checkFusion({ reduction: Reduction.toArray(), after: (xs) => xs.length, fused: Reduction.count() }, fc.nat()); // => undefined
 */
export function checkFusion<T, R>(
  fusion: Fusion<NoInfer<T>, R, R>,
  element: fc.Arbitrary<T>,
  options?: LawOptions,
): void;
export function checkFusion<T, R, In>(
  fusion: Fusion<NoInfer<T>, R, Given<R, In, T>> & { reduction: Open<In> },
  element: fc.Arbitrary<T>,
  options?: LawOptions,
): void;
export function checkFusion(
  fusion: unknown,
  element: fc.Arbitrary<unknown>,
  options?: LawOptions,
): void {
  const { reduction, after, fused } = checkOptions(
    'checkFusion',
    fusion,
    'reduction',
    'after',
    'fused',
  );
  const finish = checkFunction('checkFusion', after);
  const first = asReduction('checkFusion', reduction);
  const second = asReduction('checkFusion', fused);
  const checker = new Checker('checkFusion', options);
  checker.check(FUSION, checker.lists(element, landmarksOf(first, second, finish))(), (input) =>
    checker.same(
      ['after(reduction)', finish(first.from(input.own()))],
      ['fused', second.from(input.own())],
    ),
  );
}

/**
 * Checks that two maps can be merged into one, which they can if both callbacks are pure.
 * @example
 * checkMapDistribution((x: number) => x + 1, (x) => x * 2, fc.nat()); // => undefined
 */
export function checkMapDistribution<T, U>(
  f: (value: T) => U,
  g: (value: U) => unknown,
  element: fc.Arbitrary<T>,
  options?: LawOptions,
): void {
  for (const fn of [f, g]) checkFunction('checkMapDistribution', fn);
  const checker = new Checker('checkMapDistribution', options);
  checker.check(MAP_DISTRIBUTION, checker.lists(element, landmarksOf(f, g))(), (input) => {
    // Both sides map the same elements, so that a callback that changes them shows.
    const source = Eduction.from(input.own());
    const apart = source.map(f).map(g).toArray();
    const shown = snapshot(apart);
    checker.same(
      ['map(f).map(g)', apart],
      ['map((x) => g(f(x)))', source.map((x) => g(f(x))).toArray()],
    );
    if (snapshot(apart) !== shown)
      fail(['map(f).map(g)', shown], ['The same objects after mapping again', apart]);
  });
}

/**
 * Checks that two transducers, or two reductions, agree on every input.
 * @example
 * checkEquivalent(Transducer.take(3).take(2), Transducer.take(2), fc.nat()); // => undefined
 */
export function checkEquivalent<T>(
  a: Accepting<NoInfer<T>>,
  b: Accepting<NoInfer<T>>,
  element: fc.Arbitrary<T>,
  options?: LawOptions,
): void {
  const prepare = (given: unknown): ((input: unknown[]) => unknown) => {
    if (!stepsIn(a)) {
      const reduction = asReduction('checkEquivalent', given);
      return (input) => reduction.from(input);
    }
    const transducer = asTransducer('checkEquivalent', given);
    return (input) => collecting(transducer, enough(input)).from(input);
  };
  const [first, second] = [prepare(a), prepare(b)];
  const checker = new Checker('checkEquivalent', options);
  checker.check(EQUIVALENCE, checker.lists(element, landmarksOf(a, b))(), (input) =>
    checker.same([String(a), first(input.own())], [String(b), second(input.own())]),
  );
}
