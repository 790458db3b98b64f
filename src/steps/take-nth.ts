import { checkSize } from '../base/arguments.js';
import type { View } from '../engine/protocol.js';
import { SKIPS } from '../engine/traits.js';
import { derived, freeSize, resized } from '../engine/view.js';
import { Filter, Reject } from './filter.js';

/** Every nth element, starting with the first. */
export class TakeNth extends Filter {
  override readonly traits = SKIPS;

  constructor(readonly stride: number) {
    super(isNth('takeNth', stride), 'takeNth');
  }

  override shown(): unknown[] {
    return [this.stride];
  }

  override seek(input: View): View {
    const step = this.stride;
    const at: View['at'] = (index, wanted, stride) => input.at(index * step, wanted, stride * step);
    // Between close neighbours, reading on is quicker than seeking.
    const skipped = step > 4 || input.cost > 1 ? freeSize(input) : 0;
    return derived(
      input,
      at,
      resized(input, (n) => Math.ceil(n / step)),
      skipped,
    );
  }

  override demand(wanted: number): number {
    return (wanted - 1) * this.stride + 1;
  }
}

/** All the others. */
export class DropNth extends Reject {
  override readonly traits = 0;

  constructor(readonly stride: number) {
    super(isNth('dropNth', stride), 'dropNth');
  }

  override shown(): unknown[] {
    return [this.stride];
  }
}

function isNth(method: string, stride: number): (value: unknown, index: number) => boolean {
  checkSize(method, stride, 'stride');
  return (_, index) => index % stride === 0;
}
