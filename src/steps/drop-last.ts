import { checkCount } from '../base/arguments.js';
import { Queue } from '../base/queue.js';
import { identity } from '../base/values.js';
import { Link } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, SKIPS } from '../engine/traits.js';
import { reindexed, type View } from '../engine/view.js';

/** All but the elements at the back. */
export class DropLast extends Step {
  readonly name = 'dropLast';
  override readonly traits = BUFFERS | SKIPS;
  readonly count: number;

  constructor(n: unknown) {
    super();
    this.count = checkCount(this.name, n);
  }

  override shown(): unknown[] {
    return [this.count];
  }

  build(next: Reducer): Reducer {
    return new DroppingLast(next, this.count);
  }

  override seek(input: View): View | undefined {
    const { count } = this;
    if (count === Infinity) return undefined;
    const basis = input.basis === 'live' ? 'loose' : input.basis;
    return reindexed(input, () => Math.max(0, input.size() - count), identity, count, basis);
  }
}

class DroppingLast extends Link {
  private readonly last = new Queue<unknown>();

  constructor(
    next: Reducer,
    private readonly count: number,
  ) {
    super(next);
  }

  override step(acc: unknown, value: unknown): unknown {
    this.last.push(value);
    return this.last.size > this.count ? this.next.step(acc, this.last.shift()) : acc;
  }
}
