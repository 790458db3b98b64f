import fc from 'fast-check';
import { reduced } from '../engine/reduced.js';
import type { TransducerOf } from '../fluent/kind.js';
import { Reduction } from '../fluent/reduction.js';
import { Transducer } from '../fluent/transducer.js';
import { checkOverlapping, checkRepeatable } from './fresh-state.js';
import { Checker, fail, type Law, type LawOptions, type Side } from './law.js';
import { PROTOCOL, probe } from './probe.js';
import { checkSplits, isFoldable } from './splits.js';
import {
  type AnyReduction,
  type AnyTransducer,
  asTransducer,
  collecting,
  ENOUGH,
} from './subjects.js';

const COMPOSITION_IDENTITY: Law = {
  name: 'composition identity',
  demand: 'Composing with Transducer.identity(), on either side, must change nothing.',
  cause: 'the step depends on something other than its input.',
};

const COMPOSITION_ASSOCIATIVITY: Law = {
  name: 'composition associativity',
  demand: 'A chain must give what its steps give one after another, however it is bracketed.',
  cause: 'the step looks into the accumulator, or at the step after it.',
};

const AGREEMENT: Law = {
  name: 'all ways of running agree',
  demand: 'An eager run, an iterated run and a pushed run must give the same elements.',
  cause: 'the step looks into the accumulator, or keeps it from one call to the next.',
};

const STATELESS: Law = {
  name: 'stateless claim',
  demand:
    'A transducer marked stateless must give the same elements on pieces of the input as on the whole.',
  cause:
    'the step keeps something between elements, or emits on completing. Remove { stateless: true }.',
};

/**
 * Checks that a transducer keeps the rules of a run, that it composes, that all ways of running it
 * agree, and that a claim to be stateless is true.
 * @example
 * checkTransducer(Transducer.take(2), fc.integer()); // => undefined
 */
export function checkTransducer<T>(
  transducer: TransducerOf<NoInfer<T>, unknown>,
  element: fc.Arbitrary<T>,
  options?: LawOptions,
): void {
  const subject = asTransducer('checkTransducer', transducer);
  const checker = new Checker('checkTransducer', options);
  const lists = checker.lists<unknown>(element);
  const limits = fc.oneof(
    fc.integer({ min: 1, max: 4 }),
    fc.integer({ min: 1, max: 40 }),
    fc.constant(ENOUGH),
  );
  const cases = fc.record({ elements: lists, stopAfter: limits }, { noNullPrototype: true });
  const output = (t: AnyTransducer, input: unknown[], limit?: number): unknown[] =>
    collecting(t, limit).from(input);

  // First, before other runs have used up whatever state is shared. A probe survives any breach.
  checkRepeatable(checker, (input) => probe(subject, input, ENOUGH).emitted, lists);
  for (const law of PROTOCOL) {
    checker.check(law, cases, ({ elements, stopAfter }) => {
      const sides = probe(subject, elements, stopAfter).breaches.get(law);
      if (sides) fail(...sides);
    });
  }
  checkOverlapping(checker, collecting(subject), lists);

  checker.check(COMPOSITION_IDENTITY, lists, (input) => {
    const alone: Side = ['Alone', output(subject, input)];
    const identity = Transducer.identity<unknown>();
    checker.same(alone, ['After identity', output(identity.pipe(subject), input)]);
    checker.same(alone, ['Before identity', output(subject.pipe(identity), input)]);
  });
  checker.check(COMPOSITION_ASSOCIATIVITY, cases, ({ elements, stopAfter }) => {
    const before = Transducer.drop<unknown>(1);
    const after = Transducer.take<unknown>(stopAfter);
    const staged: Side = [
      'One after another',
      output(subject, elements.slice(1)).slice(0, stopAfter),
    ];
    checker.same(staged, ['(drop, it), take', output(before.pipe(subject).pipe(after), elements)]);
    checker.same(staged, ['drop, (it, take)', output(before.pipe(subject.pipe(after)), elements)]);
  });
  checker.check(AGREEMENT, cases, ({ elements, stopAfter }) => {
    const eager: Side = ['Eager', output(subject, elements, stopAfter)];
    const pushed = collecting(subject, stopAfter).start();
    elements.every((value) => pushed.push(value));
    checker.same(eager, ['Iterated', [...subject.from(elements).take(stopAfter)]]);
    checker.same(eager, ['Pushed', pushed.end()]);
  });

  if (isFoldable(subject.into(Reduction.count<unknown>())))
    checkSplits(checker, STATELESS, bounded(subject), lists);
}

/** As `collecting`, but with no `take`, which could not be folded. */
function bounded(subject: AnyTransducer): AnyReduction {
  const items = Reduction.of(
    (all: unknown[], value) => (all.push(value) < ENOUGH ? all : reduced(all)),
    () => [],
  );
  return subject.into(items.combining((left, right) => left.concat(right).slice(0, ENOUGH)));
}
