import { checkCount } from '../base/arguments.js';
import { Queue } from '../base/queue.js';
import { fromEnd } from '../engine/from-end.js';
import { Link } from '../engine/link.js';
import type { Outlet, Reducer, View } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS, SKIPS } from '../engine/traits.js';
import { Indexed } from '../sources/indexed.js';

/** The elements at the back. */
export class TakeLast extends Step {
  readonly name = 'takeLast';
  override readonly traits = EXPANDS | BUFFERS | SKIPS;
  readonly count: number;

  constructor(n: unknown) {
    super();
    this.count = checkCount(this.name, n);
  }

  override shown(): unknown[] {
    return [this.count];
  }

  build(out: Outlet): Reducer {
    return new TakingLast(out, this.count);
  }

  override seek(input: View): View | undefined {
    return fromEnd(this.name, input, 1, this.count);
  }

  override get needsEnd(): boolean {
    return true;
  }
}

class TakingLast extends Link<Outlet> {
  private readonly last = new Queue<unknown>();

  constructor(
    out: Outlet,
    private readonly count: number,
  ) {
    super(out);
  }

  override step(acc: unknown, value: unknown): unknown {
    this.last.push(value);
    if (this.last.size > this.count) this.last.shift();
    return acc;
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.next.emit(acc, new Indexed(this.last.toArray())));
  }
}
