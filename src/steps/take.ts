import { checkCount } from '../base/arguments.js';
import { reduced } from '../base/reduced.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import { after } from '../engine/later.js';
import { Link } from '../engine/link.js';
import { DONE, type Reducer, type View } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { STARTS, STOPS, when } from '../engine/traits.js';
import { derived, within } from '../engine/view.js';

const TAKE = fragment<Take, Taking>({
  name: 'take',
  step: (code) => `${code.emit(code.element)}
    if (++${code.state('taken', '0')} >= ${code.value('count')}) {
      ${code.stop()}
    }`,
});

/** The elements at the front. The run stops as soon as the last of them has passed. */
export class Take extends Step {
  readonly name: string = 'take';
  override readonly traits: number;
  override readonly fragment: Fragment | undefined;
  readonly count: number;

  constructor(n: unknown) {
    super();
    const count = checkCount('take', n);
    this.traits = when(count < Infinity, STOPS) | when(count === 0, STARTS);
    this.fragment = count > 0 ? TAKE : undefined;
    this.count = count;
  }

  override shown(): readonly unknown[] {
    return [this.count];
  }

  build(next: Reducer): Reducer {
    return new Taking(next, this.count);
  }

  override lasts(): number {
    return this.count;
  }

  override reads(wanted: number): number {
    return Math.min(this.count, wanted);
  }

  override seek(input: View): View {
    const { count } = this;
    const at: View['at'] = (index, wanted, stride) =>
      index < count ? input.at(index, within(count, index, wanted, stride), stride) : DONE;
    const { size } = input;
    return derived(
      input,
      at,
      count === 0 ? () => 0 : size && (() => after(size(), (n) => Math.min(n, count))),
    );
  }
}

class Taking extends Link {
  taken = 0;

  constructor(
    next: Reducer,
    private readonly count: number,
  ) {
    super(next);
  }

  start(acc: unknown): unknown {
    return this.count > 0 ? acc : reduced(acc);
  }

  override step(acc: unknown, value: unknown): unknown {
    const result = this.next.step(acc, value);
    return ++this.taken < this.count ? result : reduced(result);
  }
}
