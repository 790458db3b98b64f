// The running results of an accumulation. One that is `reduced` is the last.

import { checkAccumulator, checkSeed } from '../base/arguments.js';
import { isReduced, reduced } from '../base/reduced.js';
import { fragment } from '../engine/fragment.js';
import type { Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { stepping } from '../engine/steps.js';
import { STOPS } from '../engine/traits.js';

interface Scan extends Step {
  /** With none, the first element is the seed, and is emitted. */
  readonly seed: (() => unknown) | undefined;
}

interface State {
  index: number;
  isSeeded: boolean;
  total: unknown;
}

const SCAN = fragment<Scan, State>({
  name: 'scan',
  oneToOne: true,
  step(code) {
    const [total, isSeeded] = [code.state('total', '0'), code.state('isSeeded', 'false')];
    return `if (!${isSeeded}) {
        ${isSeeded} = true;
        ${total} = ${code.value('seed')}();
      }
      const result = ${code.call('callback', total, code.element)};
      const isLast = ${code.isReduced('result')};
      ${total} = isLast ? result.value : result;
      ${code.emit(total)}
      if (isLast) {
        ${code.stop()}
      }`;
  },
});

export function scan(accumulate: unknown, seeds: readonly unknown[]): Scan {
  const callback = checkAccumulator('scan', accumulate);
  const seed = seeds.length > 0 ? checkSeed('scan', seeds[0]) : undefined;
  return {
    name: 'scan',
    callback,
    args: [accumulate, seeds[0]],
    traits: STOPS,
    fragment: seed && SCAN,
    seed,
    build(next) {
      const state: State = { index: 0, isSeeded: false, total: undefined };
      const step: Reducer['step'] = (acc, value) => {
        const index = state.index++;
        if (index === 0) {
          state.isSeeded = true;
          state.total = seed ? seed() : value;
          if (!seed) return next.step(acc, value);
        }
        const total = callback(state.total, value, index);
        state.total = total;
        return isReduced(total) ? reduced(next.step(acc, total.value)) : next.step(acc, total);
      };
      return stepping(next, step, state);
    },
  };
}
