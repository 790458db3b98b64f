// Lists of steps: how they are made, limited and measured.

import { leaving } from '../base/depth.js';
import type { Producer } from './protocol.js';
import { type Drain, NO_STEPS, type Sink, type Stage, type Step, type StepList } from './stage.js';
import { SKIPS } from './traits.js';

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

/** A source and the steps after it. */
export interface Flow extends Producer {
  /** Itself. It marks a flow, even one from the package's other format. */
  flow(): Flow;
  readonly source: Producer;
  readonly steps: StepList;
  /** The same source, with these steps in place of its own. */
  with(steps: StepList): Producer;
}

export function asFlow(source: Producer): Flow | undefined {
  return (source as Partial<Flow>).flow?.();
}
