import { checkCount } from '../base/arguments.js';
import { fragment } from '../engine/fragment.js';
import { Link } from '../engine/link.js';
import type { Reducer, View } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { SKIPS } from '../engine/traits.js';
import { derived, freeSize, resized, within } from '../engine/view.js';

const DROP = fragment<Drop, Dropping>({
  name: 'drop',
  step(code) {
    const dropped = code.state('dropped', '0');
    return `if (${dropped} < ${code.value('count')}) ${dropped}++;
      else {
        ${code.emit(code.element)}
      }`;
  },
});

/** All but the elements at the front. */
export class Drop extends Step {
  readonly name = 'drop';
  override readonly traits = SKIPS;
  override readonly fragment = DROP;
  readonly count: number;

  constructor(n: unknown) {
    super();
    this.count = checkCount(this.name, n);
  }

  override shown(): unknown[] {
    return [this.count];
  }

  build(next: Reducer): Reducer {
    return new Dropping(next, this.count);
  }

  override reads(wanted: number): number {
    return this.count + wanted;
  }

  override seek(input: View): View | undefined {
    const { count } = this;
    if (count === Infinity && freeSize(input) === Infinity) return undefined;
    const at: View['at'] = (index, wanted, stride) =>
      input.at(index + count, within(Infinity, index, wanted, stride), stride);
    return derived(
      input,
      at,
      resized(input, (n) => Math.max(0, n - count)),
      count,
    );
  }
}

class Dropping extends Link {
  dropped = 0;

  constructor(
    next: Reducer,
    private readonly count: number,
  ) {
    super(next);
  }

  override step(acc: unknown, value: unknown): unknown {
    return this.dropped++ < this.count ? acc : this.next.step(acc, value);
  }
}
