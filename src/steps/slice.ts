import { checkCount } from '../base/arguments.js';
import type { StepList } from '../engine/stage.js';
import { listOf } from '../engine/steps.js';
import { Drop } from './drop.js';
import { Take } from './take.js';

/** The elements before a position. It is the first half of `slice`, and a `drop` the second. */
class Slice extends Take {
  override readonly name = 'slice';
  override readonly printing = 'leading';

  constructor(
    count: number,
    readonly bounds: readonly unknown[],
  ) {
    super(count);
  }

  override shown(): readonly unknown[] {
    return this.bounds;
  }
}

export function slice(start: unknown, end: unknown): StepList {
  const from = checkCount('slice', start);
  const to = end === undefined ? Infinity : checkCount('slice', end);
  return listOf([new Slice(to > from ? to : 0, [start, end]), new Drop(from)]);
}
