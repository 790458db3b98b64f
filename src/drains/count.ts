import { fragment } from '../engine/fragment.js';
import { after, type Soon } from '../engine/later.js';
import type { View } from '../engine/protocol.js';
import { ledBy, Sink } from '../engine/stage.js';
import { SKIPS } from '../engine/traits.js';
import { exactly } from '../engine/view.js';
import { Filter } from '../steps/filter.js';
import { unbox } from './numeric.js';
import { SimpleDrain } from './simple.js';

class Count extends SimpleDrain<number> {
  readonly name = 'count';
  override readonly traits = SKIPS;
  override readonly fragment = fragment({
    name: 'count',
    prepare: unbox,
    step: ({ acc }) => `${acc}++;`,
  });

  init(): number {
    return 0;
  }

  step(n: number): number {
    return n + 1;
  }

  override seek(input: View): Soon<number> {
    return after(input.size?.() as Soon<number>, (n) => (n === Infinity ? n : exactly('count', n)));
  }

  override combine(left: number, right: number): number {
    return left + right;
  }
}

const COUNT = new Sink(new Count());

export function count(predicate?: unknown, name = 'count'): Sink {
  return predicate === undefined
    ? COUNT
    : ledBy(new Filter(predicate, name, 'leading'), COUNT.drain);
}
