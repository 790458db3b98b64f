// The leaves of nested iterables, with a stack of open readers in place of recursion.
import { rangeError } from '../engine/errors.js';
import { DONE, type Reader, type Source } from '../engine/protocol.js';
import { hasMethod, isObject } from '../engine/values.js';
import { toSource } from './adapt.js';
import { reading } from './reading.js';

const MAX_NESTING = 10_000;

/** Strings are iterable, but stay whole. */
export function isNested(value: unknown): boolean {
  return isObject(value) && hasMethod(value, Symbol.iterator) && !(value instanceof String);
}

export function nested(iterable: unknown, depth: number): Source {
  const source = toSource('flatten', iterable);
  if (depth === 1) return source;
  return reading('flatten()', (run) => {
    const stack: Reader[] = [run.hold(source.open())];
    return () => {
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const value = top.poll();
        if (value === DONE) run.release(stack.splice(-1));
        else if (stack.length >= depth || !isNested(value)) return value;
        else if (stack.length < MAX_NESTING)
          stack.push(run.hold(toSource('flatten', value).open()));
        else {
          const text = `the nesting is over ${MAX_NESTING} deep. Look for cycles in the data.`;
          throw rangeError('TOO_DEEP', 'flatten', text);
        }
      }
      return DONE;
    };
  });
}
