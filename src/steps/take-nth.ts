import { checkSize } from '../base/arguments.js';
import { SKIPS } from '../engine/traits.js';
import { reindexed, type View } from '../engine/view.js';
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
    const { stride } = this;
    // Between close neighbours, reading on is quicker than seeking.
    const skipped = stride > 4 || input.cost > 1 ? input.size() : 0;
    return reindexed(
      input,
      () => Math.ceil(input.size() / stride),
      (i) => i * stride,
      skipped,
    );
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
