import { checkAccumulator, checkFunction } from '../base/arguments.js';
import { badArgument, typeError } from '../base/errors.js';
import { checkMethodNames } from '../base/slips.js';
import { type Fn, isObject, NONE } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { Stepping } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { Drain, Sink, type Stage } from '../engine/stage.js';
import { FOREIGN } from '../engine/traits.js';
import { sinkIn } from '../engine/versions.js';
import { Accumulate } from './accumulate.js';
import { Create } from './create.js';

const SEEDING = fragment<Stage, Seeding>({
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

/** With no seed, the first element is the seed. */
class Reduce extends Drain {
  readonly name = 'reduce';
  override readonly traits = FOREIGN;
  override readonly fragment = SEEDING;
  override readonly callback: Fn;

  constructor(step: unknown) {
    super();
    this.callback = checkAccumulator(this.name, step);
  }

  init(): unknown {
    return NONE;
  }

  open(): Reducer {
    return new Seeding(this.callback);
  }

  override finish(acc: unknown): unknown {
    if (acc !== NONE) return acc;
    throw typeError('NOT_FOUND', 'reduce', 'there is no element to start from. Pass a seed.');
  }
}

class Seeding implements Reducer {
  count = 0;
  /** It is kept apart from the accumulator, where `reduced` would pass for a stop. */
  first: unknown = undefined;

  constructor(private readonly callback: Fn) {}

  step(acc: unknown, value: unknown): unknown {
    const { callback } = this;
    const index = this.count++;
    if (index > 0) return callback(index === 1 ? this.first : acc, value, index);
    this.first = value;
    return acc;
  }

  complete(acc: unknown): unknown {
    return this.count === 1 ? this.first : acc;
  }
}

/** As `Array.prototype.reduce`, or as `reduceBy` for a step that is an object. */
export function reduce(step: unknown, seed: readonly unknown[]): Sink {
  return isObject(step) || (seed.length > 0 && typeof step === 'function')
    ? reduceBy('reduce', step, seed)
    : new Sink(new Reduce(step));
}

/** Smalltalk's `reduce:` and `reduce:init:`: a Reduction, or a reducing function and its seed. */
export function reduceBy(method: string, given: unknown, seed: readonly unknown[]): Sink {
  const init = (): unknown => seed[0];
  if (typeof given === 'function') return new Sink(new Accumulate(method, given, init));
  const reduction = sinkIn(given);
  if (!reduction) return new Sink(Create.around(method, toReducer(method, given), init));
  if (seed[0] === undefined) return reduction;
  throw badArgument(method, 'no seed beside a Reduction, which has its own', seed[0]);
}

/** A user's reducing function, which is a function or `{ step, complete }`. */
export function toReducer(method: string, given: unknown): Reducer {
  if (typeof given === 'function') return new Stepping((acc, value) => given(acc, value));
  checkFunction(method, (given as Reducer | undefined)?.step ?? given);
  checkMethodNames(method, given as object, ['step', 'complete']);
  return new GivenReducer(given as Reducer);
}

class GivenReducer implements Reducer {
  constructor(private readonly own: Pick<Reducer, 'step'> & Partial<Reducer>) {}

  step(acc: unknown, value: unknown): unknown {
    return this.own.step(acc, value);
  }

  complete(acc: unknown): unknown {
    return this.own.complete ? this.own.complete(acc) : acc;
  }
}
