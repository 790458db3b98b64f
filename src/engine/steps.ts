// Lists of steps: how they are made, limited and measured.

import { leaving } from '../base/depth.js';
import { List } from './list.js';
import type { StepList } from './protocol.js';
import { ROOT } from './shape.js';
import type { Sink } from './sink.js';
import type { Drain, Stage, Step } from './stage.js';
import { SKIPS } from './traits.js';

export const NO_STEPS: StepList = new List(undefined as never, undefined as never, 0, 0, ROOT);

export function listOf(steps: readonly Step[]): StepList {
  return steps.reduce((list, step) => list.join(step), NO_STEPS);
}

/** The same steps, with each sort told how many of its elements are wanted. */
export function withLimits(list: StepList, wanted = Infinity): StepList {
  if (!list.has(SKIPS)) return list;
  const { previous, last } = list;
  const front = withLimits(previous, last.reads?.(wanted));
  const limited = last.limitTo?.(wanted) ?? last;
  return front === previous && limited === last ? list : front.append(limited);
}

/** How many steps lie on the longest path through a flow and the reductions inside it. */
function heightOf(steps: StepList, drain?: Drain): number {
  let height = steps.length;
  let level: Stage[] = [...steps.toArray(), ...(drain ? [drain] : [])];
  while (level.length > 0) {
    const parts = level.flatMap((stage) => stage.parts ?? []);
    height += parts.reduce((most, part) => Math.max(most, part.steps.length + 1), 0);
    level = parts.flatMap((part) => [...part.steps.toArray(), part.drain]);
  }
  return height;
}

/** The error to throw on, for one from work on a flow whose reductions may nest too deeply. */
export function leavingFlow(error: unknown, steps: StepList, drain?: Drain): unknown {
  return leaving(error, () => heightOf(steps, drain));
}

export function withinDepth<T>({ steps, drain }: Pick<Sink, 'steps' | 'drain'>, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw leavingFlow(error, steps, drain);
  }
}
