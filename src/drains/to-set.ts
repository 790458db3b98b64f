import { isObject } from '../base/values.js';
import { Sink } from '../engine/stage.js';
import { BUFFERS } from '../engine/traits.js';
import { SimpleDrain, stepCode } from './simple.js';

export function* objectKeys(state: Set<unknown> | Map<unknown, unknown>): Generator<unknown[]> {
  for (const key of state.keys()) if (isObject(key)) yield [key];
}

class ToSet extends SimpleDrain<Set<unknown>> {
  readonly name = 'toSet';
  override readonly traits = BUFFERS;
  override readonly fragment = stepCode(this.name);

  init(): Set<unknown> {
    return new Set();
  }

  step(set: Set<unknown>, value: unknown): Set<unknown> {
    return set.add(value);
  }

  override combine(left: Set<unknown>, right: Set<unknown>): Set<unknown> {
    for (const value of right) left.add(value);
    return left;
  }

  override objectKeys(set: Set<unknown>): Iterable<unknown[]> {
    return objectKeys(set);
  }
}

export const TO_SET: Sink = new Sink(new ToSet());
