// All but the elements at the front.

import { checkCount, checkFunction } from '../base/arguments.js';
import { holds } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { stepping } from '../engine/steps.js';
import { SKIPS } from '../engine/traits.js';
import { reindexed } from '../engine/view.js';
import { testCode } from './filter.js';

interface Drop extends Step {
  readonly count: number;
}

const DROP = fragment<Drop, { dropped: number }>({
  name: 'drop',
  step(code) {
    const dropped = code.state('dropped', '0');
    return `if (${dropped} < ${code.value('count')}) ${dropped}++;
      else {
        ${code.emit(code.element)}
      }`;
  },
});

export function drop(n: unknown): Drop {
  const count = checkCount('drop', n);
  return {
    name: 'drop',
    args: [count],
    traits: SKIPS,
    fragment: DROP,
    count,
    reads: (wanted) => count + wanted,
    seek: (input) =>
      count === Infinity && input.size() === Infinity
        ? undefined
        : reindexed(
            input,
            () => Math.max(0, input.size() - count),
            (i) => i + count,
            count,
          ),
    build(next) {
      const state = { dropped: 0 };
      const step: Reducer['step'] = (acc, value) =>
        state.dropped++ < count ? acc : next.step(acc, value);
      return stepping(next, step, state);
    },
  };
}

const DROP_WHILE = fragment<Step, { index: number; isOpen: boolean }>({
  name: 'dropWhile',
  step(code) {
    const isOpen = code.state('isOpen', 'false');
    return `if (!${isOpen}) {
        ${testCode(code)}
        ${isOpen} = !passes;
      }
      if (${isOpen}) {
        ${code.emit(code.element)}
      }`;
  },
});

export function dropWhile(predicate: unknown): Step {
  const callback = checkFunction('dropWhile', predicate);
  return {
    name: 'dropWhile',
    callback,
    fragment: DROP_WHILE,
    build(next) {
      const state = { index: 0, isOpen: false };
      const step: Reducer['step'] = (acc, value) => {
        state.isOpen ||= !holds('dropWhile', callback(value, state.index++));
        return state.isOpen ? next.step(acc, value) : acc;
      };
      return stepping(next, step, state);
    },
  };
}
