// Statistics that follow a series. Missing values are skipped.

import { checkNumber, checkSize } from '../base/arguments.js';
import { addTo, totalOf } from '../base/compensated.js';
import { Queue } from '../base/queue.js';
import { countUpTo } from '../base/search.js';
import { isNumber } from '../base/values.js';
import type { Stage, Step } from '../engine/stage.js';
import { NO_STEPS, stepping } from '../engine/steps.js';
import { BUFFERS } from '../engine/traits.js';
import { Transducer } from '../fluent/transducer.js';
import type { Numeric } from '../typing/signatures.js';
import { quantileOf } from './quantiles.js';

/** `begin` makes the state of one run: a function from each value to the statistic, if it has one yet. */
function following(
  stage: Stage,
  begin: () => (x: number) => number | undefined,
): Transducer<Numeric, number> {
  const build: Step['build'] = (next) => {
    const advance = begin();
    return stepping(next, (acc, x) => {
      const result = isNumber(stage.name, x) ? advance(x) : undefined;
      return result === undefined ? acc : next.step(acc, result);
    });
  };
  return new Transducer(NO_STEPS.append({ ...stage, build }));
}

/**
 * Yields the mean of each full window of `n` values. Memory: the window.
 * @example
 * movingAverage(2).from([1e100, 1, 3]).last(); // => 2
 */
export function movingAverage(n: number): Transducer<Numeric, number> {
  const size = checkSize('movingAverage', n);
  // Nothing is ever subtracted. The series is cut in blocks of `size`, and a window is the end of
  // one block, whose sums from each place on are worked out once, and the start of the next.
  return following({ name: 'movingAverage', args: [n], traits: BUFFERS }, () => {
    let tails: number[] = [];
    let block: number[] = [];
    let head = { sum: 0, lost: 0 };
    return (x) => {
      addTo(head, x);
      if (block.push(x) === size) {
        const tail = { sum: 0, lost: 0 };
        for (let i = size - 1; i >= 0; i--) {
          addTo(tail, block[i] as number);
          block[i] = totalOf(tail);
        }
        [tails, block, head] = [block, [], { sum: 0, lost: 0 }];
      }
      const tail = tails[block.length];
      return tail === undefined ? tail : (tail + totalOf(head)) / size;
    };
  });
}

/**
 * Yields the median of each full window of `n` values. Memory: the window.
 * @example
 * movingMedian(3).from([1, 9, 2, 3]).toArray(); // => [2, 3]
 */
export function movingMedian(n: number): Transducer<Numeric, number> {
  const size = checkSize('movingMedian', n);
  return following({ name: 'movingMedian', args: [n], traits: BUFFERS }, () => {
    const window = new Queue<number>();
    /** The window, less its NaNs. */
    const sorted: number[] = [];
    return (x) => {
      window.push(x);
      if (!Number.isNaN(x)) sorted.splice(countUpTo(sorted, x), 0, x);
      if (window.size < size) return undefined;
      const median = sorted.length < size ? NaN : quantileOf(sorted, 0.5);
      const oldest = window.shift();
      if (!Number.isNaN(oldest)) sorted.splice(countUpTo(sorted, oldest) - 1, 1);
      return median;
    };
  });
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
  return following({ name: 'exponentialAverage', args: [alpha] }, () => {
    let level: number | undefined;
    return (x) => {
      level =
        level === undefined || alpha === 1 || level === x ? x : alpha * x + (1 - alpha) * level;
      return level;
    };
  });
}
