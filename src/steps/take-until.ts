import { checkFunction } from '../base/arguments.js';
import { reduced } from '../base/reduced.js';
import { type Fn, holds } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { type Stage, Step } from '../engine/stage.js';
import { STOPS } from '../engine/traits.js';
import { testCode } from './filter.js';

const TAKE_UNTIL = fragment<Stage>({
  name: 'takeUntil',
  step: (code) => `${testCode(code)}
    ${code.emit(code.element)}
    if (passes) {
      ${code.stop()}
    }`,
});

/** The elements up to the first that passes a test, and that one. */
export class TakeUntil extends Step {
  readonly name = 'takeUntil';
  override readonly traits = STOPS;
  override readonly fragment = TAKE_UNTIL;
  override readonly callback: Fn;

  constructor(predicate: unknown) {
    super();
    this.callback = checkFunction(this.name, predicate);
  }

  build(next: Reducer): Reducer {
    return new TakingUntil(next, this.callback);
  }

  override demand(wanted: number): number {
    return wanted;
  }
}

class TakingUntil extends CallingLink {
  override step(acc: unknown, value: unknown): unknown {
    const isLast = holds('takeUntil', this.call(value));
    const result = this.next.step(acc, value);
    return isLast ? reduced(result) : result;
  }
}
