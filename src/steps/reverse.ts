import { emitAll, fragment } from '../engine/fragment.js';
import { fromEnd } from '../engine/from-end.js';
import type { Outlet, Reducer, View } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS, SKIPS } from '../engine/traits.js';
import { Reordering } from './reorder.js';

const REVERSE = fragment<Reverse, Reordering>({
  name: 'reverse',
  size: (code) => code.size,
  step: (code) => `${code.state('items', '[]')}.push(${code.element});`,
  flush: (code) => emitAll(code, `${code.state('items', '[]')}.reverse()`),
});

/** The elements from last to first. */
export class Reverse extends Step {
  readonly name = 'reverse';
  override readonly traits = EXPANDS | BUFFERS | SKIPS;
  override readonly fragment = REVERSE;

  build(out: Outlet): Reducer {
    return new Reordering(out, (items) => items.reverse());
  }

  override seek(input: View): View | undefined {
    return fromEnd(this.name, input, -1);
  }

  override get needsEnd(): boolean {
    return true;
  }
}
