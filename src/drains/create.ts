import { checkFunction, checkOptions, optionalFunction } from '../base/arguments.js';
import { checkMethodNames } from '../base/slips.js';
import type { Fn } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { checkTransformer, Transforming } from '../engine/interop.js';
import type { Reducer } from '../engine/protocol.js';
import { publicFace } from '../engine/push.js';
import { FOREIGN } from '../engine/traits.js';
import { SimpleDrain } from './simple.js';

const CREATE = fragment<Create>({
  name: 'create',
  step: (code) => `${code.acc} = ${code.value('own')}.step(${code.acc}, ${code.element});
    ${code.stopIfReduced()}`,
});

const METHODS = ['init', 'step', 'complete', 'combine', 'serialize', 'deserialize'];

/** A drain that a user has defined, as an object of methods. */
export class Create extends SimpleDrain<unknown> {
  override readonly traits = FOREIGN;
  override readonly fragment = CREATE;
  override readonly arity = 2;
  override readonly callback: Fn;
  readonly own: Reducer;
  readonly init: () => unknown;

  constructor(
    definition: unknown,
    readonly name = 'create',
  ) {
    super();
    const own = checkOptions(name, definition) as Record<string, Fn | undefined> & Reducer;
    checkMethodNames(name, own, METHODS);
    const method = (key: string): Fn | undefined =>
      optionalFunction(`${name} (${key})`, own[key])?.bind(own);
    this.own = own;
    this.callback = checkFunction(`${name} (step)`, own.step);
    this.init = checkFunction(`${name} (init)`, own.init).bind(own);
    const [complete, combine, serialize, deserialize] = METHODS.slice(2).map(method);
    if (complete) this.finish = (state) => complete(state);
    if (combine) this.combine = (left, right) => combine(left, right);
    if (serialize) this.serialize = serialize;
    if (deserialize) this.deserialize = deserialize;
  }

  static around(name: string, reducer: Reducer, init: () => unknown): Create {
    return new Create(Object.assign(publicFace(reducer), { init }), name);
  }

  /** A transformer of another library, in the `@@transducer` protocol. */
  static fromProtocol(given: unknown): Create {
    const transformer = checkTransformer('fromProtocol', given);
    return Create.around('fromProtocol', new Transforming(transformer), () =>
      transformer['@@transducer/init'](),
    );
  }

  override shown(): unknown[] {
    return [];
  }

  step(acc: unknown, value: unknown): unknown {
    return this.own.step(acc, value);
  }
}
