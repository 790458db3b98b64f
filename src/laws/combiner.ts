// The laws of a fold. They are checked on the whole reduction if that can be folded, and otherwise
// on each combiner in it that a user wrote, with the elements that reach it.

import fc from 'fast-check';
import {
  deserialize,
  foldObstacle,
  merge,
  type PartialState,
  serialize,
} from '../engine/partial.js';
import { openSink } from '../engine/push.js';
import { Run } from '../engine/run.js';
import { NO_STEPS, Sink, type StepList } from '../engine/stage.js';
import { Reduction } from '../fluent/reduction.js';
import type { Checker } from './checker.js';
import type { Law } from './law.js';
import { SHORT } from './lists.js';
import { numbersIn, type Side } from './report.js';
import { cutAt, splitsOf } from './splits.js';
import { through } from './subjects.js';
import type { Input } from './supply.js';

export const ASSOCIATIVITY: Law = {
  name: 'combiner associativity',
  demand:
    'Three neighbouring pieces must combine to the same result, whichever two are combined first.',
  cause: 'the state forgets something that the combiner needs, as a mean forgets its count.',
};

export const IDENTITY: Law = {
  name: 'combiner identity',
  demand: 'Combining with the state of an empty piece, on either side, must change nothing.',
  cause: 'the seed is not neutral, as 0 is for a sum, and so it counts once for each piece.',
};

const FOLD: Law = {
  name: 'fold equals reduce',
  demand: 'Reducing two pieces apart and combining them in order must give what one run gives.',
  cause: 'the combiner swaps its arguments, or does something other than the step does.',
};

/** A chunk whose callbacks get the index that they would have in one run over everything. */
class Piece extends Run {
  constructor(private readonly offset: number) {
    super(undefined, true);
  }

  override indexAt(position: number): number {
    return position + this.offset;
  }
}

/** A sink to fold, and the steps whose output it gets. */
type Subject = readonly [before: StepList, sink: Sink];

function subjectsIn(sink: Sink, before: StepList): Subject[] {
  if (!foldObstacle(sink)) return [[before, sink]];
  const { drain } = sink;
  const steps = before.concat(sink.steps);
  if (sink.isForeign && sink.hasCombiner)
    return [[steps, new Sink(drain, NO_STEPS, sink.extras).with({ cleanup: undefined })]];
  return (drain.parts ?? []).flatMap((part) => subjectsIn(part, steps));
}

function checkSubject(
  checker: Checker,
  [before, sink]: Subject,
  lists: () => fc.Arbitrary<Input>,
  landmarks: readonly number[],
): void {
  const reduction = new Reduction<unknown, unknown>(sink);
  // A combiner may change its arguments, so every use gets partials of its own.
  const part = (input: unknown[], offset = 0): PartialState => {
    if (!foldObstacle(sink)) return deserialize(sink, reduction.partial(input));
    const chain = openSink(sink, new Piece(offset));
    input.every((value) => chain.push(value));
    return deserialize(sink, serialize(sink, chain.seal()));
  };
  const join = (left: PartialState, right: PartialState): PartialState => merge(sink, left, right);
  const result = (partial: PartialState): unknown => reduction.finish(serialize(sink, partial));

  // A long product leaves the range of doubles, and no order of its factors is then the right one.
  const overflows = (piece: unknown[]): boolean => {
    for (let length = SHORT; length < 2 * piece.length; length *= 2) {
      const sizes = numbersIn(result(part(piece.slice(0, length)))).map(Math.abs);
      if (sizes.some((size) => size > 1e100 || (size > 0 && size < 1e-100))) return true;
    }
    return false;
  };
  const same = (own: () => unknown[][], left: Side, right: Side): void => {
    if (checker.agree(left[1], right[1])) return;
    const pieces = own();
    const all = pieces.flat();
    if (all.length <= 3 * SHORT || ![all, ...pieces].some(overflows)) checker.same(left, right);
  };

  checker.check(ASSOCIATIVITY, fc.tuple(lists(), lists(), lists()), (inputs) => {
    const sources = inputs.map((input) => through(before, input));
    const pieces = (): unknown[][] => sources.map((own) => own());
    const parts = (): [PartialState, PartialState, PartialState] => {
      const [x = [], y = [], z = []] = pieces();
      return [part(x), part(y, x.length), part(z, x.length + y.length)];
    };
    const [a, b, c] = parts();
    const left: Side = ['(a with b) with c', result(join(join(a, b), c))];
    const [d, e, f] = parts();
    same(pieces, left, ['a with (b with c)', result(join(d, join(e, f)))]);
  });
  checker.check(IDENTITY, lists(), (input) => {
    const own = through(before, input);
    const alone: Side = ['Alone', result(part(own()))];
    checker.same(alone, ['After an empty piece', result(join(part([]), part(own())))]);
    checker.same(alone, ['Before an empty piece', result(join(part(own()), part([])))]);
  });
  checker.check(FOLD, lists(), (input) => {
    const own = through(before, input);
    const whole: Side = ['In one piece', reduction.from(own())];
    for (const i of splitsOf(own(), landmarks)) {
      const [left, right] = cutAt(own(), i);
      same(() => cutAt(own(), i), whole, [
        `Split after ${i}`,
        result(join(part(left), part(right, i))),
      ]);
    }
  });
}

export function checkCombiners(
  checker: Checker,
  sink: Sink,
  lists: () => fc.Arbitrary<Input>,
  landmarks: readonly number[],
): void {
  for (const subject of subjectsIn(sink, NO_STEPS))
    checkSubject(checker, subject, lists, landmarks);
}
