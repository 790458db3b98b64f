// An async pipeline run into a reduction.

import { checkAccumulator } from '../base/arguments.js';
import { reduced } from '../base/reduced.js';
import { isObject, silence } from '../base/values.js';
import { DISCARD } from '../drains/discard.js';
import { filled } from '../drains/into.js';
import { reduce as reduceSync } from '../drains/reduce.js';
import { after } from '../engine/later.js';
import { Link } from '../engine/link.js';
import { DONE, type Reducer, type View } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import { Run } from '../engine/run.js';
import { NO_STEPS, type Sink, Step } from '../engine/stage.js';
import { leavingFlow } from '../engine/steps.js';
import { BUFFERS, FOREIGN, has, SKIPS, STARTS, STOPS } from '../engine/traits.js';
import { derived, isEndless } from '../engine/view.js';
import { canSeekIn } from '../pipeline/seek.js';
import { MapStep } from '../steps/map.js';
import { through } from './concurrent.js';
import { Owner } from './owner.js';
import { AsyncPipeline } from './pipeline.js';
import { idleHost } from './scope.js';
import { writeAll } from './writable.js';

/** The callbacks of `forEach` and `reduce` may keep anything. */
function keepsNothing({ steps, drain }: Sink): boolean {
  const keeps =
    steps.has(BUFFERS | FOREIGN) || has(drain, BUFFERS | FOREIGN) || drain === DISCARD.drain;
  return !keeps && (drain.parts ?? []).every(keepsNothing);
}

/** A drain as the last step. It emits nothing, so one request runs the whole pipeline. */
class IntoDrain extends Step {
  readonly name: string;
  override readonly traits: number;
  override readonly printing = 'hidden';

  constructor(
    readonly sink: Sink,
    readonly run: Run,
    readonly deliver: (state: unknown) => void,
  ) {
    super();
    this.name = sink.drain.name;
    this.traits = (sink.drain.traits ?? 0) & (STARTS | STOPS | SKIPS);
  }

  override get needsEnd(): boolean {
    return this.sink.drain.needsEnd;
  }

  override demand(): number {
    return this.sink.drain.demand();
  }

  /** A view of no elements, whose first read finds the drain's state. */
  override seek(input: View): View | undefined {
    const { drain } = this.sink;
    if (!has(drain, SKIPS) || !canSeekIn(drain, input)) return undefined;
    // A signal may be meant to end such a run.
    if (drain.needsEnd && isEndless(input)) return undefined;
    const at = (): unknown =>
      after(drain.seek?.(input), (state) => {
        this.deliver(state);
        return DONE;
      });
    return derived(input, at, () => 0, Infinity);
  }

  override reads(): number {
    return this.sink.drain.limit ?? Infinity;
  }

  build(next: Reducer): Reducer {
    return new Draining(next, openSink(this.sink, this.run, NO_STEPS), this.deliver);
  }
}

class Draining extends Link {
  constructor(
    next: Reducer,
    private readonly chain: Chain,
    private readonly deliver: (state: unknown) => void,
  ) {
    super(next);
  }

  start(acc: unknown): unknown {
    return this.chain.stopped ? reduced(acc) : acc;
  }

  override step(acc: unknown, value: unknown): unknown {
    return this.chain.push(value) ? acc : reduced(acc);
  }

  override complete(acc: unknown): unknown {
    this.deliver(this.chain.complete());
    return super.complete(acc);
  }
}

export async function runAsync(given: AsyncPipeline, sink: Sink): Promise<unknown> {
  const { borrowed } = given.source;
  const mayBorrow = borrowed && !has(given, BUFFERS | FOREIGN) && keepsNothing(sink);
  const input = mayBorrow ? new AsyncPipeline(borrowed, given.steps) : given;
  const stream = sink.drain.stream;
  let state: unknown;
  // Apart from the pipeline's run, so that `finally` comes after the sources have closed.
  const cleanups: PromiseLike<unknown>[] = [];
  const run = new Run(
    idleHost((cleanup) => {
      silence(cleanup);
      cleanups.push(cleanup);
    }),
  );
  try {
    run.begin(sink);
    if (stream) {
      await writeAll(input.extend(sink.steps), stream, (writes) => runAsync(writes, DISCARD));
      state = filled(stream);
    } else {
      const last = new IntoDrain(sink.with({ cleanup: undefined }), run, (completed) => {
        state = completed;
      });
      await new Owner(input.extend(sink.steps).append(last)).request();
    }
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
