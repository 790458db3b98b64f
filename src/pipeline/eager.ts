// A synchronous run to its end: through a generated loop if it has one, and else in the engine.

import { choose, sureSize, type Usage } from '../compiler/choose.js';
import { FOLDED, type Plan, PUSHED, piecesOf, SPENT, upTo } from '../compiler/plan.js';
import type { Fragment } from '../engine/fragment.js';
import { type PartialState, serialize } from '../engine/partial.js';
import type { Producer } from '../engine/protocol.js';
import { Chain, openSink } from '../engine/push.js';
import { Run } from '../engine/run.js';
import type { Shape } from '../engine/shape.js';
import type { Sink, StepList } from '../engine/stage.js';
import { leavingFlow } from '../engine/steps.js';
import { EXPANDS } from '../engine/traits.js';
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
      !shape || (sureSize(source.size, steps, sink.drain) > 0 && !steps.has(EXPANDS));
    const mayTakeOver = !isCounted && !run.folding && loopOf(source) !== undefined;
    const chain = mayTakeOver
      ? pushAndTakeOver(source, steps, sink, run, shape)
      : openSink(sink, run, steps);
    if (!mayTakeOver) chain.pour(source, run);
    if (!isCounted) shape.heat += run.reads;
    return chain;
  }
  const { drain } = sink;
  run.begin(sink);
  const last = plan.covered > steps.length ? SPENT : drain.open(run);
  const chain = new Chain(piecesOf(plan, steps, drain), last, drain.init(), run);
  const { loop } = plan;
  if (!loop) chain.pour(source, run);
  else if (!chain.stopped) {
    chain.accept(loop.run(source, upTo(steps, loop.end), chain.state, chain.head, run, drain));
  }
  return chain;
}

/** The result of a flow whose source has been resolved. `steps` include the sink's own, and its `finally` is left to the caller. */
export function runEagerly(
  source: Producer,
  steps: StepList,
  sink: Sink,
  usage?: Usage,
  outer?: Run,
): unknown {
  const { drain } = sink;
  const depth = outer ? outer.depth + 1 : 0;
  const run = new Run(undefined, false, depth, (outer?.height ?? 0) + steps.length + 1);
  try {
    const shape = choose(source, loopOf(source), steps, drain, PUSHED, usage);
    const whole = (shape?.plan as Plan | undefined)?.whole;
    const state = whole
      ? whole(source, steps, drain, run)
      : read(source, steps, sink, run, shape).complete();
    run.end();
    if (outer) outer.reads += run.reads;
    return sink.finish(state, run);
  } catch (error) {
    run.fail();
    throw leavingFlow(error, steps, drain);
  }
}

/** Runs one chunk of a fold, and gives its serialized state. */
export function runChunk(source: Producer, sink: Sink): PartialState {
  const run = new Run(undefined, true);
  return run.attempt(() => {
    const shape = choose(source, loopOf(source), sink.steps, sink.drain, FOLDED);
    const partial = read(source, sink.steps, sink, run, shape).seal();
    run.end();
    return serialize(sink, partial);
  });
}
