// A reduction with something added: a last touch to its result, a combiner or a clean-up.
import { checkFunction } from '../engine/arguments.js';
import { forAll } from '../engine/errors.js';
import type { Drain, Sink } from '../engine/protocol.js';

export function completing(sink: Sink, fn: unknown): Sink {
  const complete = checkFunction('completing', fn);
  const { drain } = sink;
  const finish: Drain['finish'] = (state, run) =>
    complete(drain.finish ? drain.finish(state, run) : state);
  return { ...sink, drain: { ...drain, finish } };
}

export function combining(sink: Sink, fn: unknown): Sink {
  const combine = checkFunction('combining', fn);
  return { ...sink, drain: { ...sink.drain, combine, foreign: true } };
}

export function cleaningUp(sink: Sink, fn: unknown): Sink {
  const actions = [sink.cleanup, checkFunction('finally', fn)];
  return { ...sink, cleanup: () => forAll(actions, (action) => action?.()) };
}
