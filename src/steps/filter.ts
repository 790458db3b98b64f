// The elements that pass a test, or those that fail it.
import { checkFunction } from '../engine/arguments.js';
import type { Step } from '../engine/protocol.js';
import { stepping } from '../engine/steps.js';
import { holds, isNullish } from '../engine/values.js';

export function filter(predicate: unknown, name = 'filter', wanted = true): Step {
  const callback = checkFunction(name, predicate);
  return {
    name,
    callback,
    fragment: wanted ? 'filter' : 'reject',
    stateless: true,
    build(next, run) {
      const call = run.indexed(callback);
      let index = 0;
      return stepping(next, (acc, value) =>
        holds(name, call(value, index++)) === wanted ? next.step(acc, value) : acc,
      );
    },
  };
}

export function reject(predicate: unknown, name = 'reject'): Step {
  return filter(predicate, name, false);
}

/** A primitive counts as an instance of its wrapper class, so `ofType(String)` finds strings. */
export function ofType(type: unknown): Step {
  const Class = checkFunction('ofType', type);
  const box = (value: unknown): unknown =>
    isNullish(value) || type === Object ? value : Object(value);
  return { ...filter((value: unknown) => box(value) instanceof Class, 'ofType'), args: [type] };
}
