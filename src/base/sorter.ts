import type { Order } from './order.js';

/**
 * Sorts values by their keys. Given a `limit`, it gathers up to twice as many, then sorts and cuts
 * them, which takes O(log limit) time for each.
 */
export class Sorter {
  private keys: unknown[] = [];
  private values: unknown[] = [];
  /** Whether there has been a cut. A value must then beat the worst that made it. */
  private isCut = false;

  constructor(
    private readonly order: Order,
    private readonly limit: number,
  ) {}

  offer(key: unknown, value: unknown): void {
    if (this.isCut && this.order.compare(key, this.keys[this.limit - 1]) >= 0) return;
    this.keys.push(key);
    if (this.values.push(value) >= 2 * this.limit) this.cut();
  }

  sorted(): unknown[] {
    return this.picked(this.values, this.order.arrange(this.keys));
  }

  private cut(): void {
    const positions = this.order.arrange(this.keys);
    this.keys = this.picked(this.keys, positions);
    this.values = this.picked(this.values, positions);
    this.isCut = this.limit > 0;
  }

  private picked(items: unknown[], positions: number[]): unknown[] {
    const picked = new Array(Math.min(this.limit, positions.length));
    for (let i = 0; i < picked.length; i++) picked[i] = items[positions[i] as number];
    return picked;
  }
}
