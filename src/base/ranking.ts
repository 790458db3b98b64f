// The first few of many elements in some order, in O(log count) time for each and O(count) memory.

import type { Order } from './order.js';
import { NONE } from './values.js';

export interface Ranked {
  key: unknown;
  value: unknown;
}

/** Gathers up to twice `count` candidates, then sorts and cuts them. Ties keep their order. */
export class Ranking {
  constructor(
    private readonly count: number,
    private readonly order: Order,
  ) {}

  /**
   * Adds an element unless it fails to beat `bar`, and gives the new bar: the key of the worst
   * element that made the last cut, or `NONE` before the first.
   */
  offer(items: Ranked[], bar: unknown, key: unknown, value: unknown): unknown {
    if (bar !== NONE && this.order.compare(key, bar) >= 0) return bar;
    if (items.push({ key, value }) < 2 * this.count) return bar;
    const worst = this.cut(items).at(-1);
    return worst ? worst.key : NONE;
  }

  cut(items: Ranked[]): Ranked[] {
    items.sort((a, b) => this.order.compare(a.key, b.key)).splice(this.count);
    return items;
  }
}
