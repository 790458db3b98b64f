// The elements less those that repeat the one before.

import { optionalKey } from '../base/arguments.js';
import { isByValue, neighboursFor } from '../base/by-value.js';
import { sameValueZero } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { stepping } from '../engine/steps.js';

interface State {
  index: number;
  isFirst: boolean;
  prior: unknown;
}

const [BY_KEY, BY_ELEMENT] = [true, false].map((hasKey) =>
  fragment<Step, State>({
    name: 'dedupe',
    step(code) {
      const [isFirst, prior] = [code.state('isFirst', 'true'), code.state('prior', '0')];
      return `const key = ${hasKey ? code.call('callback', code.element) : code.element};
        if (${isFirst} || (key !== ${prior} && (key === key || ${prior} === ${prior}))) {
          ${isFirst} = false;
          ${prior} = key;
          ${code.emit(code.element)}
        }`;
    },
  }),
);

export function dedupe(by: unknown): Step {
  const callback = optionalKey('dedupe', by);
  return {
    name: 'dedupe',
    callback,
    fragment: isByValue(by) ? undefined : callback ? BY_KEY : BY_ELEMENT,
    build(next) {
      const idOf = neighboursFor(by);
      const state: State = { index: 0, isFirst: true, prior: undefined };
      const step: Reducer['step'] = (acc, value) => {
        const key = callback ? idOf(callback(value, state.index++)) : value;
        if (!state.isFirst && sameValueZero(key, state.prior)) return acc;
        state.isFirst = false;
        state.prior = key;
        return next.step(acc, value);
      };
      return stepping(next, step, state);
    },
  };
}
