// A synchronous run to its end: through a generated loop if it has one, and else in the engine.

import { choose, sureSize, type Usage } from '../compiler/choose.js';
import { drainOf, FOLDED, type Plan, PUSHED, piecesOf, upTo } from '../compiler/plan.js';
import type { Fragment } from '../engine/fragment.js';
import { type PartialState, seal, serialize } from '../engine/partial.js';
import type { Drain, Producer, Sink, StepList } from '../engine/protocol.js';
import { type Chain, conclude, openSink } from '../engine/push.js';
import { Run } from '../engine/run.js';
import type { Shape } from '../engine/shape.js';
import { leavingFlow } from '../engine/steps.js';
import { EXPANDS, has } from '../engine/traits.js';
import { READ } from '../sources/reading.js';
import { pushAndTakeOver } from './takeover.js';

/** A source with no loop of its own is read through its reader, unless it can only push. */
function loopOf(source: Producer): Fragment | undefined {
  return source.fragment ?? (source.reduce ? undefined : READ);
}

/** Reads a source through `steps` into the drain, and leaves the chain to complete. */
function read(source: Producer, steps: StepList, sink: Sink, run: Run, shape?: Shape): Chain {
  const plan = shape?.plan as Plan | undefined;
  if (!plan) {
    const isCounted =
      !shape || (sureSize(source.size, steps, sink.drain) > 0 && !has(steps, EXPANDS));
    const mayTakeOver = !isCounted && !run.folding && loopOf(source) !== undefined;
    const chain = mayTakeOver
      ? pushAndTakeOver(source, steps, sink, run, shape)
      : openSink(sink, run, steps);
    if (!mayTakeOver) chain.pour(source, run);
    if (!isCounted) shape.heat += run.reads;
    return chain;
  }
  const { drain } = sink;
  const planned = { ...sink, drain: drainOf(plan, steps, drain) };
  const chain = openSink(planned, run, piecesOf(plan, steps, drain));
  const { loop } = plan;
  if (!loop) chain.pour(source, run);
  else if (!chain.stopped) {
    chain.accept(loop.run(source, upTo(steps, loop.end), chain.acc, chain.head, run, drain));
  }
  return chain;
}

/** The result of a flow whose source has been resolved. `steps` include the sink's own. */
export function runEagerly(
  source: Producer,
  steps: StepList,
  sink: Sink,
  usage?: Usage,
  outer?: Run,
): unknown {
  const { drain } = sink;
  let run: Run | undefined;
  try {
    const shape = choose(source, loopOf(source), steps, drain, PUSHED, usage);
    const whole = (shape?.plan as Plan | undefined)?.whole;
    if (whole) return whole(source, steps, drain);
    run = new Run(
      undefined,
      false,
      outer ? outer.depth + 1 : 0,
      (outer?.height ?? 0) + steps.length + 1,
    );
    const result = conclude(sink, read(source, steps, sink, run, shape), run);
    if (outer) outer.reads += run.reads;
    return result;
  } catch (error) {
    throw failure(error, steps, drain, run);
  }
}

function failure(error: unknown, steps: StepList, drain: Drain, run: Run | undefined): unknown {
  run?.fail();
  return leavingFlow(error, steps, drain);
}

/** Runs one chunk of a fold, and gives its serialized state. */
export function runChunk(source: Producer, sink: Sink): PartialState {
  const run = new Run(undefined, true);
  return run.attempt(() => {
    const shape = choose(source, loopOf(source), sink.steps, sink.drain, FOLDED);
    const partial = seal(read(source, sink.steps, sink, run, shape));
    run.end();
    return serialize(sink, partial);
  });
}
