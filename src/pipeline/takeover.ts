// A run whose length is not known starts in the engine. Once it has proved long, generated code
// takes over between two elements, with the state of each reducer.

import { attempt, mayCompile } from '../compiler/attempt.js';
import { tuning } from '../compiler/choose.js';
import { makePlan, type Plan, piecesOf, RESUMED, SPENT, upTo } from '../compiler/plan.js';
import { DONE, type Producer, type Reader, type Reducer } from '../engine/protocol.js';
import { Chain, openSink, pourFrom, publicFace } from '../engine/push.js';
import type { Run } from '../engine/run.js';
import type { Shape } from '../engine/shape.js';
import type { Sink, StepList } from '../engine/stage.js';
import { READ } from '../sources/reading.js';

/** A reader that the engine reads, until it is taken away. */
class Loan implements Reader {
  isTaken = false;

  /** `isDue` ends the engine's reading, as if the source had. */
  constructor(
    readonly reader: Reader,
    private readonly isDue: () => boolean,
  ) {}

  poll(): unknown {
    this.isTaken = this.isDue();
    return this.isTaken ? DONE : this.reader.poll();
  }

  close(failed: boolean): void {
    if (!this.isTaken) this.reader.close(failed);
  }
}

/** Reads a source through `steps` into the drain, and leaves the chain to complete. */
export function pushAndTakeOver(
  source: Producer,
  steps: StepList,
  sink: Sink,
  run: Run,
  shape: Shape,
): Chain {
  const { drain } = sink;
  const reducers: Reducer[] = [];
  const cold = openSink(sink, run, steps, reducers);
  if (cold.stopped) return cold;
  const loan = new Loan(source.open(), () => shape.heat + run.reads >= tuning.hot);
  cold.accept(pourFrom(loan, cold.head, cold.state, run));
  if (!loan.isTaken) return cold;

  const rest: Producer = { open: () => loan.reader };
  const resumed = shape.after(RESUMED);
  if (mayCompile())
    resumed.plan ??= attempt(() => makePlan(source.fragment ?? READ, steps, drain, RESUMED));
  const plan = resumed.plan as Plan | undefined;
  if (!plan?.loop) {
    cold.pour(rest, run);
    return cold;
  }
  const last = reducers[Math.min(plan.covered, steps.length)] as Reducer;
  const isSpent = plan.covered > steps.length;
  // Without its `start`, which has been called.
  const following = publicFace(last);
  const hot = new Chain(
    piecesOf(plan, steps, drain, reducers),
    isSpent ? SPENT : following,
    cold.state,
    run,
  );
  hot.accept(
    plan.loop.run(
      source.fragment ? source : rest,
      upTo(steps, plan.loop.end),
      hot.state,
      hot.head,
      run,
      drain,
      reducers,
      loan.reader,
    ),
  );
  return hot;
}
