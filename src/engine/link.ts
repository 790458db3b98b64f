// The reducers that others are made from.

import type { Fn } from '../base/values.js';
import type { Reducer } from './protocol.js';

/**
 * A step in one run. By default it hands each element on. Its public fields are what its fragment
 * takes over, if the run proves long.
 */
export class Link<Next extends Reducer = Reducer> implements Reducer {
  constructor(protected readonly next: Next) {}

  step(acc: unknown, value: unknown): unknown {
    return this.next.step(acc, value);
  }

  complete(acc: unknown): unknown {
    return this.next.complete(acc);
  }
}

/** One that calls a user's function with each element and its index. */
export abstract class CallingLink<Next extends Reducer = Reducer> extends Link<Next> {
  index = 0;

  constructor(
    next: Next,
    protected readonly callback: Fn,
  ) {
    super(next);
  }

  protected call(value: unknown): unknown {
    const { callback } = this;
    return callback(value, this.index++);
  }
}

/** A function as the last reducer of a run. It has nothing to complete. */
export class Stepping implements Reducer {
  constructor(readonly step: Reducer['step']) {}

  complete(acc: unknown): unknown {
    return acc;
  }
}
