// Seeking in an async run. The views are those of a synchronous one, and may answer later.

import { Link } from '../engine/link.js';
import type { Producer, Reducer } from '../engine/protocol.js';
import { Step, type StepList } from '../engine/stage.js';
import { listOf } from '../engine/steps.js';
import { has, SKIPS, STARTS, STOPS } from '../engine/traits.js';
import { cannotSeek, demandOf, seekFront, skipsAtFront } from '../pipeline/seek.js';
import { Deferred } from '../sources/deferred.js';
import { Arrival } from './arrival.js';
import { isSignal } from './with-signal.js';

/** Passes all on, and tells a paged source how much of it the steps of an outer flow want. */
class Demand extends Step {
  readonly name = 'take';
  override readonly traits = STOPS;
  override readonly printing = 'hidden';

  constructor(readonly count: number) {
    super();
  }

  override demand(): number {
    return this.count;
  }

  build(next: Reducer): Reducer {
    return new Link(next);
  }
}

/** `after` makes a flow of a source, once that has been made, and of steps to follow it. */
type After = (source: Producer, steps: StepList) => Producer;

/** The same flow, with its first steps made into its source where that saves reads. */
export function seekAsync(
  source: Producer,
  list: StepList,
  depth: number,
  join: After,
): [Producer, StepList] {
  if (!source.isPaged && !list.has(SKIPS | STOPS)) return [source, list];
  // A signal holds for the whole run, wherever it stands.
  const all = list.toArray();
  const [signals, steps] = [all.filter(isSignal), all.filter((step) => !isSignal(step))];
  const flow = (front: Producer, ...rest: Step[][]): [Producer, StepList] => [
    front,
    listOf([signals, ...rest].flat()),
  ];

  const [first, ...others] = steps;
  if (first instanceof Arrival) {
    const [inside, rest] = handedIn(others);
    return inside.length > 0
      ? flow(source, [first.leadingTo((made) => join(made, inside))], rest)
      : [source, list];
  }
  if (source instanceof Deferred && !(source as Producer).view) {
    const [inside, rest] = handedIn(steps);
    return inside.length > 0
      ? flow(
          source.leadingTo((made) => join(made, inside)),
          rest,
        )
      : [source, list];
  }
  const unsignalled = listOf(steps);
  if (!source.isPaged && !skipsAtFront(unsignalled)) return [source, list];
  const [front, rest] = seekFront(source, unsignalled, Infinity, depth, true);
  return front === source ? [source, list] : flow(front, rest.toArray());
}

/**
 * For a source that is yet to be made: the steps to hand in to it, so that they can seek if it
 * can, and those that stay outside. None that is handed in runs a user's code when it is built.
 */
function handedIn(steps: readonly Step[]): [inside: StepList, rest: Step[]] {
  const end = steps.findIndex((step) => cannotSeek(step) || has(step, STARTS));
  const skipping = steps
    .slice(0, end < 0 ? undefined : end)
    .findLastIndex((step) => has(step, SKIPS));
  const rest = steps.slice(skipping + 1);
  const wanted = demandOf(rest, Infinity);
  const inside = listOf(steps.slice(0, skipping + 1));
  return [wanted < Infinity ? inside.append(new Demand(wanted)) : inside, rest];
}
