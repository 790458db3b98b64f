// The shortcut of seeking: the first steps of a flow become a view of its source.

import { isStackOverflow } from '../base/depth.js';
import { Visit } from '../engine/later.js';
import type { Producer, View } from '../engine/protocol.js';
import type { Drain, Step, StepList } from '../engine/stage.js';
import { listOf } from '../engine/steps.js';
import { has, SKIPS, STARTS } from '../engine/traits.js';
import { copyOf, freeSize } from '../engine/view.js';
import { Deferred } from '../sources/deferred.js';
import { Indexed } from '../sources/indexed.js';
import { Viewed } from '../sources/viewed.js';

/** A view is slower to read than a source's own loop, so it must save at least this many reads. */
const WORTH = 64;

/** A run that lies deeper than this looks only so much deeper for a view. */
const NEAR = 16;

/** How many more flows inside each other the search that is under way may look into. */
let room = Infinity;

/** The view after each of the first steps that can seek. The first is the source's own. */
export function viewsAlong(
  source: Producer,
  steps: readonly Step[],
  visit: Visit,
  most = Infinity,
): View[] {
  const views: View[] = [];
  const before = room;
  if (before === 0) return views;
  room = Math.min(before - 1, most);
  try {
    for (let view = source.view?.(visit); view; view = steps[views.length - 1]?.seek?.(view, visit))
      views.push(view);
  } catch (error) {
    // Sources that are nested this deep are left to the plain run, which knows its limits.
    if (!isStackOverflow(error)) throw error;
  } finally {
    room = before;
  }
  return views;
}

export function canSeekIn(drain: Drain, view: View): boolean {
  if (!drain.seek || (drain.needsEnd && !view.size)) return false;
  return has(drain, SKIPS) || view.saves >= WORTH;
}

/** The view of the whole flow, if the drain can give its result from that. */
export function seekForDrain(source: Producer, steps: StepList, drain: Drain): View | undefined {
  if (!drain.seek || !source.view || steps.some(cannotSeek)) return undefined;
  const view = viewsAlong(source, steps.toArray(), new Visit())[steps.length];
  return view && canSeekIn(drain, view) && !isShort(view) ? view : undefined;
}

/** Reading all of it costs less than a view saves, and finds the elements that a step refuses. */
function isShort(view: View): boolean {
  return view.cost < Infinity && view.saves + freeSize(view) * view.cost < WORTH;
}

export function cannotSeek(step: Step): boolean {
  return step.seek === undefined;
}

/**
 * How many of the first steps stay exact as a view, whatever code of the user's runs after them. An
 * async run takes no view of an array, which may hold promises.
 */
export function countExact(
  views: readonly View[],
  steps: readonly Step[],
  isAsync: boolean,
): number {
  // A step that starts early lets the user's code run, and change an array, before it is copied.
  const lastStart = steps.findLastIndex((step) => has(step, STARTS));
  return views.findLastIndex(
    ({ basis }, i) =>
      basis === 'fixed' || (!isAsync && (basis === 'early' ? i > lastStart : basis === 'live')),
  );
}

/** Whether one of the first steps, which can all seek, passes over elements. */
export function skipsAtFront(steps: StepList): boolean {
  let skips = false;
  for (let list = steps; list.length > 0; list = list.previous)
    skips = !cannotSeek(list.last) && (skips || has(list.last, SKIPS));
  return skips;
}

/** How many elements some steps may read, if `wanted` of their own are. */
export function demandOf(steps: readonly Step[], wanted: number): number {
  return steps.reduceRight((count, step) => step.demand(count), wanted);
}

/** The same flow, with as many of its first steps as is exact and worthwhile made into its source. */
export function seekFront(
  source: Producer,
  list: StepList,
  wanted: number,
  depth = 0,
  isAsync = false,
): [Producer, StepList] {
  const steps = list.toArray();
  const visit = new Visit();
  // If each of many nested runs looked all the way down, together they would take quadratic time.
  const views = viewsAlong(source, steps, visit, depth < NEAR ? Infinity : NEAR);
  const count = countExact(views, steps, isAsync);
  const view = views[count];
  if (!view || (view.saves < WORTH && !view.isPaged)) return [source, list];
  const rest = steps.slice(count);
  const viewed =
    view.basis === 'early'
      ? new Deferred(view, copied)
      : new Viewed(view, visit, demandOf(rest, wanted));
  return [viewed, listOf(rest)];
}

const copied = (view: View): Producer => new Indexed(copyOf(view));
