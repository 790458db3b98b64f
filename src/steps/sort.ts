import { checkOrder } from '../base/arguments.js';
import { GivenOrder, type NaturalOrder, unorderedLast } from '../base/order.js';
import { isNullish } from '../base/values.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS } from '../engine/traits.js';
import { Reordering } from './reorder.js';
import { Sort } from './sort-by.js';

/** The elements in the order of `<`, or in that of a user's comparator. */
export function sort(comparator: unknown): Step {
  const order = checkOrder('sort', comparator, 1);
  return order instanceof GivenOrder
    ? new SortWith(order)
    : new Sort('sort', undefined, order as NaturalOrder);
}

/** People's comparators are often inconsistent, so this is always the platform's whole sort. */
class SortWith extends Step {
  readonly name = 'sort';
  override readonly traits = EXPANDS | BUFFERS;

  constructor(readonly order: GivenOrder) {
    super();
  }

  override shown(): unknown[] {
    return [this.order.comparator];
  }

  build(out: Outlet): Reducer {
    return new Reordering(out, (items) => this.sorted(items));
  }

  private sorted(items: unknown[]): unknown[] {
    const { order } = this;
    // A comparator is spared the values that would make most of them throw. One that is written
    // with `<` finds an invalid Date equal to every other.
    const compare = (a: unknown, b: unknown): number =>
      isSpared(a) || isSpared(b)
        ? Number(isSpared(a)) - Number(isSpared(b))
        : order.compare(a, b) || unorderedLast(a, b);
    if (!items.includes(undefined)) return items.sort(compare);
    // The platform would move each `undefined` behind the other missing values.
    const boxes = items.map((item) => ({ item })).sort((a, b) => compare(a.item, b.item));
    return boxes.map(({ item }) => item);
  }

  override get needsEnd(): boolean {
    return true;
  }
}

function isSpared(item: unknown): boolean {
  return isNullish(item) || Number.isNaN(item);
}
