// A reduction with something added: a last touch to its result, a combiner or a clean-up.

import { checkFunction } from '../base/arguments.js';
import { type Fn, isThenable } from '../base/values.js';
import type { Host } from '../engine/run.js';
import type { Sink } from '../engine/stage.js';

/** For a `completion` or a `cleanup` made here: the one before it, and what it adds. */
const links = new WeakMap<Fn, readonly [earlier: Fn | undefined, added: Fn]>();

/** The functions behind one, in order. Calling them from a loop lets any number be added. */
function sequence(last: Fn): Fn[] {
  const fns: Fn[] = [];
  for (let fn: Fn | undefined = last; fn; ) {
    const [earlier, added]: readonly [Fn | undefined, Fn] = links.get(fn) ?? [undefined, fn];
    fns.push(added);
    fn = earlier;
  }
  return fns.reverse();
}

export function completing(sink: Sink, fn: unknown): Sink {
  const completion: Fn = (result) => sequence(completion).reduce((value, f) => f(value), result);
  links.set(completion, [sink.extras.completion, checkFunction('completing', fn)]);
  return sink.with({ completion });
}

export function combining(sink: Sink, fn: unknown): Sink {
  return sink.with({ combiner: checkFunction('combining', fn) });
}

/** Calls every action, even if some fail, and then throws the first error. */
function callAll(
  actions: Iterator<Fn>,
  awaits: boolean,
  errors: unknown[] = [],
): Promise<unknown> | undefined {
  for (let next = actions.next(); !next.done; next = actions.next()) {
    try {
      const result = next.value();
      if (!awaits || !isThenable(result)) continue;
      const settled = Promise.resolve(result).catch((error) => errors.push(error));
      return settled.then(() => callAll(actions, awaits, errors));
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
  return undefined;
}

export function cleaningUp(sink: Sink, fn: unknown): Sink {
  const cleanup = (host?: unknown): void => {
    const pending = callAll(sequence(cleanup).values(), host !== undefined);
    if (pending) (host as Host).linger(pending);
  };
  links.set(cleanup, [sink.cleanup as Fn | undefined, checkFunction('finally', fn)]);
  return sink.with({ cleanup });
}
