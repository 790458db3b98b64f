import { checkFunction } from '../base/arguments.js';
import { reduced } from '../base/reduced.js';
import { type Fn, holds } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { type Stage, Step } from '../engine/stage.js';
import { STOPS } from '../engine/traits.js';
import { testCode } from './filter.js';

const TAKE_WHILE = fragment<Stage>({
  name: 'takeWhile',
  step: (code) => `${testCode(code)}
    if (!passes) {
      ${code.stop()}
    }
    ${code.emit(code.element)}`,
});

/** The elements before the first that fails a test. */
export class TakeWhile extends Step {
  readonly name = 'takeWhile';
  override readonly traits = STOPS;
  override readonly fragment = TAKE_WHILE;
  override readonly callback: Fn;

  constructor(predicate: unknown) {
    super();
    this.callback = checkFunction(this.name, predicate);
  }

  build(next: Reducer): Reducer {
    return new TakingWhile(next, this.callback);
  }

  override demand(wanted: number): number {
    return wanted;
  }
}

class TakingWhile extends CallingLink {
  override step(acc: unknown, value: unknown): unknown {
    return holds('takeWhile', this.call(value)) ? this.next.step(acc, value) : reduced(acc);
  }
}
