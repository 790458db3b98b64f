import { checkChoice } from '../base/arguments.js';
import { identity, isObject } from '../base/values.js';
import type { View } from '../engine/protocol.js';
import type { CallingStep, Step } from '../engine/stage.js';
import { mapped } from '../engine/view.js';
import { MapStep } from './map.js';
import { MapSettled } from './map-settled.js';

/** A `map` whose function has no side effect, so it is called only for the elements that are read. */
class PureMap extends MapStep {
  override seek(input: View): View {
    const { callback } = this;
    return mapped(input, (value, index) => callback(value, index), Infinity);
  }
}

/** The step for `map` and its options. Those other than `pure` are an async run's. */
export function mapWith(fn: unknown, name: string, options: unknown): CallingStep {
  if (!isObject(options)) return new MapStep(fn, name);
  const { pure = false } = options;
  return checkChoice(name, pure, [true, false]) ? new PureMap(fn, name) : new MapStep(fn, name);
}

export function isMap(step: Step): boolean {
  return step instanceof MapStep && !(step instanceof MapSettled);
}

export function isOnlyPure(options: unknown): boolean {
  return isObject(options) && Object.keys(options).join() === 'pure';
}

/** Hands on each element, for a run that awaits it. */
export const AS_IT_IS: CallingStep = new PureMap(identity, 'await', 'hidden');
