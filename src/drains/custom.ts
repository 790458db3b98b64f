// Drains made from a user's functions.

import {
  checkAccumulator,
  checkFunction,
  checkOptions,
  optionalFunction,
} from '../base/arguments.js';
import { badArgument, typeError } from '../base/errors.js';
import { checkMethodNames } from '../base/slips.js';
import { asEntry, type Fn, isObject, NONE } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { checkTransformer, Transforming } from '../engine/interop.js';
import type { Drain, Reducer, Sink } from '../engine/protocol.js';
import { publicFace } from '../engine/push.js';
import { FOREIGN } from '../engine/traits.js';
import { sinkIn } from '../engine/versions.js';
import { reducer, sink } from './sink.js';

const ACCUMULATE = fragment<Drain>({
  name: 'reduce',
  step: (code) => `${code.acc} = ${code.call('callback', code.acc, code.element)};
    ${code.stopIfReduced()}`,
});

export function accumulate(name: string, step: unknown, init: () => unknown): Sink {
  const callback = checkAccumulator(name, step);
  return sink({
    name,
    callback,
    arity: 2,
    traits: FOREIGN,
    fragment: ACCUMULATE,
    init,
    open(run) {
      const call = run.indexed(callback, 2);
      const state = { index: 0 };
      return reducer((acc, value) => call(acc, value, state.index++), state);
    },
  });
}

export function accumulateKeyed(name: string, step: unknown, init: () => unknown): Sink {
  const callback = checkFunction(name, step);
  const onEntry: Fn = (acc, entry, index) => {
    const [key, value] = asEntry(name, entry);
    return callback(acc, key, value, index);
  };
  const { drain } = accumulate(name, onEntry, init);
  return sink({ ...drain, callback, arity: 3, fragment: undefined });
}

/** The first element is kept apart from the accumulator, where `reduced` would pass for a stop. */
interface Seeding {
  count: number;
  first: unknown;
}

const SEEDING = fragment<Drain, Seeding>({
  name: 'reduce',
  step({ acc, element, state, value, stopIfReduced }) {
    const [count, first] = [state('count', '0'), state('first', 'undefined')];
    return `if (${count}++ === 0) ${first} = ${element};
      else {
        ${acc} = ${value('callback')}(${count} === 2 ? ${first} : ${acc}, ${element}, ${count} - 1);
        ${stopIfReduced()}
      }`;
  },
  flush: ({ acc, state }) =>
    `if (${state('count', '0')} === 1) ${acc} = ${state('first', 'undefined')};`,
});

/** As `Array.prototype.reduce`: with no seed, the first element is the seed. */
export function reduce(step: unknown, seed: readonly unknown[]): Sink {
  if (isObject(step)) return reduceBy('reduce', step, seed);
  if (seed.length > 0) return accumulate('reduce', step, () => seed[0]);
  const callback = checkAccumulator('reduce', step);
  return sink({
    name: 'reduce',
    callback,
    traits: FOREIGN,
    fragment: SEEDING,
    init: () => NONE,
    open() {
      const state: Seeding = { count: 0, first: undefined };
      return {
        state,
        step(acc, value) {
          const index = state.count++;
          if (index > 0) return callback(index === 1 ? state.first : acc, value, index);
          state.first = value;
          return acc;
        },
        complete: (acc) => (state.count === 1 ? state.first : acc),
      };
    },
    finish(acc: unknown) {
      if (acc !== NONE) return acc;
      throw typeError('NOT_FOUND', 'reduce', 'there is no element to start from. Pass a seed.');
    },
  });
}

const OWN = fragment<{ own: unknown }>({
  name: 'create',
  step: (code) => `${code.acc} = ${code.value('own')}.step(${code.acc}, ${code.element});
    ${code.stopIfReduced()}`,
});

export function create(definition: unknown, name = 'create'): Sink {
  const own = checkOptions(name, definition) as Record<string, Fn | undefined> & Reducer;
  checkMethodNames(name, own, ['init', 'step', 'complete', 'combine', 'serialize', 'deserialize']);
  const method = (key: string): Fn | undefined =>
    optionalFunction(`${name} (${key})`, own[key])?.bind(own);
  const callback = checkFunction(`${name} (step)`, own.step);
  const init = checkFunction(`${name} (init)`, own.init).bind(own);
  const complete = method('complete');
  const combine = method('combine');
  const drain = {
    name,
    own,
    callback,
    args: [],
    arity: 2,
    traits: FOREIGN,
    fragment: OWN,
    init: () => init(),
    open: () => reducer((acc, value) => own.step(acc, value)),
    finish: complete && ((state: unknown) => complete(state)),
    combine: combine && ((left: unknown, right: unknown) => combine(left, right)),
    serialize: method('serialize'),
    deserialize: method('deserialize'),
  };
  return sink(drain);
}

/**
 * Makes a Redux reducer whose actions pass through a transducer first. A reducer must be pure, so a
 * step that keeps state is refused: use `toMiddleware`. Redux's own actions go straight to the
 * reducer.
 */
export function toReducer(method: string, given: unknown): Reducer {
  if (typeof given === 'function') return reducer((acc, value) => given(acc, value));
  const own = given as Reducer | undefined;
  checkFunction(method, own?.step ?? given);
  checkMethodNames(method, given as object, ['step', 'complete']);
  return {
    step: (acc, value) => own?.step(acc, value),
    complete: (acc) => (own?.complete ? own.complete(acc) : acc),
  };
}

/** Smalltalk's `reduce:` and `reduce:init:`: a Reduction, or a reducing function and its seed. */
export function reduceBy(method: string, given: unknown, seed: readonly unknown[]): Sink {
  const reduction = sinkIn(given);
  if (reduction && seed[0] === undefined) return reduction;
  if (reduction)
    throw badArgument(method, 'no seed beside a Reduction, which has its own', seed[0]);
  if (typeof given === 'function') return accumulate(method, given, () => seed[0]);
  return create({ ...toReducer(method, given), init: () => seed[0] }, method);
}

export function fromProtocol(given: unknown): Sink {
  const transformer = checkTransformer('fromProtocol', given);
  const init = (): unknown => transformer['@@transducer/init']();
  return create({ ...publicFace(new Transforming(transformer)), init }, 'fromProtocol');
}
