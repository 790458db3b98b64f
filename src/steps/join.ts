// Hash joins. The other source is read into a table when the first element arrives.

import { checkKey } from '../base/arguments.js';
import { keysFor } from '../base/by-value.js';
import type { Fn } from '../base/values.js';
import { type Code, fragment } from '../engine/fragment.js';
import { type Outlet, PENDING, type Producer, type Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS } from '../engine/traits.js';
import { Consulting, openBeside, type Reply } from './consulting.js';
import { JoinTable } from './join-table.js';

/** The rows that match the element, or `undefined`. */
export function matchesCode(code: Code<Join, Joining>): string {
  const table = code.state('table', `${code.stage}.newTable()`);
  const filled = `${table}.isFull ? ${table} : ${code.stage}.fill(${table}, ${code.run()})`;
  return `(${filled}).matches(${code.call('callback', code.element)})`;
}

const [INNER_JOIN, LEFT_JOIN] = ['[]', '[undefined]'].map((miss) =>
  fragment<Join, Joining>({
    name: 'join',
    step(code) {
      const matches = code.name('matches');
      return `const ${matches} = ${matchesCode(code)} ?? ${miss};
        for (let m = 0; m < ${matches}.length; m++) {
          ${code.emit(`[${code.element}, ${matches}[m]]`)}
        }`;
    },
  }),
);

export abstract class Join extends Step {
  override readonly traits = EXPANDS | BUFFERS;
  override readonly callback: Fn;
  readonly otherKey: Fn;

  constructor(
    readonly name: string,
    readonly other: Producer,
    key: unknown,
    otherKey: unknown,
  ) {
    super();
    this.callback = checkKey(name, key);
    this.otherKey = checkKey(name, otherKey);
  }

  /** What to emit for an element, given the rows that match it. */
  abstract outputFor(value: unknown, matches: readonly unknown[] | undefined): Reply;

  override shown(): unknown[] {
    return [this.callback, this.otherKey];
  }

  newTable(): JoinTable {
    return new JoinTable(this.otherKey, keysFor(this.callback, this.otherKey));
  }

  /** Reads the other source in a run that never waits. */
  fill(table: JoinTable, run: Run): JoinTable {
    const reader = openBeside(run, this.other);
    table.read(() => reader.poll());
    return table;
  }

  build(out: Outlet, run: Run): Reducer {
    return new Joining(out, run, this);
  }
}

/** Each element, in a pair with each of its matches. */
export class InnerJoin extends Join {
  override readonly fragment = INNER_JOIN;

  outputFor(left: unknown, matches: readonly unknown[] = []): Reply {
    return matches.map((right) => [left, right]);
  }
}

/** The same, and an element that has no match in a pair with `undefined`. */
export class LeftJoin extends InnerJoin {
  override readonly fragment = LEFT_JOIN;

  override outputFor(left: unknown, matches: readonly unknown[] = [undefined]): Reply {
    return super.outputFor(left, matches);
  }
}

export class Joining extends Consulting {
  index = 0;
  readonly table: JoinTable;

  constructor(
    out: Outlet,
    run: Run,
    private readonly stage: Join,
  ) {
    super(out, run, [stage.other]);
    this.table = stage.newTable();
  }

  protected answer(value: unknown): Reply {
    const { table, stage } = this;
    if (!this.fill()) return PENDING;
    const { callback } = stage;
    return stage.outputFor(value, table.matches(callback(value, this.index++)));
  }

  /** False if the other source has to be waited for. */
  protected fill(): boolean {
    return this.table.isFull || this.table.read(() => this.read());
  }
}
