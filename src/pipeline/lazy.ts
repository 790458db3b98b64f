// A synchronous run that is read on demand: one generated reader, or the pull driver.

import { MAX_PUSHED } from '../base/depth.js';
import { choose, sureSize } from '../compiler/choose.js';
import { type Plan, PULLED, piecesOf } from '../compiler/plan.js';
import type { Producer, Reader } from '../engine/protocol.js';
import { Puller } from '../engine/pull.js';
import { Run } from '../engine/run.js';
import type { StepList } from '../engine/stage.js';
import { READ } from '../sources/reading.js';

export function openLazily(
  source: Producer,
  steps: StepList,
  depth: number,
  isLong: boolean,
): Reader {
  // Only the pull driver takes nested pipelines off the stack.
  if (depth >= MAX_PUSHED) return new Puller(source, steps, new Run(undefined, false, depth));
  if (steps.length === 0) return source.open(undefined, depth);
  const isPausable = !source.pushOnly && !source.resolve;
  const shape = choose(
    source,
    isPausable ? (source.fragment ?? READ) : undefined,
    steps,
    undefined,
    PULLED,
    undefined,
    isLong,
  );
  const plan = shape?.plan as Plan | undefined;
  if (plan?.pull) return plan.pull(source, steps, depth);
  const run = new Run(undefined, false, depth);
  if (plan) return new Puller(source, piecesOf(plan, steps), run);
  if (shape && sureSize(source.size, steps) === 0)
    run.hold({ close: () => (shape.heat += run.reads) });
  return new Puller(source, steps, run);
}
