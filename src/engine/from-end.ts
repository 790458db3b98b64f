// The views that find their elements from the size of another.

import { after } from './later.js';
import { DONE, type View } from './protocol.js';
import {
  derived,
  endBelow,
  exactly,
  freeSize,
  isEndless,
  isPresent,
  resized,
  within,
} from './view.js';

/**
 * Up to `most` elements from the end of a view: backwards if `direction` is -1. A count may be out
 * of date. If a read shows that, the true end is searched for, and the reading goes on from there.
 */
export function fromEnd(
  method: string,
  input: View,
  direction: 1 | -1,
  most = Infinity,
): View | undefined {
  const { size: count } = input;
  if (!count || isEndless(input)) return undefined;
  let total: number | undefined;
  /** The elements before this index have been passed, and keep their places. */
  let passed = 0;
  const at: View['at'] = (index, wanted, stride) => {
    const atAfter = (size: number): unknown => {
      total = size;
      return at(index, wanted, stride);
    };
    if (total === undefined) return after(count(), (n) => atAfter(exactly(method, n)));
    const length = Math.min(total, most);
    if (index >= length) return DONE;
    const position = direction > 0 ? total - length + index : total - 1 - index;
    const answer = input.at(position, within(length, index, wanted, stride), direction * stride);
    return after(answer, (value) => {
      if (isPresent(value)) {
        passed = Math.max(passed, index + 1);
        return value;
      }
      const hasMore = direction < 0 ? index >= passed : passed === 0;
      return hasMore ? after(endBelow(input, position), (end) => atAfter(end + passed)) : DONE;
    });
  };
  const size = resized(input, (n) => Math.min(n, most));
  const skipped = freeSize(input) - (direction > 0 ? most : 0);
  return derived(input, at, size, skipped, input.basis === 'fixed' ? 'fixed' : 'early');
}
