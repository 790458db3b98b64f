import { Link } from '../engine/link.js';
import type { Outlet } from '../engine/protocol.js';
import { Indexed } from '../sources/indexed.js';

/** Gathers all the elements, and emits what a function makes of their array. */
export class Reordering extends Link<Outlet> {
  readonly items: unknown[] = [];

  constructor(
    out: Outlet,
    private readonly reorder: (items: unknown[]) => unknown[],
  ) {
    super(out);
  }

  override step(acc: unknown, value: unknown): unknown {
    this.items.push(value);
    return acc;
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.next.emit(acc, new Indexed(this.reorder(this.items))));
  }
}
