import fc from 'fast-check';
import { upTo } from '../compiler/plan.js';
import { stepObstacle } from '../engine/partial.js';
import { NO_STEPS, type StepList } from '../engine/stage.js';
import { FOREIGN, has, STATELESS } from '../engine/traits.js';
import { stepsOf } from '../engine/versions.js';
import { Transducer } from '../fluent/transducer.js';
import type { TransducerOf } from '../typing/kind.js';
import { Checker, type LawOptions } from './checker.js';
import { checkOverlapping, checkRepeatable } from './fresh-state.js';
import { landmarksOf } from './landmarks.js';
import { fail, type Law } from './law.js';
import { type Observation, PROTOCOL, probe, stopsOf } from './probe.js';
import type { Side } from './report.js';
import { cutAt, splitsOf } from './splits.js';
import { type AnyTransducer, asTransducer, collecting, enough, through } from './subjects.js';
import type { Input } from './supply.js';

const COMPOSITION_IDENTITY: Law = {
  name: 'composition identity',
  demand: 'Composing with Transducer.identity(), on either side, must change nothing.',
  cause: 'the step depends on something other than its input.',
  repeats: true,
};

const COMPOSITION_ASSOCIATIVITY: Law = {
  name: 'composition associativity',
  demand: 'A chain must give what its steps give one after another, however it is bracketed.',
  cause: 'the step looks into the accumulator, or at the step after it.',
  repeats: true,
};

const AGREEMENT: Law = {
  name: 'all ways of running agree',
  demand: 'An eager run, an iterated run and a pushed run must give the same elements.',
  cause: 'the step looks into the accumulator, or keeps it from one call to the next.',
  repeats: true,
};

const CLAIM: Law = {
  name: 'stateless claim',
  demand:
    'A transducer marked stateless must give the same elements on pieces of the input as on the whole.',
  cause:
    'the step keeps something between elements, or emits on completing. Remove { stateless: true }.',
  repeats: true,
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
  const observe = (input: unknown[]): Observation => probe(subject, input, enough(input));
  const landmarks = landmarksOf(subject);

  // First, before other runs have used up whatever state is shared. A probe survives any breach.
  let longest: number[] = [];
  const emitted = (input: unknown[]): unknown[] => {
    const { emitted, bursts } = observe(input);
    if (bursts.length > longest.length) longest = bursts;
    return emitted;
  };
  checkRepeatable(checker, emitted, checker.lists<unknown>(element, landmarks)());
  // A size that a closure holds is in no text, but shows in when the step first changes its pace.
  landmarks.unshift(longest.slice(0, -1).findIndex((size) => size !== longest[0]) + 1);

  const lists = checker.lists<unknown>(element, landmarks);
  const limits = fc.oneof(
    fc.integer({ min: 1, max: 4 }),
    fc.integer({ min: 1, max: 40 }),
    fc.constant(100_000),
  );
  const cases = () => fc.record({ elements: lists(), stopAfter: limits });
  const output = (t: AnyTransducer, input: unknown[], limit = enough(input)): unknown[] =>
    collecting(t, limit).from(input);

  for (const law of PROTOCOL) {
    checker.check(law, lists(), (elements) => {
      const whole = observe(elements.own());
      for (const stopAfter of [enough(elements), ...stopsOf(whole, landmarks)]) {
        const { breaches } =
          stopAfter > whole.emitted.length ? whole : probe(subject, elements.own(), stopAfter);
        const sides = breaches.get(law);
        if (sides) fail(...sides, { elements, stopAfter });
      }
    });
  }
  checkOverlapping(checker, (input) => collecting(subject, enough(input)), lists());

  checker.check(COMPOSITION_IDENTITY, lists(), (input) => {
    const alone: Side = ['Alone', output(subject, input.own())];
    const identity = Transducer.identity<unknown>();
    checker.same(alone, ['After identity', output(identity.pipe(subject), input.own())]);
    checker.same(alone, ['Before identity', output(subject.pipe(identity), input.own())]);
  });
  checker.check(COMPOSITION_ASSOCIATIVITY, cases(), ({ elements, stopAfter: limit }) => {
    const stopAfter = Math.min(limit, enough(elements.own().slice(1)));
    const before = Transducer.drop<unknown>(1);
    const after = Transducer.take<unknown>(stopAfter);
    const staged: Side = [
      'One after another',
      output(subject, elements.own().slice(1)).slice(0, stopAfter),
    ];
    checker.same(staged, [
      '(drop, it), take',
      output(before.pipe(subject).pipe(after), elements.own()),
    ]);
    checker.same(staged, [
      'drop, (it, take)',
      output(before.pipe(subject.pipe(after)), elements.own()),
    ]);
  });
  checker.check(AGREEMENT, cases(), ({ elements, stopAfter: limit }) => {
    const stopAfter = Math.min(limit, enough(elements));
    const eager: Side = ['Eager', output(subject, elements.own(), stopAfter)];
    checker.same(eager, ['Iterated', [...subject.from(elements.own()).take(stopAfter)]]);
    const pushed = collecting(subject, stopAfter).start();
    elements.own().every((value) => pushed.push(value));
    checker.same(eager, ['Pushed', pushed.end()]);
  });

  checkClaims(checker, stepsOf('checkTransducer', subject), lists, landmarks);
}

/** Checks each step that claims to be stateless, on what the steps before it emit. */
function checkClaims(
  checker: Checker,
  steps: StepList,
  lists: () => fc.Arbitrary<Input>,
  landmarks: readonly number[],
): void {
  for (const [position, step] of steps.toArray().entries()) {
    // A built-in step whose callback declares the index makes no claim.
    if (has(step, FOREIGN) ? !has(step, STATELESS) : stepObstacle(step)) continue;
    checker.check(CLAIM, lists(), (given) => {
      const own = through(upTo(steps, position), given);
      const input = own();
      const limit = enough(input);
      const output = (piece: unknown[]): unknown[] =>
        collecting(new Transducer(NO_STEPS.append(step)), limit).from(piece);
      const whole: Side = ['In one piece', output(input)];
      for (const i of splitsOf(input, landmarks)) {
        const joined = cutAt(own(), i).flatMap(output);
        checker.same(whole, [`Split after ${i}`, joined.slice(0, limit)]);
      }
    });
  }
}
