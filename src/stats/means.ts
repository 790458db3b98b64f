// Means that are the ordinary mean on another scale.

import { type Counted, Mean } from '../drains/mean.js';
import type { Reduction } from '../fluent/reduction.js';
import type { Callback, Numeric } from '../typing/signatures.js';
import { statistic } from './statistic.js';

type Scale = (x: number) => number;

class ScaledMean extends Mean {
  constructor(
    name: string,
    readonly there: Scale,
    readonly back: Scale,
  ) {
    super(name);
  }

  override add(state: Counted, x: number): void {
    super.add(state, this.there(x));
  }

  override finish(state: Counted): number | undefined {
    const mean = super.finish(state);
    return mean === undefined ? mean : this.back(mean);
  }
}

/**
 * Computes the nth root of the product. It sums logarithms, so a product too large for a double
 * does no harm. A negative value gives `NaN`.
 * @example
 * geometricMean().from([2, 8]); // => 4
 */
export function geometricMean<T = Numeric>(
  by?: Callback<T, Numeric>,
): Reduction<T, number | undefined> {
  return statistic(by, new ScaledMean('geometricMean', Math.log2, (x) => 2 ** x));
}

/**
 * Computes the reciprocal of the mean of the reciprocals. A zero gives 0.
 * @example
 * harmonicMean().from([1, 4, 4]); // => 2
 */
export function harmonicMean<T = Numeric>(
  by?: Callback<T, Numeric>,
): Reduction<T, number | undefined> {
  const reciprocal: Scale = (x) => (x === 0 ? Infinity : 1 / x);
  return statistic(by, new ScaledMean('harmonicMean', reciprocal, reciprocal));
}
