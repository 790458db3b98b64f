import { checkFunction } from '../base/arguments.js';
import type { Fn } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Printing } from '../engine/list.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { CallingStep } from '../engine/stage.js';
import { STATELESS } from '../engine/traits.js';

const MAP = fragment<MapStep, Mapping>({
  name: 'map',
  oneToOne: true,
  step: (code) => code.emit(code.call('callback', code.element)),
});

/** Each element replaced by what a function makes of it. */
export class MapStep extends CallingStep {
  override readonly traits = STATELESS;
  override readonly fragment = MAP;
  override readonly callback: Fn;

  constructor(
    fn: unknown,
    readonly name = 'map',
    override readonly printing?: Printing,
  ) {
    super();
    this.callback = checkFunction(name, fn);
  }

  build(next: Reducer, run: Run, callback = this.callback): Reducer {
    return new Mapping(next, run.indexed(callback));
  }
}

/** It shares no code with other reducers, so that V8 sees only one class in each of its lines. */
export class Mapping implements Reducer {
  index = 0;
  /** Looked up once, because this line sees every kind of reducer. */
  private readonly forward: Reducer['step'];

  constructor(
    private readonly next: Reducer,
    private readonly callback: Fn,
  ) {
    this.forward = next.step;
  }

  step(acc: unknown, value: unknown): unknown {
    const { callback } = this;
    return this.forward.call(this.next, acc, callback(value, this.index++));
  }

  complete(acc: unknown): unknown {
    return this.next.complete(acc);
  }
}
