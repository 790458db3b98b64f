import { checkFunction } from '../base/arguments.js';
import { rangeError } from '../base/errors.js';
import { type Fn, holds } from '../base/values.js';
import { after, type Soon } from '../engine/later.js';
import type { View } from '../engine/protocol.js';
import { SKIPS, STOPS } from '../engine/traits.js';
import { search } from '../engine/view.js';
import { joinSearches, type Search, stepSearch } from './find-index.js';
import { IndexedDrain } from './simple.js';

/** The index from which a test holds, or else the count. The test must never fail after it has held. */
export class Bisect extends IndexedDrain<Search> {
  readonly name = 'bisect';
  override readonly traits = STOPS | SKIPS;
  override readonly callback: Fn;

  constructor(predicate: unknown) {
    super();
    this.callback = checkFunction(this.name, predicate);
  }

  init(): Search {
    return { passed: 0, found: false };
  }

  step(state: Search, value: unknown, index: unknown): unknown {
    const { callback } = this;
    return stepSearch(this.name, state, callback(value, index));
  }

  /** It looks twice as far each time, until it is past the place. A size is only its first guess. */
  override seek(input: View): Soon<Search> {
    const { name, callback } = this;
    const test = (value: unknown, index: number): boolean => holds(name, callback(value, index));
    const beyond = (low: number, high: number): Soon<number> =>
      after(search(input, test, high, high + 1), (index) => {
        if (index === high) return search(input, test, low, high);
        if (index > Number.MAX_SAFE_INTEGER)
          throw rangeError(
            'ENDLESS_SOURCE',
            name,
            'the predicate holds for none of the first 2 ** 53 elements.',
          );
        return beyond(index, Math.min(2 * index, Number.MAX_SAFE_INTEGER));
      });
    const found = after(input.size?.() ?? 0, (size) =>
      beyond(0, Number.isSafeInteger(size) ? size : 0),
    );
    return after(found, (passed) => ({ passed, found: true }));
  }

  override combine(left: Search, right: Search): Search {
    return joinSearches(left, right);
  }

  override finish({ passed }: Search): number {
    return passed;
  }
}
