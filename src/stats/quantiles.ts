// Exact quantiles, with linear interpolation between neighbours, as in R's default.

import { checkNumber } from '../base/arguments.js';
import { badArgument } from '../base/errors.js';
import { NumericDrain } from '../drains/numeric.js';
import { append } from '../drains/simple.js';
import { BUFFERS } from '../engine/traits.js';
import type { Reduction } from '../fluent/reduction.js';
import type { Callback, Numeric } from '../typing/signatures.js';
import { statistic } from './statistic.js';

/** The values must be sorted, with any NaN last. */
export function quantileOf(sorted: ArrayLike<number>, p: number): number {
  if (Number.isNaN(sorted[sorted.length - 1])) return NaN;
  const position = (sorted.length - 1) * p;
  const low = sorted[Math.floor(position)] as number;
  const high = sorted[Math.ceil(position)] as number;
  const share = position % 1;
  if (low === high) return low;
  return Number.isFinite(high - low)
    ? low + (high - low) * share
    : low * (1 - share) + high * share;
}

class Quantiles extends NumericDrain<number[]> {
  override readonly traits = BUFFERS;

  constructor(
    name: string,
    readonly answer: (sorted: Float64Array) => unknown,
  ) {
    super(name);
  }

  init(): number[] {
    return [];
  }

  add(values: number[], x: number): void {
    values.push(x);
  }

  override combine(left: number[], right: number[]): number[] {
    return append(left, right);
  }

  override finish(values: number[]): unknown {
    return values.length > 0 ? this.answer(new Float64Array(values).sort()) : undefined;
  }
}

/**
 * Finds the middle value, or the mean of the middle two. Memory: all the values.
 * @example
 * median().from([9, 1, 2, 4]); // => 3
 */
export function median<T = Numeric>(by?: Callback<T, Numeric>): Reduction<T, number | undefined> {
  return statistic(by, new Quantiles('median', (sorted) => quantileOf(sorted, 0.5)));
}

/**
 * Finds the exact quantile for each probability. Memory: all the values.
 * @example
 * quantiles([0, 0.25, 1]).from([10, 20, 30]); // => [10, 15, 30]
 */
export function quantiles<T = Numeric>(
  ps: readonly number[],
  by?: Callback<T, Numeric>,
): Reduction<T, number[] | undefined> {
  if (!Array.isArray(ps)) throw badArgument('quantiles', 'an array of probabilities', ps);
  const checked = ps.map((p) =>
    checkNumber('quantiles', p, 'probabilities from 0 to 1', (n) => n >= 0 && n <= 1),
  );
  return statistic(
    by,
    new Quantiles('quantiles', (sorted) => checked.map((p) => quantileOf(sorted, p))),
  );
}
