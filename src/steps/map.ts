// Each element replaced by what a function makes of it.
import { checkFunction } from '../engine/arguments.js';
import type { Fn, Step } from '../engine/protocol.js';
import { stepping } from '../engine/steps.js';

export function map(fn: unknown, name = 'map'): Step {
  const callback = checkFunction(name, fn);
  return {
    name,
    callback,
    fragment: 'map',
    stateless: true,
    build(next, run) {
      const call = run.indexed(callback);
      let index = 0;
      return stepping(next, (acc, value) => next.step(acc, call(value, index++)));
    },
  };
}

/** A `map` that prints and folds as `stage` says, and reaches the user's callback through `apply`. */
export function mapping(stage: Omit<Step, 'build'>, apply: Fn): Step {
  return { stateless: true, ...stage, build: map(apply).build };
}
