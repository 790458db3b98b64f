import { rangeError } from '../base/errors.js';
import { DONE, isElement, type Outlet, type Producer, type Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { EXPANDS } from '../engine/traits.js';
import { ZippingToEnd } from './zip-longest.js';

/** Tuples of one element from each source, which must all be of one length. */
export class ZipExact extends Step {
  readonly name = 'zipExact';
  override readonly traits = EXPANDS;

  constructor(readonly sources: readonly Producer[]) {
    super();
  }

  build(out: Outlet, run: Run): Reducer {
    return new ZippingExactly(out, run, this.sources);
  }
}

class ZippingExactly extends ZippingToEnd {
  protected override uneven(round: unknown[]): never {
    const [ended, longer] = [round.indexOf(DONE) + 1, round.findIndex(isElement) + 1];
    const text = `source ${ended} ended at a length of ${this.length}, but source ${longer} has more. For sources that may differ, use zip or zipLongest.`;
    throw rangeError('UNEQUAL_LENGTHS', 'zipExact', text);
  }
}
