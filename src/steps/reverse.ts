import type { Outlet, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS, SKIPS } from '../engine/traits.js';
import type { View } from '../engine/view.js';
import { afterAll, reindexed } from '../engine/view.js';
import { Reordering } from './reorder.js';

/** The elements from last to first. */
export class Reverse extends Step {
  readonly name = 'reverse';
  override readonly traits = EXPANDS | BUFFERS | SKIPS;

  build(out: Outlet): Reducer {
    return new Reordering(out, (items) => items.reverse());
  }

  override seek(input: View): View | undefined {
    const size = input.size();
    if (size === Infinity) return undefined;
    return reindexed(
      input,
      () => size,
      (i) => size - 1 - i,
      size,
      afterAll(input),
    );
  }
}
