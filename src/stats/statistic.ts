// What the statistics are made with.

import { checkChoice, checkOptions } from '../base/arguments.js';
import type { NumericDrain } from '../drains/numeric.js';
import { sinkBy } from '../drains/simple.js';
import { Reduction } from '../fluent/reduction.js';

/** Says whether the values are a sample or a whole population. */
export interface PopulationOptions {
  /** Divide by n, rather than by n − 1 as for a sample. */
  population?: boolean;
}

/** What to take from the count before dividing by it. */
export function correctionOf(method: string, options: unknown): number {
  const { population = false } = checkOptions(method, options, 'population');
  return checkChoice(method, population, [true, false]) ? 0 : 1;
}

/** A reduction of numbers, or of what `by` makes of the elements. Missing values are skipped. */
export function statistic<State>(by: unknown, drain: NumericDrain<State>): never {
  // The engine has no element types. `never` fits whatever type the caller promises.
  return new Reduction(sinkBy(by, drain)) as never;
}
