import { keysFor } from '../base/by-value.js';
import { Queue } from '../base/queue.js';
import { DONE, type Outlet, PENDING, type Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Joining, LeftJoin } from './join.js';
import { JoinTable } from './join-table.js';

/** A left join, and then each row of the other source that has matched nothing. */
export class FullJoin extends LeftJoin {
  override readonly fragment = undefined;

  override newTable(): JoinTable {
    return new TrackedTable(this.otherKey, keysFor(this.callback, this.otherKey));
  }

  override build(out: Outlet, run: Run): Reducer {
    return new FullyJoining(out, run, this);
  }
}

/** It also knows the order of its rows, and which of them have been matched. */
class TrackedTable extends JoinTable {
  private readonly all = new Queue<{ row: unknown; group: unknown[] }>();
  private readonly matched = new Set<unknown[] | undefined>();

  override matches(key: unknown): unknown[] | undefined {
    const group = super.matches(key);
    this.matched.add(group);
    return group;
  }

  /** The pair for the next row that nothing has matched, or `DONE`. */
  nextUnmatched(): unknown {
    while (this.all.size > 0) {
      const { row, group } = this.all.shift();
      if (!this.matched.has(group)) return [undefined, row];
    }
    return DONE;
  }

  protected override add(row: unknown): unknown[] {
    const group = super.add(row);
    this.all.push({ row, group });
    return group;
  }
}

class FullyJoining extends Joining {
  protected override rest(): unknown {
    return this.fill() ? (this.table as TrackedTable).nextUnmatched() : PENDING;
  }
}
