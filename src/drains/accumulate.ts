// Drains made from a user's step function, as `Array.prototype.reduce` takes one.

import { checkAccumulator } from '../base/arguments.js';
import { asEntry, type Fn } from '../base/values.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import type { Stage } from '../engine/stage.js';
import { FOREIGN } from '../engine/traits.js';
import { IndexedDrain } from './simple.js';

const ACCUMULATE = fragment<Stage>({
  name: 'reduce',
  step: (code) => `${code.acc} = ${code.call('callback', code.acc, code.element)};
    ${code.stopIfReduced()}`,
});

export class Accumulate extends IndexedDrain<unknown> {
  override readonly traits = FOREIGN;
  override readonly fragment: Fragment | undefined = ACCUMULATE;
  override readonly arity: number = 2;
  override readonly callback: Fn;

  constructor(
    readonly name: string,
    step: unknown,
    readonly seed: () => unknown,
  ) {
    super();
    this.callback = checkAccumulator(name, step);
  }

  init(): unknown {
    return this.seed();
  }

  step(acc: unknown, value: unknown, index: unknown): unknown {
    const { callback } = this;
    return callback(acc, value, index);
  }
}

/** Its callback gets the key and the value of each entry. */
export class AccumulateKeyed extends Accumulate {
  override readonly fragment = undefined;
  override readonly arity = 3;

  constructor(
    name: string,
    override readonly callback: Fn,
    seed: () => unknown,
  ) {
    super(name, callback, seed);
  }

  override step(acc: unknown, entry: unknown, index: unknown): unknown {
    const { callback } = this;
    const [key, value] = asEntry(this.name, entry);
    return callback(acc, key, value, index);
  }
}
