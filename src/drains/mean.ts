import { addTo, addTotal, type Compensated, totalOf } from '../base/compensated.js';
import { NumericDrain } from './numeric.js';

export interface Counted extends Compensated {
  count: number;
}

export class Mean extends NumericDrain<Counted> {
  init(): Counted {
    return { sum: 0, lost: 0, count: 0 };
  }

  add(state: Counted, x: number): void {
    addTo(state, x);
    state.count++;
  }

  override combine(left: Counted, right: Counted): Counted {
    addTotal(left, right);
    left.count += right.count;
    return left;
  }

  override finish(state: Counted): number | undefined {
    return state.count > 0 ? totalOf(state) / state.count : undefined;
  }
}
