// Statistics of two variables. An element counts only if it has both.

import { checkFunction } from '../base/arguments.js';
import { type Fn, isNumber, wider } from '../base/values.js';
import { IndexedDrain } from '../drains/simple.js';
import { fragment } from '../engine/fragment.js';
import { Sink } from '../engine/stage.js';
import { Reduction } from '../fluent/reduction.js';
import type { Callback, Numeric } from '../typing/signatures.js';
import { addMoment, average, gap, type Moments, mergeMoments, noMoments } from './moments.js';
import { correctionOf, type PopulationOptions } from './statistic.js';

export interface Pair {
  x: Moments;
  y: Moments;
  /** The sum of the products of the distances from the means. */
  products: number;
}

const PAIRED = fragment<Paired>({
  name: 'paired',
  step: ({ acc, element, stage, value, index }) => `const index = ${index()};
    ${stage}.add(${acc}, ${value('xOf')}(${element}, index), ${value('yOf')}(${element}, index));`,
});

class Paired extends IndexedDrain<Pair> {
  override readonly fragment = PAIRED;
  override readonly callback: Fn;

  constructor(
    readonly name: string,
    readonly xOf: Fn,
    readonly yOf: Fn,
    override readonly finish: (pair: Pair) => unknown,
  ) {
    super();
    this.callback = wider(xOf, yOf);
  }

  override shown(): unknown[] {
    return [this.xOf, this.yOf];
  }

  init(): Pair {
    return { x: noMoments(), y: noMoments(), products: 0 };
  }

  step(pair: Pair, value: unknown, index: unknown): Pair {
    const { xOf, yOf } = this;
    this.add(pair, xOf(value, index), yOf(value, index));
    return pair;
  }

  add(pair: Pair, x: unknown, y: unknown): void {
    const hasY = isNumber(this.name, y);
    if (!isNumber(this.name, x) || !hasY) return;
    const dx = addMoment(pair.x, x);
    addMoment(pair.y, y);
    pair.products += dx * (y - pair.y.origin - pair.y.mean);
  }

  override combine(left: Pair, right: Pair): Pair {
    const [dx, weight] = gap(left.x, right.x);
    const [dy] = gap(left.y, right.y);
    const products = left.products + right.products + (weight > 0 ? dx * dy * weight : 0);
    return { x: mergeMoments(left.x, right.x), y: mergeMoments(left.y, right.y), products };
  }
}

export function paired(
  name: string,
  x: unknown,
  y: unknown,
  finish: (pair: Pair) => unknown,
): Sink {
  return new Sink(new Paired(name, checkFunction(name, x), checkFunction(name, y), finish));
}

export function covarianceOf(correction: number): (pair: Pair) => number | undefined {
  return ({ products, x }) => average(products, x.count, correction);
}

export function correlationOf({ x, y, products }: Pair): number | undefined {
  if (x.count < 2) return undefined;
  // Dividing by a sum of squares that has overflowed would give 0, which looks like an answer.
  if (x.squares === Infinity || y.squares === Infinity) return NaN;
  const square = x.squares * y.squares;
  // One root is more exact than two, but the product under it may be out of range.
  const scale =
    square > 1e-300 && square < Infinity
      ? Math.sqrt(square)
      : Math.sqrt(x.squares) * Math.sqrt(y.squares);
  return scale === 0 ? undefined : Math.max(-1, Math.min(1, products / scale));
}

/**
 * Computes the covariance of a sample, or of a population.
 * @example
 * Eduction.of(1, 2, 3).into(covariance((n) => n, (n) => n * 2)); // => 2
 */
export function covariance<T>(
  x: Callback<T, Numeric>,
  y: Callback<T, Numeric>,
  options?: PopulationOptions,
): Reduction<T, number | undefined> {
  return new Reduction(
    paired('covariance', x, y, covarianceOf(correctionOf('covariance', options))),
  );
}

/**
 * Computes Pearson's correlation. It is `undefined` if either variable is constant.
 * @example
 * Eduction.of(1, 2, 3).into(correlation((n) => n, (n) => -n)); // => -1
 */
export function correlation<T>(
  x: Callback<T, Numeric>,
  y: Callback<T, Numeric>,
): Reduction<T, number | undefined> {
  return new Reduction(paired('correlation', x, y, correlationOf));
}

/** What `linearRegression` returns. */
export interface Regression {
  slope: number;
  intercept: number;
  /** The share of the variance of y that the line explains. It is 1 if y is constant. */
  r2: number;
  count: number;
}

function regressionOf(pair: Pair): Regression | undefined {
  const { x, y, products } = pair;
  if (x.count < 2 || x.squares === 0) return undefined;
  const slope = x.squares === Infinity ? NaN : products / x.squares;
  const intercept = y.origin - slope * x.origin + (y.mean - slope * x.mean);
  return { slope, intercept, r2: (correlationOf(pair) ?? 1) ** 2, count: x.count };
}

/**
 * Fits a line by least squares. It gives `undefined` if x is constant.
 * @example
 * Eduction.of(1, 2, 3).into(linearRegression((n) => n, (n) => 2 * n + 1)); // => { slope: 2, intercept: 1, r2: 1, count: 3 }
 */
export function linearRegression<T>(
  x: Callback<T, Numeric>,
  y: Callback<T, Numeric>,
): Reduction<T, Regression | undefined> {
  return new Reduction(paired('linearRegression', x, y, regressionOf));
}
