// The views that find their elements from the size of another.

import { after } from './later.js';
import { DONE, type View } from './protocol.js';
import { derived, exactly, freeSize, GONE, isEndless, resized, search, within } from './view.js';

/**
 * Up to `most` elements from the end of a view: backwards if `direction` is -1. A count may be out
 * of date. If the first read shows that, the true end is searched for. A row that goes later is `GONE`.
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
  let isConfirmed = false;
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
    if (isConfirmed) return after(answer, orGone);
    isConfirmed = true;
    return after(answer, (value) =>
      value !== DONE
        ? value
        : after(
            search(input, () => false, 0, position),
            atAfter,
          ),
    );
  };
  const size = resized(input, (n) => Math.min(n, most));
  const skipped = freeSize(input) - (direction > 0 ? most : 0);
  return derived(input, at, size, skipped, input.basis === 'fixed' ? 'fixed' : 'early');
}

function orGone(answer: unknown): unknown {
  return typeof answer === 'symbol' && answer === DONE ? GONE : answer;
}
