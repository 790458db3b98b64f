import { optionalKey } from '../base/arguments.js';
import { neighboursFor } from '../base/by-value.js';
import { type Fn, identity, sameValueZero } from '../base/values.js';
import { DONE, type Outlet, PENDING, type Producer, type Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { ledBy, type Sink, Step } from '../engine/stage.js';
import { EXPANDS } from '../engine/traits.js';
import { Consulting, NOTHING, type Reply } from '../steps/consulting.js';
import { IS_EMPTY } from './verdict.js';

/** Whether another source has the same elements in the same order. */
export function hasEqualElements(other: Producer, by: unknown): Sink {
  return ledBy(new Differences(other, by), IS_EMPTY.drain);
}

/** An element for each place at which two sources differ. */
class Differences extends Step {
  readonly name = 'hasEqualElements';
  override readonly traits = EXPANDS;
  override readonly printing = 'leading';
  override readonly callback: Fn | undefined;

  constructor(
    readonly other: Producer,
    by: unknown,
  ) {
    super();
    this.callback = optionalKey(this.name, by);
  }

  build(out: Outlet, run: Run): Reducer {
    return new Comparing(out, run, this);
  }
}

class Comparing extends Consulting {
  private readonly keyOf: Fn;
  private readonly idOf: Fn;
  private index = 0;

  constructor(out: Outlet, run: Run, { other, callback }: Differences) {
    super(out, run, [other]);
    this.keyOf = callback ?? identity;
    this.idOf = neighboursFor(callback);
  }

  protected answer(own: unknown): Reply {
    const { keyOf, idOf } = this;
    const theirs = this.read();
    if (theirs === PENDING) return PENDING;
    if (theirs === DONE) return [own];
    const index = this.index++;
    return sameValueZero(idOf(keyOf(own, index)), idOf(keyOf(theirs, index))) ? NOTHING : [own];
  }

  protected override rest(): unknown {
    return this.read();
  }
}
