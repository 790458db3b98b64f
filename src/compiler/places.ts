// Where generated code finds its stages: the list `steps`, the `source` and the `drain`.
import type { Fragment } from '../engine/fragment.js';
import { OPAQUE, type Shape } from '../engine/shape.js';
import type { Drain, Sink, Stage } from '../engine/stage.js';
import type { Place } from './writer.js';

/** Longer spans nest too deeply for a parser, and are too large for an optimiser. */
export const MAX_SPAN = 32;

/** Neighbouring stages that all have fragments. The list that it is given ends with its last step. */
export interface Span {
  readonly source?: Fragment | undefined;
  readonly steps: readonly Fragment[];
  readonly drain?: Drain | undefined;
  /** How many steps come before it, if it takes over from the `reducers` of a run under way. */
  readonly resumesAt?: number | undefined;
}

function placeSteps(steps: readonly Fragment[], list: string): Place[] {
  return steps.map((fragment, i) => ({
    fragment,
    stage: `${list}${'.previous'.repeat(steps.length - 1 - i)}.last`,
  }));
}

/** Whether a reduction can be written out inside the fragment of the drain that holds it. */
export function canStandInside({ steps, drain, cleanup }: Sink): boolean {
  return !cleanup && steps.length < MAX_SPAN && !needsDriver(drain) && !steps.some(needsDriver);
}

export function needsDriver({ fragment }: Stage): boolean {
  return !fragment?.needs.isLinear;
}

function placeDrain(drain: Drain, stage: string): Place {
  const parts = drain.parts?.map((part, i) => {
    const fragments = part.steps.toArray().map((step) => step.fragment as Fragment);
    const path = `${stage}.parts[${i}]`;
    return [...placeSteps(fragments, `${path}.steps`), placeDrain(part.drain, `${path}.drain`)];
  });
  return { fragment: drain.fragment as Fragment, stage, parts };
}

export function placesOf({ source, steps, drain, resumesAt }: Span): Place[] {
  const isResumed = resumesAt !== undefined;
  const places = placeSteps(steps, 'steps');
  if (drain) places.push(placeDrain(drain, 'drain'));
  return [
    ...(source
      ? [{ fragment: source, stage: 'source', reducer: isResumed ? 'reader' : undefined }]
      : []),
    ...places.map((place, i) =>
      isResumed ? { ...place, reducer: `reducers[${resumesAt + i}]` } : place,
    ),
  ];
}

/** The steps of a shape, if they all have fragments that `fit`. */
export function fragmentsOf(
  shape: Shape,
  fit: (fragment: Fragment) => boolean,
): Fragment[] | undefined {
  const fragments: Fragment[] = [];
  for (let { token, parent } = shape; parent; { token, parent } = parent) {
    if (token?.id === OPAQUE.id || !fit(token as Fragment)) return undefined;
    fragments.unshift(token as Fragment);
  }
  return fragments.length < MAX_SPAN ? fragments : undefined;
}
