// The elements less those that repeat any earlier one.

import { optionalKey } from '../base/arguments.js';
import { isByValue, keysFor } from '../base/by-value.js';
import { fragment } from '../engine/fragment.js';
import type { Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { stepping } from '../engine/steps.js';
import { BUFFERS } from '../engine/traits.js';

const [BY_KEY, BY_ELEMENT] = [true, false].map((hasKey) =>
  fragment<Step, { index: number; seen: Set<unknown> }>({
    name: 'distinct',
    step(code) {
      const seen = code.state('seen', 'new Set()');
      return `const key = ${hasKey ? code.call('callback', code.element) : code.element};
        if (!${seen}.has(key)) {
          ${seen}.add(key);
          ${code.emit(code.element)}
        }`;
    },
  }),
);

export function distinct(by?: unknown, name = 'distinct'): Step {
  const callback = optionalKey(name, by);
  return {
    name,
    callback,
    traits: BUFFERS,
    fragment: isByValue(by) ? undefined : callback ? BY_KEY : BY_ELEMENT,
    build(next) {
      const keys = keysFor(by);
      const state = { index: 0, seen: new Set<unknown>() };
      const step: Reducer['step'] = (acc, value) => {
        const key = callback ? keys.idOf(callback(value, state.index++)) : value;
        if (state.seen.has(key)) return acc;
        state.seen.add(key);
        return next.step(acc, value);
      };
      return stepping(next, step, state);
    },
  };
}
