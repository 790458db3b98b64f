import { checkFunction } from '../base/arguments.js';
import { holds, NONE } from '../base/values.js';
import type { Step } from '../engine/stage.js';
import { chunking } from './chunk.js';

// Arrays of neighbours for which a test holds.

export function chunkWhile(predicate: unknown): Step {
  const callback = checkFunction('chunkWhile', predicate);
  return chunking({ name: 'chunkWhile', callback }, () => {
    let current: unknown = NONE;
    return (next) => {
      const previous = current;
      current = next;
      return previous === NONE || !holds('chunkWhile', callback(previous, next));
    };
  });
}
