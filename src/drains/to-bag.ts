import { BUFFERS } from '../engine/traits.js';
import { SimpleDrain, stepCode } from './simple.js';
import { objectKeys } from './to-set.js';

type Tally = Map<unknown, number>;

const TO_BAG = stepCode('toBag');

export class ToBag extends SimpleDrain<Tally> {
  readonly name = 'toBag';
  override readonly traits = BUFFERS;
  override readonly fragment = TO_BAG;

  constructor(readonly Bag: new () => { add(value: unknown, times: number): unknown }) {
    super();
  }

  init(): Tally {
    return new Map();
  }

  step(tally: Tally, value: unknown, times = 1): Tally {
    return tally.set(value, (tally.get(value) ?? 0) + times);
  }

  override combine(left: Tally, right: Tally): Tally {
    for (const [value, times] of right) this.step(left, value, times);
    return left;
  }

  override objectKeys(tally: Tally): Iterable<unknown[]> {
    return objectKeys(tally);
  }

  override finish(tally: Tally): unknown {
    const bag = new this.Bag();
    for (const [value, times] of tally) bag.add(value, times);
    return bag;
  }
}
