// How far one variable spreads.
import { addTo, addTotal, type Compensated, totalOf } from '../base/compensated.js';
import { isObject } from '../base/values.js';
import { NumericDrain } from '../drains/numeric.js';
import type { Reduction } from '../fluent/reduction.js';
import type { Callback, Numeric } from '../typing/signatures.js';
import { addMoment, average, type Moments, mergeMoments, noMoments } from './moments.js';
import { correctionOf, type PopulationOptions, statistic } from './statistic.js';

const root = (n: number | undefined): number | undefined => (n === undefined ? n : Math.sqrt(n));

function dispersion(name: string, by: unknown, options: unknown, scale = (n?: number) => n): never {
  if (isObject(by) && options === undefined) return dispersion(name, undefined, by, scale);
  return statistic(by, new Variance(name, correctionOf(name, options), scale));
}

class Variance extends NumericDrain<Moments> {
  constructor(
    name: string,
    readonly correction: number,
    readonly scale: typeof root,
  ) {
    super(name);
  }

  init(): Moments {
    return noMoments();
  }

  add(moments: Moments, x: number): void {
    addMoment(moments, x);
  }

  override combine(left: Moments, right: Moments): Moments {
    return mergeMoments(left, right);
  }

  override finish({ squares, count }: Moments): number | undefined {
    return this.scale(average(squares, count, this.correction));
  }
}

/**
 * Computes the variance of a sample, or of a population. Too few values give `undefined`.
 * @example
 * variance().from([1e9 + 1, 1e9 + 2, 1e9 + 3]); // => 1
 */
export function variance(options?: PopulationOptions): Reduction<Numeric, number | undefined>;
export function variance<T = Numeric>(
  by: Callback<T, Numeric> | undefined,
  options?: PopulationOptions,
): Reduction<T, number | undefined>;
export function variance(by?: unknown, options?: unknown): unknown {
  return dispersion('variance', by, options);
}

/**
 * Computes the square root of the variance.
 * @example
 * standardDeviation({ population: true }).from([1, 5]); // => 2
 */
export function standardDeviation(
  options?: PopulationOptions,
): Reduction<Numeric, number | undefined>;
export function standardDeviation<T = Numeric>(
  by: Callback<T, Numeric> | undefined,
  options?: PopulationOptions,
): Reduction<T, number | undefined>;
export function standardDeviation(by?: unknown, options?: unknown): unknown {
  return dispersion('standardDeviation', by, options, root);
}

/** It is empty while `min` is above `max`. */
interface Bounds {
  min: number;
  max: number;
}

function widen(bounds: Bounds, min: number, max = min): Bounds {
  bounds.min = Math.min(bounds.min, min);
  bounds.max = Math.max(bounds.max, max);
  return bounds;
}

const noBounds = (): Bounds => ({ min: Infinity, max: -Infinity });
const ends = ({ min, max }: Bounds): [number, number] | undefined =>
  min > max ? undefined : [min, max];

/**
 * Finds the least and the greatest value.
 * @example
 * extent().from([2, 9, 1]); // => [1, 9]
 */
export function extent<T = Numeric>(
  by?: Callback<T, Numeric>,
): Reduction<T, [min: number, max: number] | undefined> {
  return statistic(by, new Extent('extent'));
}

class Extent extends NumericDrain<Bounds> {
  init(): Bounds {
    return noBounds();
  }

  add(bounds: Bounds, x: number): void {
    widen(bounds, x);
  }

  override combine(left: Bounds, right: Bounds): Bounds {
    return widen(left, right.min, right.max);
  }

  override finish(bounds: Bounds): unknown {
    return ends(bounds);
  }
}

/** What `summary` returns. */
export interface Summary {
  /** How many values there are, less the missing ones. */
  count: number;
  sum: number;
  mean: number | undefined;
  variance: number | undefined;
  standardDeviation: number | undefined;
  min: number | undefined;
  max: number | undefined;
}

/**
 * Computes the count, sum, mean, variance, standard deviation, minimum and maximum of a sample, in
 * constant memory.
 * @example
 * summary().from([1, 2, 3]); // => { count: 3, sum: 6, mean: 2, variance: 1, standardDeviation: 1, min: 1, max: 3 }
 */
export function summary<T = Numeric>(by?: Callback<T, Numeric>): Reduction<T, Summary> {
  return statistic(by, new Summarize('summary'));
}

interface Totals {
  moments: Moments;
  total: Compensated;
  bounds: Bounds;
}

class Summarize extends NumericDrain<Totals> {
  init(): Totals {
    return { moments: noMoments(), total: { sum: 0, lost: 0 }, bounds: noBounds() };
  }

  add({ moments, total, bounds }: Totals, x: number): void {
    addMoment(moments, x);
    addTo(total, x);
    widen(bounds, x);
  }

  override combine(left: Totals, right: Totals): Totals {
    addTotal(left.total, right.total);
    widen(left.bounds, right.bounds.min, right.bounds.max);
    return { ...left, moments: mergeMoments(left.moments, right.moments) };
  }

  override finish({ moments: { count, squares }, total, bounds }: Totals): Summary {
    const sum = totalOf(total);
    const variance = average(squares, count, 1);
    const [min, max] = ends(bounds) ?? [];
    const mean = average(sum, count, 0);
    return { count, sum, mean, variance, standardDeviation: root(variance), min, max };
  }
}
