// The running results of an accumulation. One that is `reduced` is the last.
import { checkAccumulator, checkSeed } from '../engine/arguments.js';
import type { Step } from '../engine/protocol.js';
import { isReduced, reduced } from '../engine/reduced.js';
import { stepping } from '../engine/steps.js';

export function scan(step: unknown, initial: unknown): Step & { seed(): unknown } {
  const callback = checkAccumulator('scan', step);
  const seed = checkSeed('scan', initial);
  return {
    name: 'scan',
    callback,
    args: [step, initial],
    seed,
    fragment: 'scan',
    build(next) {
      let index = 0;
      let total: unknown;
      return stepping(next, (acc, value) => {
        total = callback(index === 0 ? seed() : total, value, index++);
        return isReduced(total) ? reduced(next.step(acc, total.value)) : next.step(acc, total);
      });
    },
  };
}
