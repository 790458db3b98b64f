// Steps written outside the library: a user's own, or one in the `@@transducer` protocol.
import { checkChoice, checkFunction, checkOptions } from '../engine/arguments.js';
import { badArgument } from '../engine/errors.js';
import { checkTransformer, fromTransformer, toTransformer } from '../engine/interop.js';
import type { Fn, Reducer, Step } from '../engine/protocol.js';
import { hasMethod } from '../engine/values.js';

export function custom(factory: unknown, options: unknown): Step {
  const callback = checkFunction('create', factory);
  const { name = callback.name || 'custom', stateless = false } = checkOptions('create', options);
  if (typeof name !== 'string') throw badArgument('create', 'a string as name', name);
  return {
    name,
    callback,
    args: [],
    foreign: true,
    stateless: checkChoice('create', stateless, [true, false]),
    build(next) {
      const own = callback(next) as Partial<Reducer>;
      if (!hasMethod(own, 'step')) throw badArgument(name, '{ step } from the factory', own);
      if (own.complete) return own as Reducer;
      return { step: (own.step as Fn).bind(own), complete: (acc) => next.complete(acc) };
    },
  };
}

export function fromProtocol(xf: unknown): Step {
  const wrap = checkFunction('fromProtocol', xf);
  const factory = (next: Reducer): Reducer =>
    fromTransformer(checkTransformer('fromProtocol', wrap(toTransformer(next, () => undefined))));
  return custom(factory, { name: 'fromProtocol' });
}
