import { describe } from '../base/describe.js';
import { ignore } from '../base/errors.js';
import { identity, isThenable, silence } from '../base/values.js';
import { ASYNC_PIPELINE, branded } from '../engine/brands.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { expanding, NO_STEPS } from '../engine/steps.js';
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
  const inside = insideOf(source.flow?.().steps);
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
  const build = (out: Outlet, run: Run): Reducer => {
    let arriving: Promise<unknown> | undefined;
    let arrived: unknown;
    const claim = run.hold({ close: () => discard(arriving) });
    // Any other thenable may be lazy, and start its work when it is asked.
    const wait = new Deferred(promise, () => {
      arriving = Promise.resolve(promise);
      return waiting(arriving, run.host, (outcome, failed) => {
        if (failed) throw outcome;
        arrived = outcome;
      });
    });
    const source = new Deferred(promise, () => {
      arriving = undefined;
      run.release([claim]);
      return adapt(arrived);
    });
    return {
      step: identity,
      complete: (acc) => out.complete(out.emit(out.emit(acc, wait), source)),
    };
  };
  const none = Object.assign(new Indexed([]), {
    describe: () => describe(promise),
    discard: () => discard(promise),
  });
  return new AsyncPipeline(none).append(expanding({ name: method, printing: 'hidden', build }));
}
