import type { KeyIds } from '../base/by-value.js';
import { type Fn, isNullish } from '../base/values.js';
import { DONE, isElement } from '../engine/protocol.js';
import type { Poll } from './consulting.js';

/** The other side of a join, by key. A missing key matches nothing. */
export class JoinTable {
  isFull = false;
  private index = 0;
  private readonly rows = new Map<unknown, unknown[]>();

  constructor(
    private readonly keyOf: Fn,
    private readonly keys: KeyIds,
  ) {}

  /** Adds the rows that are ready, and says whether that was all of them. */
  read(poll: Poll): boolean {
    let row = poll();
    for (; isElement(row); row = poll()) this.add(row);
    this.isFull = row === DONE;
    return this.isFull;
  }

  matches(key: unknown): unknown[] | undefined {
    return this.rows.get(this.keys.findId(key));
  }

  /** Gives the rows that have the same key. */
  protected add(row: unknown): unknown[] {
    const { keyOf, keys, rows } = this;
    const id = keys.idOf(keyOf(row, this.index++));
    const earlier = rows.get(id);
    const group = earlier ?? [row];
    if (earlier) earlier.push(row);
    else if (!isNullish(id)) rows.set(id, group);
    return group;
  }
}
