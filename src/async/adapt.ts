import { describe } from '../base/describe.js';
import { ignore } from '../base/errors.js';
import { isThenable, silence } from '../base/values.js';
import { ASYNC_PIPELINE, branded } from '../engine/brands.js';
import { Link } from '../engine/link.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import type { Closeable, Run } from '../engine/run.js';
import { NO_STEPS, Step } from '../engine/stage.js';
import { asFlow } from '../engine/steps.js';
import { EXPANDS } from '../engine/traits.js';
import { isAsyncSource, noString, toSource } from '../sources/adapt.js';
import { Deferred } from '../sources/deferred.js';
import { Indexed } from '../sources/indexed.js';
import { settling, waiting } from './await.js';
import { guarded } from './guard.js';
import { AsyncIterated } from './iterated.js';
import { AsyncPipeline, insideOf } from './pipeline.js';

// From what a user passes as a source of an async run to what the engine reads.

export function toAsyncSource(method: string, value: unknown): AsyncPipeline {
  const own = branded<AsyncPipeline>(value, ASYNC_PIPELINE);
  if (own) return own;
  if (isAsyncSource(value)) return new AsyncPipeline(new AsyncIterated(value as object));
  if (typeof value === 'function' && !(Symbol.iterator in value)) {
    const produce = (): Producer => toAsyncSource(method, value());
    return new AsyncPipeline(new Deferred(value, produce));
  }
  if (isThenable(value)) return promised(method, value);
  const source = toSource(method, value);
  const inside = insideOf(asFlow(source)?.steps);
  return new AsyncPipeline(guarded(source), NO_STEPS, inside).append(settling());
}

/** No elements, and then those of the source that the promise gives. */
function promised(method: string, promise: PromiseLike<unknown>): AsyncPipeline {
  // Its rejection is reported to each run, and there may be none yet.
  silence(promise);
  const adapt = (value: unknown): Producer => toAsyncSource(method, noString(method, value));
  const discard = (arriving: unknown): void => {
    if (arriving instanceof Promise)
      arriving.then((value) => adapt(value).discard?.()).catch(ignore);
  };
  const none = Object.assign(new Indexed([]), {
    describe: () => describe(promise),
    discard: () => discard(promise),
  });
  return new AsyncPipeline(none).append(new Arrival(promise, adapt, discard));
}

class Arrival extends Step {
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
