// Statistics that follow a series. Missing values are skipped.

import { checkNumber, checkSize } from '../base/arguments.js';
import { addTo, totalOf } from '../base/compensated.js';
import { Queue } from '../base/queue.js';
import { countUpTo } from '../base/search.js';
import { isNumber } from '../base/values.js';
import { Link } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { NO_STEPS, Step } from '../engine/stage.js';
import { BUFFERS } from '../engine/traits.js';
import { Transducer } from '../fluent/transducer.js';
import type { Numeric } from '../typing/signatures.js';
import { quantileOf } from './quantiles.js';

/** A statistic of the series so far. */
class Moving extends Step {
  constructor(
    readonly name: string,
    override readonly traits: number,
    readonly Follower: new (next: Reducer, stage: Moving) => Following,
    readonly parameter: number,
  ) {
    super();
  }

  override shown(): unknown[] {
    return [this.parameter];
  }

  build(next: Reducer): Reducer {
    return new this.Follower(next, this);
  }
}

abstract class Following extends Link {
  constructor(
    next: Reducer,
    protected readonly stage: Moving,
  ) {
    super(next);
  }

  /** The statistic after one more value, if there is one yet. */
  protected abstract advance(x: number): number | undefined;

  override step(acc: unknown, x: unknown): unknown {
    const result = isNumber(this.stage.name, x) ? this.advance(x) : undefined;
    return result === undefined ? acc : this.next.step(acc, result);
  }
}

/**
 * Nothing is ever subtracted. The series is cut in blocks of the window's size, and a window is the
 * end of one block, whose sums from each place on are worked out once, and the start of the next.
 */
class Averaging extends Following {
  private tails: number[] = [];
  private block: number[] = [];
  private head = { sum: 0, lost: 0 };

  protected advance(x: number): number | undefined {
    const size = this.stage.parameter;
    const { block } = this;
    addTo(this.head, x);
    if (block.push(x) === size) {
      const tail = { sum: 0, lost: 0 };
      for (let i = size - 1; i >= 0; i--) {
        addTo(tail, block[i] as number);
        block[i] = totalOf(tail);
      }
      [this.tails, this.block, this.head] = [block, [], { sum: 0, lost: 0 }];
    }
    const tail = this.tails[this.block.length];
    return tail === undefined ? tail : (tail + totalOf(this.head)) / size;
  }
}

class FindingMedians extends Following {
  private readonly window = new Queue<number>();
  /** The window, less its NaNs. */
  private readonly sorted: number[] = [];

  protected advance(x: number): number | undefined {
    const size = this.stage.parameter;
    const { window, sorted } = this;
    window.push(x);
    if (!Number.isNaN(x)) sorted.splice(countUpTo(sorted, x), 0, x);
    if (window.size < size) return undefined;
    const median = sorted.length < size ? NaN : quantileOf(sorted, 0.5);
    const oldest = window.shift();
    if (!Number.isNaN(oldest)) sorted.splice(countUpTo(sorted, oldest) - 1, 1);
    return median;
  }
}

class Smoothing extends Following {
  private level: number | undefined = undefined;

  protected advance(x: number): number {
    const alpha = this.stage.parameter;
    const { level } = this;
    this.level =
      level === undefined || alpha === 1 || level === x ? x : alpha * x + (1 - alpha) * level;
    return this.level;
  }
}

const alone = (step: Step): Transducer<Numeric, number> => new Transducer(NO_STEPS.append(step));

/**
 * Yields the mean of each full window of `n` values. Memory: the window.
 * @example
 * movingAverage(2).from([1e100, 1, 3]).last(); // => 2
 */
export function movingAverage(n: number): Transducer<Numeric, number> {
  return alone(new Moving('movingAverage', BUFFERS, Averaging, checkSize('movingAverage', n)));
}

/**
 * Yields the median of each full window of `n` values. Memory: the window.
 * @example
 * movingMedian(3).from([1, 9, 2, 3]).toArray(); // => [2, 3]
 */
export function movingMedian(n: number): Transducer<Numeric, number> {
  return alone(new Moving('movingMedian', BUFFERS, FindingMedians, checkSize('movingMedian', n)));
}

/**
 * Yields a running average in which each new value has the weight `alpha`. It starts at the first
 * value.
 * @example
 * exponentialAverage(0.5).from([4, 8, 0]).toArray(); // => [4, 6, 3]
 */
export function exponentialAverage(alpha: number): Transducer<Numeric, number> {
  checkNumber(
    'exponentialAverage',
    alpha,
    'a weight above 0 and at most 1',
    (a) => a > 0 && a <= 1,
  );
  return alone(new Moving('exponentialAverage', 0, Smoothing, alpha));
}
