// The algebra of a fold: which reductions can be split, and how their partial states join.

import { typeError } from '../base/errors.js';
import { isReduced, unreduced } from '../base/reduced.js';
import { describeStage } from './print.js';
import type { Sink, Stage, Step, StepList } from './stage.js';
import { withinDepth } from './steps.js';
import { FOREIGN, has, STATELESS } from './traits.js';

/** What a reduction has made of one piece of its input. */
export interface PartialState<State = unknown> {
  readonly state: State;
  /** The reduction stopped within this piece, so nothing after it counts. */
  readonly stopped: boolean;
}

function indexObstacle({ callback }: Stage, arity = 1): string | undefined {
  if (!callback || callback.length <= arity) return undefined;
  return 'has a callback that declares the index parameter (if it needs none, write (x) => f(x))';
}

/** Why a step cannot run on each chunk apart, if it cannot. */
export function stepObstacle(step: Step): string | undefined {
  if (has(step, STATELESS)) return indexObstacle(step);
  return has(step, FOREIGN) ? 'is not marked stateless' : 'depends on position or history';
}

/** Why a drain cannot, if it cannot. */
export function drainObstacle({ drain, hasCombiner }: Sink): string | undefined {
  if (drain.isShared) return 'fills one existing collection (pass its class instead)';
  if (!hasCombiner) return 'has no combiner (add one with combining)';
  const inner = drain.parts?.map(foldObstacle).find(Boolean);
  return inner ? `holds a reduction in which ${inner}` : indexObstacle(drain, drain.arity);
}

export function stepsObstacle(steps: StepList): string | undefined {
  const step = steps.toArray().find(stepObstacle);
  return step && `${describeStage(step)} ${stepObstacle(step)}`;
}

export function foldObstacle(sink: Sink): string | undefined {
  const reason = drainObstacle(sink);
  return stepsObstacle(sink.steps) ?? (reason && `${describeStage(sink.label)} ${reason}`);
}

export function checkFoldable(method: string, sink: Sink): Sink {
  const reason = withinDepth(sink, () => foldObstacle(sink));
  if (reason) throw typeError('NOT_FOLDABLE', method, `cannot split the work: ${reason}.`);
  return sink;
}

/** Refuses a reduction that cannot start afresh for each group or batch. */
export function checkUnshared(method: string, sink: Sink): Sink {
  if (sink.drain.isShared) {
    const text = 'each inner run needs its own collection. Give into a class, such as Array.';
    throw typeError('SHARED_STATE', method, text);
  }
  return sink;
}

export function emptyPartial({ drain }: Sink): PartialState {
  return { state: drain.init(), stopped: false };
}

/** Joins two neighbouring partials. It may change `left`. */
export function merge(
  sink: Sink,
  left: PartialState,
  right: PartialState,
  isFront = false,
): PartialState {
  if (left.stopped) return left;
  const state = sink.combine(left.state, right.state, isFront);
  return { state: unreduced(state), stopped: right.stopped || isReduced(state) };
}

export function* objectKeysIn(
  { drain }: Sink,
  { state }: PartialState,
  place?: unknown,
): Generator<unknown[]> {
  for (const path of drain.objectKeys?.(state) ?? []) yield [place, ...path];
}

/** Whatever else a run has kept beside the state is left behind. */
export function serialize({ drain }: Sink, { state, stopped }: PartialState): PartialState {
  return { state: drain.serialize(state), stopped };
}

export function deserialize({ drain }: Sink, { state, stopped }: PartialState): PartialState {
  return { state: drain.deserialize(state), stopped };
}
