import { checkFunction } from '../base/arguments.js';
import { type Fn, refusePromise } from '../base/values.js';
import { type Endless, LIKELY } from '../engine/endless.js';
import { fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Printing } from '../engine/list.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { CallingStep } from '../engine/stage.js';
import { STATELESS } from '../engine/traits.js';

const TAP = fragment<Tap, Tapping>({
  name: 'tap',
  oneToOne: true,
  step: (code) => `${code.call('callback', code.element)};
    ${code.emit(code.element)}`,
});

/** Each element, after a function has seen it. */
export class Tap extends CallingStep {
  override readonly traits = STATELESS;
  override readonly fragment = TAP;
  override readonly callback: Fn;

  constructor(
    fn: unknown,
    readonly name = 'tap',
    override readonly printing?: Printing,
  ) {
    super();
    this.callback = checkFunction(name, fn);
  }

  build(next: Reducer, run: Run, callback = this.callback): Reducer {
    return new Tapping(next, run.indexed(callback), run.host && this.name);
  }

  /** It is run for its effects, and may be meant to go on until it throws. */
  override isEndless(input: Endless): Endless {
    return Math.min(input, LIKELY);
  }
}

class Tapping extends CallingLink {
  /** `awaiting` is the method that should have awaited a promise, if the run is async. */
  constructor(
    next: Reducer,
    callback: Fn,
    private readonly awaiting: string | undefined,
  ) {
    super(next, callback);
  }

  override step(acc: unknown, value: unknown): unknown {
    const result = this.call(value);
    if (this.awaiting) refusePromise(this.awaiting, result, this.awaiting);
    return this.next.step(acc, value);
  }
}
