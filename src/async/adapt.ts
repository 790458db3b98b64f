import { describe } from '../base/describe.js';
import { ignore } from '../base/errors.js';
import { isThenable, silence } from '../base/values.js';
import { ASYNC_PIPELINE, branded } from '../engine/brands.js';
import type { Producer } from '../engine/protocol.js';
import { NO_STEPS } from '../engine/stage.js';
import { asFlow } from '../engine/steps.js';
import { isAsyncSource, noString, toSource } from '../sources/adapt.js';
import { Deferred } from '../sources/deferred.js';
import { Indexed } from '../sources/indexed.js';
import { AS_IT_IS } from '../steps/pure-map.js';
import { Arrival } from './arrival.js';
import { awaited } from './await-pure.js';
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
  // Each element that is a promise is awaited, as `for await` does.
  return new AsyncPipeline(guarded(source), NO_STEPS, inside).append(awaited(AS_IT_IS));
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
