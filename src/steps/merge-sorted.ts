import { optionalKey } from '../base/arguments.js';
import { describe } from '../base/describe.js';
import { rangeError } from '../base/errors.js';
import { naturalOrder } from '../base/order.js';
import type { Ranked } from '../base/ranking.js';
import type { Fn } from '../base/values.js';
import { DONE, isElement, type Producer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { ENDLESS, when } from '../engine/traits.js';
import { consulting } from './side-sources.js';

// Two sorted sources as one. Of equal elements, those of the input come first.

export function mergeSorted(other: Producer, by: unknown): Step {
  const callback = optionalKey('mergeSorted', by);
  const compare = naturalOrder('mergeSorted', 1);

  /** Gives the key of each element of one side, and refuses one that is out of order. */
  const keysOf = (side: string): Fn => {
    let prior: unknown;
    let index = 0;
    return (value) => {
      const key = callback ? callback(value, index) : value;
      if (index > 0 && compare(prior, key) > 0) {
        const text = `${side} is not sorted: ${describe(key)} at index ${index} comes after ${describe(prior)}. Sort it first.`;
        throw rangeError('BAD_ELEMENT', 'mergeSorted', text);
      }
      index++;
      prior = key;
      return key;
    };
  };

  const stage = { name: 'mergeSorted', callback, traits: when(other.endless, ENDLESS) };
  return consulting(stage, [other], (read) => {
    const [keyOf, otherKeyOf] = [keysOf('the input'), keysOf('the other source')];
    /** The other's next element, once it has been read. */
    let head: Ranked | undefined;

    /** Takes the other's next element, unless it belongs after `bound`. */
    const takeBefore = (bound?: Ranked): unknown => {
      if (!head) {
        const value = read(0);
        if (!isElement(value)) return value;
        head = { key: otherKeyOf(value), value };
      }
      if (bound && compare(head.key, bound.key) >= 0) return DONE;
      const { value } = head;
      head = undefined;
      return value;
    };

    return {
      answer(value) {
        let own: Ranked | undefined = { key: keyOf(value), value };
        return () => {
          if (!own) return DONE;
          const earlier = takeBefore(own);
          if (earlier !== DONE) return earlier;
          own = undefined;
          return value;
        };
      },
      rest: takeBefore,
    };
  });
}
