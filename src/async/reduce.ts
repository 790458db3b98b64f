// An async pipeline run into a reduction.

import { checkAccumulator } from '../base/arguments.js';
import { reduced } from '../base/reduced.js';
import { isObject, silence } from '../base/values.js';
import { reduce as reduceSync } from '../drains/custom.js';
import { DISCARD } from '../drains/for-each.js';
import { filled, streamOf } from '../drains/into.js';
import { sink as sinkOf } from '../drains/sink.js';
import type { Sink } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import { Run } from '../engine/run.js';
import type { Step } from '../engine/stage.js';
import { leavingFlow, NO_STEPS } from '../engine/steps.js';
import { BUFFERS, FOREIGN, has, STARTS } from '../engine/traits.js';
import { MapStep } from '../steps/map.js';
import { through } from './concurrent.js';
import { Owner } from './owner.js';
import { AsyncPipeline } from './pipeline.js';
import { idleHost } from './scope.js';
import { writeAll } from './writable.js';

/** The callbacks of `forEach` and `reduce` may keep anything. */
function keepsNothing({ steps, drain }: Sink): boolean {
  const keeps = has(steps, BUFFERS | FOREIGN) || has(drain, BUFFERS | FOREIGN) || drain === DISCARD;
  return !keeps && (drain.parts ?? []).every(keepsNothing);
}

export async function runAsync(given: AsyncPipeline, sink: Sink): Promise<unknown> {
  const { borrowed } = given.source;
  const mayBorrow = borrowed && !has(given, BUFFERS | FOREIGN) && keepsNothing(sink);
  const input = mayBorrow ? new AsyncPipeline(borrowed, given.steps) : given;
  const stream = streamOf(sink.drain);
  let state: unknown;
  // The drain is the last step, and emits nothing. So one request runs the whole pipeline.
  const last: Step = {
    name: sink.drain.name,
    traits: STARTS,
    printing: 'hidden',
    reads: () => sink.drain.limit ?? Infinity,
    build(next) {
      const chain: Chain = openSink(sink, run, NO_STEPS);
      return {
        start: (acc) => (chain.stopped ? reduced(acc) : acc),
        step: (acc, value) => (chain.push(value) ? acc : reduced(acc)),
        complete(acc) {
          state = chain.complete();
          return next.complete(acc);
        },
      };
    },
  };
  // Apart from the pipeline's run, so that `finally` comes after the sources have closed.
  const cleanups: PromiseLike<unknown>[] = [];
  const run = new Run(
    idleHost((cleanup) => {
      silence(cleanup);
      cleanups.push(cleanup);
    }),
  );
  try {
    if (stream) {
      run.begin(sink);
      await writeAll(input.extend(sink.steps), stream, (writes) =>
        runAsync(writes, sinkOf(DISCARD)),
      );
      state = filled(stream);
    } else await new Owner(input.extend(sink.steps).append(last)).request();
    run.end();
    const result = run.finish(sink, state);
    if (cleanups.length > 0) await Promise.all(cleanups);
    return result;
  } catch (error) {
    run.fail();
    if (cleanups.length > 0) await Promise.allSettled(cleanups);
    throw leavingFlow(error, sink.steps, sink.drain);
  }
}

/** `reduce`, with each result of the step awaited before the next element is read. */
export function reduce(
  input: AsyncPipeline,
  step: unknown,
  seed: readonly unknown[],
): Promise<unknown> {
  if (isObject(step)) return runAsync(input, reduceSync(step, seed));
  const callback = checkAccumulator('reduce', step);
  let total = seed[0];
  const advance = (value: unknown, index: number): unknown =>
    index === 0 && seed.length === 0 ? value : callback(total, value, index);
  const remember = (result: unknown): unknown => {
    total = result;
    return result;
  };
  const totals = through(input, new MapStep(advance, 'reduce')).append(new MapStep(remember));
  return runAsync(
    totals,
    reduceSync((_: unknown, result: unknown) => result, seed),
  );
}
