// An exact sum, kept as a few doubles that do not overlap (Shewchuk's expansions).

import { NumericDrain } from '../drains/numeric.js';
import type { Reduction } from '../fluent/reduction.js';
import type { Callback, Numeric } from '../typing/signatures.js';
import { statistic } from './statistic.js';

interface ExactSum {
  parts: number[];
  /** The sum of the values so large that `parts` might overflow, in units. */
  large: bigint;
  /** The sum of the infinities and NaNs. */
  special: number;
}

const LARGE = 2 ** 960;

/** A finite double as a whole number of the least one, 2 to the power −1074. */
function toUnits(x: number): bigint {
  let shift = 1074n;
  for (; !Number.isInteger(x); shift--) x *= 2;
  return BigInt(x) << shift;
}

function fromUnits(units: bigint): number {
  if (units < 0n) return -fromUnits(-units);
  const shift = BigInt(Math.max(0, units.toString(2).length - 64));
  const top = units >> shift;
  // The last bit stands for all that was cut off, so that there is only one rounding.
  return Number(top << shift === units ? top : top | 1n) * 2 ** (Number(shift) - 1074);
}

function add(state: ExactSum, value: number): void {
  if (!Number.isFinite(value)) state.special += value;
  else if (Math.abs(value) >= LARGE) state.large += toUnits(value);
  else {
    const { parts } = state;
    let carried = value;
    let kept = 0;
    for (const part of parts) {
      const sum = carried + part;
      const lost =
        Math.abs(carried) < Math.abs(part) ? carried - (sum - part) : part - (sum - carried);
      if (lost !== 0) parts[kept++] = lost;
      carried = sum;
    }
    parts[kept++] = carried;
    if (parts.length > kept) parts.length = kept;
  }
}

/**
 * Computes the exact sum, and rounds it once. The result is the same in any order and at any chunk
 * size.
 * @example
 * preciseSum().from([1e100, 0.1, -1e100]); // => 0.1
 */
export function preciseSum<T = Numeric>(by?: Callback<T, Numeric>): Reduction<T, number> {
  return statistic(by, new PreciseSum('preciseSum'));
}

class PreciseSum extends NumericDrain<ExactSum> {
  init(): ExactSum {
    return { parts: [], large: 0n, special: 0 };
  }

  add(state: ExactSum, x: number): void {
    add(state, x);
  }

  override combine(left: ExactSum, right: ExactSum): ExactSum {
    for (const part of [...right.parts, right.special]) add(left, part);
    return { ...left, large: left.large + right.large };
  }

  override finish({ parts, large, special }: ExactSum): number {
    if (special !== 0) return special;
    return fromUnits(parts.reduce((units, part) => units + toUnits(part), large));
  }
}
