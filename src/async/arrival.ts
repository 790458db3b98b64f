// A promise as a source: no elements, and then those of the source that it gives.

import { Link } from '../engine/link.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import type { Closeable, Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { EXPANDS } from '../engine/traits.js';
import { Deferred } from '../sources/deferred.js';
import { waiting } from './await.js';

export class Arrival extends Step {
  readonly name = 'from';
  override readonly traits = EXPANDS;
  override readonly printing = 'hidden';

  constructor(
    readonly promise: PromiseLike<unknown>,
    readonly adapt: (value: unknown) => Producer,
    readonly discard: (arriving: unknown) => void,
  ) {
    super();
  }

  /** The same, with something done to the source once it has come. */
  leadingTo(change: (source: Producer) => Producer): Arrival {
    return new Arrival(this.promise, (value) => change(this.adapt(value)), this.discard);
  }

  build(out: Outlet, run: Run): Reducer {
    return new Arriving(out, run, this);
  }
}

class Arriving extends Link<Outlet> implements Closeable {
  private arriving: Promise<unknown> | undefined;

  constructor(
    out: Outlet,
    private readonly run: Run,
    private readonly stage: Arrival,
  ) {
    super(out);
    run.hold(this);
  }

  override complete(acc: unknown): unknown {
    const { next, run, stage } = this;
    let arrived: unknown;
    // Any other thenable may be lazy, and start its work when it is asked.
    const wait = new Deferred(stage.promise, (promise) => {
      this.arriving = Promise.resolve(promise);
      return waiting(this.arriving, run.host, (outcome, failed) => {
        if (failed) throw outcome;
        arrived = outcome;
      });
    });
    const source = new Deferred(stage.promise, () => {
      this.arriving = undefined;
      run.release([this]);
      return stage.adapt(arrived);
    });
    return super.complete(next.emit(next.emit(acc, wait), source));
  }

  close(): void {
    this.stage.discard(this.arriving);
  }
}
