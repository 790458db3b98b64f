import { checkCount } from '../base/arguments.js';
import { Queue } from '../base/queue.js';
import { after } from '../engine/later.js';
import { Link } from '../engine/link.js';
import { DONE, type Reducer, type View } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, SKIPS } from '../engine/traits.js';
import { derived, resized, within } from '../engine/view.js';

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
    const size = resized(input, (n) => Math.max(0, n - count));
    if (!size || count === Infinity) return undefined;
    const at: View['at'] = (index, wanted, stride) =>
      after(size(), (n) =>
        index < n ? input.at(index, within(n, index, wanted, stride), stride) : DONE,
      );
    return derived(input, at, size, count, input.basis === 'live' ? 'loose' : input.basis);
  }

  override demand(wanted: number): number {
    return wanted + this.count;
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
