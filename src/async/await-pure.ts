import { isThenable } from '../base/values.js';
import { after, isLater, later, looping, type Visit } from '../engine/later.js';
import type { View } from '../engine/protocol.js';
import type { CallingStep, Step } from '../engine/stage.js';
import { derived, isPresent, mapped } from '../engine/view.js';
import { Await, controllerFor } from './await.js';

/** A pure `map` whose callback is awaited. It seeks, with up to `concurrency` calls under way. */
export class AwaitPure extends Await {
  constructor(
    inner: CallingStep,
    readonly concurrency = 1,
  ) {
    super(inner);
  }

  override seek(input: View, visit: Visit): View {
    const { callback, concurrency } = this;
    /** The answers for the elements after the one in hand. */
    const ahead = new Map<number, unknown>();
    const call = (value: unknown, index: number): unknown => {
      visit.checkOpen();
      const controller = controllerFor(this);
      const answer = controller
        ? callback(value, index, { signal: controller.signal })
        : callback(value, index);
      return isThenable(answer)
        ? visit.wait(answer, (reason) => controller?.abort(reason))
        : answer;
    };
    if (concurrency === 1) return mapped(input, call, Infinity);

    let direction = 1;
    let isOver = false;
    const at: View['at'] = (index, count, stride) => {
      if (ahead.keys().next().value !== index || stride !== direction) {
        ahead.clear();
        [direction, isOver] = [stride, false];
      }
      const begin = (): unknown => {
        const next = index + ahead.size * stride;
        // An error waits for its turn, so that what comes before it is delivered.
        return catching(
          () =>
            after(input.at(next, count - ahead.size, stride), (value) => {
              isOver = !isPresent(value);
              ahead.set(next, isOver ? value : call(value, next));
            }),
          (error) => {
            isOver = true;
            ahead.set(
              next,
              later((_, fail) => fail(error)),
            );
          },
        );
      };
      const take = (): unknown => {
        const answer = ahead.get(index);
        ahead.delete(index);
        return answer;
      };
      const isWanted = (): boolean =>
        ahead.size < Math.min(concurrency, count) && index + ahead.size * stride >= 0;
      return looping(() => !isOver && isWanted(), begin, take);
    };
    return derived(input, at, input.size, 0, input.basis, Infinity);
  }
}

/** Does some work, and hands its error to `caught`, whether that comes now or later. */
function catching(work: () => unknown, caught: (error: unknown) => void): unknown {
  try {
    const outcome = work();
    if (!isLater(outcome)) return outcome;
    return later((give) => outcome(give, (error) => give(caught(error))));
  } catch (error) {
    return caught(error);
  }
}

/** The step that awaits a callback. */
export function awaited(step: CallingStep): Step {
  return step.seek ? new AwaitPure(step) : new Await(step);
}
