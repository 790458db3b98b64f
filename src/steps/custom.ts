// Steps written outside the library: a user's own, or one in the `@@transducer` protocol.

import { checkChoice, checkFunction, checkOptions } from '../base/arguments.js';
import { badArgument } from '../base/errors.js';
import { isReduced, reduced, unreduced } from '../base/reduced.js';
import { checkMethodNames } from '../base/slips.js';
import { type Fn, hasMethod, identity } from '../base/values.js';
import { checkTransformer, fromTransformer, toTransformer } from '../engine/interop.js';
import type { Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { FOREIGN, STATELESS, when } from '../engine/traits.js';

export function custom(factory: unknown, options: unknown): Step {
  const callback = checkFunction('create', factory);
  const { name = callback.name || 'custom', stateless = false } = checkOptions(
    'create',
    options,
    'name',
    'stateless',
  );
  if (typeof name !== 'string') throw badArgument('create', 'a string as name', name);
  return {
    name,
    callback,
    args: [],
    traits: FOREIGN | when(checkChoice('create', stateless, [true, false]), STATELESS),
    build(next) {
      const own = callback(next) as Partial<Reducer>;
      if (!hasMethod(own, 'step')) throw badArgument(name, '{ step } from the factory', own);
      if (!own.complete) checkMethodNames(name, own, ['step', 'complete']);
      return {
        step: (own.step as Fn).bind(own),
        complete: (acc) => (own.complete ? own.complete(acc) : next.complete(acc)),
      };
    },
  };
}

export function fromProtocol(xf: unknown): Step {
  const wrap = checkFunction('fromProtocol', xf);
  // Their steps get a token for an accumulator, as Ramda fails on `undefined`. Some `cat`s swallow a
  // stop, and Ramda's completes after each inner list, so both are seen to here.
  const factory = (next: Reducer): Reducer => {
    const token = {};
    let current: unknown;
    const forward = (_: unknown, value: unknown): unknown => {
      if (!isReduced(current)) current = next.step(current, value);
      return isReduced(current) ? reduced(token) : token;
    };
    const inner = toTransformer({ step: forward, complete: identity }, () => token);
    const theirs = fromTransformer(checkTransformer('fromProtocol', wrap(inner)));
    return {
      step(acc, value) {
        current = acc;
        return isReduced(theirs.step(token, value)) ? reduced(current) : current;
      },
      complete(acc) {
        current = isReduced(current) ? reduced(acc) : acc;
        theirs.complete(token);
        return next.complete(unreduced(current));
      },
    };
  };
  return custom(factory, { name: 'fromProtocol' });
}
