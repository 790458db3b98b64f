import { checkAccumulator, checkSeed } from '../base/arguments.js';
import { isReduced, reduced } from '../base/reduced.js';
import type { Fn } from '../base/values.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import { Link } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { STOPS } from '../engine/traits.js';

const SCAN = fragment<Scan, Scanning>({
  name: 'scan',
  oneToOne: true,
  step(code) {
    const [total, isSeeded] = [code.state('total', '0'), code.state('isSeeded', 'false')];
    return `if (!${isSeeded}) {
        ${isSeeded} = true;
        ${total} = ${code.value('seed')}();
      }
      const result = ${code.call('callback', total, code.element)};
      const isLast = ${code.isReduced('result')};
      ${total} = isLast ? result.value : result;
      ${code.emit(total)}
      if (isLast) {
        ${code.stop()}
      }`;
  },
});

/** The running results of an accumulation. One that is `reduced` is the last. */
export class Scan extends Step {
  readonly name = 'scan';
  override readonly traits = STOPS;
  override readonly callback: Fn;
  override readonly fragment: Fragment | undefined;
  /** With none, the first element is the seed, and is emitted. */
  readonly seed: (() => unknown) | undefined;

  constructor(
    readonly accumulate: unknown,
    readonly seeds: readonly unknown[],
  ) {
    super();
    this.callback = checkAccumulator(this.name, accumulate);
    this.seed = seeds.length > 0 ? checkSeed(this.name, seeds[0]) : undefined;
    this.fragment = this.seed && SCAN;
  }

  override shown(): unknown[] {
    return [this.accumulate, this.seeds[0]];
  }

  build(next: Reducer): Reducer {
    return new Scanning(next, this);
  }
}

class Scanning extends Link {
  index = 0;
  isSeeded = false;
  total: unknown = undefined;

  constructor(
    next: Reducer,
    private readonly stage: Scan,
  ) {
    super(next);
  }

  override step(acc: unknown, value: unknown): unknown {
    const { callback, seed } = this.stage;
    const index = this.index++;
    if (!this.isSeeded) {
      this.isSeeded = true;
      this.total = seed ? seed() : value;
      if (!seed) return this.next.step(acc, value);
    }
    const total = callback(this.total, value, index);
    this.total = total;
    return isReduced(total)
      ? reduced(this.next.step(acc, total.value))
      : this.next.step(acc, total);
  }
}
