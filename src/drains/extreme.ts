import { checkOrder } from '../base/arguments.js';
import { isMissing, type Order, type Sign, unorderable } from '../base/order.js';
import { isReduced } from '../base/reduced.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import { SimpleDrain, stepCode } from './simple.js';

/** Settles the usual case, two numbers, and leaves the rest to the drain. */
const [LEAST, GREATEST] = ['<', '>'].map((beats) =>
  fragment({
    name: 'extreme',
    step: ({ acc, element, stage }) =>
      `if (typeof ${element} !== 'number' || typeof ${acc} !== 'number' || ${element} !== ${element}) {
        ${acc} = ${stage}.step(${acc}, ${element});
      } else if (${element} ${beats} ${acc}) ${acc} = ${element};`,
  }),
);

const BY_COMPARATOR = stepCode('extreme');

/** `min` and `max`. Missing values are skipped, and the first wins a tie. */
export class Extreme extends SimpleDrain<unknown> {
  override readonly fragment: Fragment | undefined;
  readonly order: Order;

  constructor(
    readonly name: string,
    sign: Sign,
    readonly comparator: unknown,
  ) {
    super();
    this.order = checkOrder(name, comparator, sign);
    this.fragment = comparator ? BY_COMPARATOR : sign > 0 ? LEAST : GREATEST;
  }

  override shown(): unknown[] {
    return [this.comparator];
  }

  init(): void {}

  step(best: unknown, value: unknown): unknown {
    // The best element is the accumulator, where this one would pass for a stop.
    if (isReduced(value)) throw unorderable(this.name, value);
    if (isMissing(value) || Number.isNaN(best)) return best;
    return best === undefined || Number.isNaN(value) || this.order.compare(value, best) < 0
      ? value
      : best;
  }

  override combine(left: unknown, right: unknown): unknown {
    return this.step(left, right);
  }
}
