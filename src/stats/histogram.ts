import { checkNumber } from '../base/arguments.js';
import { badArgument } from '../base/errors.js';
import { countUpTo } from '../base/search.js';
import { NumericDrain } from '../drains/numeric.js';
import type { Reduction } from '../fluent/reduction.js';
import type { Callback, Numeric } from '../typing/signatures.js';
import { statistic } from './statistic.js';

/** What `histogram` returns. */
export interface Histogram {
  /** One count for each two neighbouring edges. */
  counts: number[];
  below: number;
  above: number;
  nan: number;
}

/**
 * Counts the values in each bin `[low, high)`. The last bin includes its upper edge.
 * @example
 * histogram([0, 10, 20]).from([0, 10, 20, 21]); // => { counts: [1, 2], below: 0, above: 1, nan: 0 }
 */
export function histogram<T = Numeric>(
  edges: readonly number[],
  by?: Callback<T, Numeric>,
): Reduction<T, Histogram> {
  if (!Array.isArray(edges) || edges.length < 2)
    throw badArgument('histogram', 'two or more edges', edges);
  const limits = edges.map((edge, i) =>
    checkNumber(
      'histogram',
      edge,
      'edges that increase',
      (n) => i === 0 || n > (edges[i - 1] as number),
    ),
  );
  return statistic(by, new Bins(limits));
}

/** The slots of its state are: below, each bin, above, NaN. */
class Bins extends NumericDrain<number[]> {
  constructor(readonly edges: readonly number[]) {
    super('histogram');
  }

  init(): number[] {
    return new Array(this.edges.length + 2).fill(0);
  }

  add(slots: number[], x: number): void {
    const { edges } = this;
    const top = edges.length - 1;
    (slots[Number.isNaN(x) ? top + 2 : x === edges[top] ? top : countUpTo(edges, x)] as number)++;
  }

  override combine(left: number[], right: number[]): number[] {
    return left.map((count, i) => count + (right[i] as number));
  }

  override finish(slots: number[]): unknown {
    return { counts: slots.slice(1, -2), below: slots[0], above: slots.at(-2), nan: slots.at(-1) };
  }
}
