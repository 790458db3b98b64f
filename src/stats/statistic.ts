// What the statistics are made with.
import { reducer, sinkBy } from '../drains/sink.js';
import { checkChoice, checkOptions } from '../engine/arguments.js';
import type { Drain } from '../engine/protocol.js';
import { isNumber } from '../engine/values.js';
import { Reduction } from '../fluent/reduction.js';

export interface PopulationOptions {
  /** Divide by n, rather than by n − 1 as for a sample. */
  population?: boolean;
}

/** What to take from the count before dividing by it. */
export function correctionOf(method: string, options: unknown): number {
  const { population = false } = checkOptions(method, options);
  return checkChoice(method, population, [true, false]) ? 0 : 1;
}

export interface Statistic<State> extends Omit<Drain<State>, 'open'> {
  add(state: State, x: number): void;
}

/** A reduction of numbers, or of what `by` makes of the elements. Missing values are skipped. */
export function statistic<State>(by: unknown, definition: Statistic<State>): never {
  const { name, add } = definition;
  const step = (state: State, x: unknown): State => {
    if (isNumber(name, x)) add(state, x);
    return state;
  };
  // The engine has no element types. `never` fits whatever type the caller promises.
  return new Reduction(sinkBy(by, { ...definition, open: () => reducer(step) })) as never;
}
