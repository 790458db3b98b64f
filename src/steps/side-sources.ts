// What the steps share that read other sources beside their input.

import { ignore } from '../base/errors.js';
import { isReduced, reduced } from '../base/reduced.js';
import { DONE, PENDING, type Producer, type Reader } from '../engine/protocol.js';
import type { Stage, Step } from '../engine/stage.js';
import { expanding } from '../engine/steps.js';
import { Indexed } from '../sources/indexed.js';

/** Gives the next element, `DONE` or `PENDING`. */
export type Poll = () => unknown;

/** The state of one run of such a step. */
export interface Consultant {
  /**
   * What to emit for an element: at once, or on demand. After `PENDING` it is asked again, with the
   * same element.
   */
  answer(value: unknown): readonly unknown[] | Poll | typeof PENDING;
  /** Whether no further element could lead to output. */
  isOver?(): boolean;
  /** What to emit after the last element, unless the run has stopped. */
  rest?: Poll;
}

const polled = (poll: Poll, close: Reader['close'] = ignore): Producer => ({
  open: () => ({ poll, close }),
});

/** The answer as a source, for the driver to wait on. */
function awaited(consultant: Consultant, value: unknown): Producer {
  let reader: Reader | undefined;
  return polled(() => {
    if (!reader) {
      const answer = consultant.answer(value);
      if (answer === PENDING) return answer;
      reader = sourceOf(answer).open();
    }
    return reader.poll();
  });
}

const sourceOf = (answer: readonly unknown[] | Poll): Producer =>
  typeof answer === 'function' ? polled(answer) : new Indexed(answer);

/** `read(i)` polls the ith source, which is opened on the first call and closed with the step. */
export function consulting(
  stage: Stage,
  sources: readonly Producer[],
  begin: (read: (i: number) => unknown) => Consultant,
): Step {
  return expanding({
    ...stage,
    sources,
    build(out, run) {
      const readers: Reader[] = [];
      const ended: boolean[] = [];
      const consultant = begin((i) => {
        if (ended[i]) return DONE;
        readers[i] ??= run.hold((sources[i] as Producer).open(run.host));
        const value = readers[i].poll();
        ended[i] = value === DONE;
        return value;
      });
      return {
        state: { readers },
        step(acc, value) {
          const answer = consultant.answer(value);
          if (answer === PENDING)
            return out.emit(acc, awaited(consultant, value), consultant.isOver);
          if (typeof answer === 'function') acc = out.emit(acc, polled(answer));
          else if (answer.length === 1) acc = out.step(acc, answer[0]);
          else if (answer.length > 1) acc = out.emit(acc, new Indexed(answer));
          return consultant.isOver?.() ? reduced(acc) : acc;
        },
        complete(acc) {
          const release = (failed: boolean): void => run.release(readers, failed);
          const { rest } = consultant;
          if (rest) acc = out.emit(acc, polled(rest, release));
          if (!rest || isReduced(acc)) release(false);
          return out.complete(acc);
        },
      };
    },
  });
}
