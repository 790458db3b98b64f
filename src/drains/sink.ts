// What the drains are made with.

import { identity } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Drain, Reducer, Sink } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { NO_STEPS } from '../engine/steps.js';
import { FOREIGN, has, STOPS } from '../engine/traits.js';
import { MapStep } from '../steps/map.js';

export function sink<State>(drain: Drain<State>, leading?: Step): Sink {
  return {
    steps: leading ? NO_STEPS.append(leading) : NO_STEPS,
    drain: drain as Drain,
    cleanup: undefined,
  };
}

/** A drain that takes what `by` makes of each element, if there is a `by`. */
export function sinkBy<State>(by: unknown, drain: Drain<State>): Sink {
  return sink(drain, by === undefined ? by : new MapStep(by, drain.name, 'leading'));
}

/** The reducing function of a drain whose accumulator is its state. */
export function reducer<State>(
  step: (state: State, value: unknown) => unknown,
  state?: object,
): Reducer {
  return { step: step as Reducer['step'], complete: identity, state };
}

/** A drain that keeps nothing but its accumulator. */
export interface Simple<State> extends Drain<State> {
  step(state: State, value: unknown): unknown;
}

const [FOLDING, STOPPING] = [false, true].map((stops) =>
  fragment<Simple<unknown>>({
    name: 'drain',
    step: (code) => `${code.acc} = ${code.value('step')}(${code.acc}, ${code.element});
      ${stops ? code.stopIfReduced() : ''}`,
  }),
);

/** Its `step` may return `reduced` only if it has the trait `STOPS` or `FOREIGN`. */
export function simple<State, More = unknown>(
  definition: Omit<Simple<State>, 'open'> & More,
): Simple<State> & More {
  const shared = reducer(definition.step);
  const own = has(definition, STOPS | FOREIGN) ? STOPPING : FOLDING;
  return { fragment: own, ...definition, open: () => shared };
}

export function append<T>(left: T[], right: Iterable<T>): T[] {
  for (const item of right) left.push(item);
  return left;
}
