import { checkFunction } from '../base/arguments.js';
import type { Fn } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { CallingStep } from '../engine/stage.js';
import type { Flow } from '../engine/steps.js';
import { EXPANDS, STATELESS } from '../engine/traits.js';
import { pipelineOf } from '../pipeline/pipeline.js';
import { type Adapter, noString, toSource } from '../sources/adapt.js';

const FLAT_MAP = fragment<FlatMap, FlatMapping>({
  name: 'flatMap',
  step: (code) => code.pour(code.call('callback', code.element)),
});

/** The elements of the source that a function makes of each element. */
export class FlatMap extends CallingStep {
  override readonly traits = EXPANDS | STATELESS;
  override readonly fragment = FLAT_MAP;
  override readonly callback: Fn;

  constructor(
    fn: unknown,
    readonly name = 'flatMap',
    private readonly adapter: Adapter = toSource,
  ) {
    super();
    this.callback = checkFunction(name, fn);
  }

  override adapt(result: unknown): Producer {
    return this.adapter(this.name, noString(this.name, result));
  }

  flowOf(result: unknown): Flow {
    return pipelineOf(this.adapt(result));
  }

  build(out: Outlet, run: Run, callback = this.callback): Reducer {
    return new FlatMapping(out, run.indexed(callback), this);
  }
}

class FlatMapping extends CallingLink<Outlet> {
  constructor(
    out: Outlet,
    callback: Fn,
    private readonly stage: FlatMap,
  ) {
    super(out, callback);
  }

  override step(acc: unknown, value: unknown): unknown {
    return this.next.emit(acc, this.stage.adapt(this.call(value)));
  }
}
