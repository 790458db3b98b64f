// Transducers and Reductions of any version of the package. One of another version is run through
// its public methods alone. Eductions need nothing of the kind, because they are iterable.

import { badArgument } from '../base/errors.js';
import { reduced } from '../base/reduced.js';
import { isObject } from '../base/values.js';
import { branded, SINK, STEPS } from './brands.js';
import type { Drain, Reducer, Sink, StepList } from './protocol.js';
import type { Run } from './run.js';
import type { Step } from './stage.js';
import { NO_STEPS } from './steps.js';
import { FOREIGN, STATELESS, when } from './traits.js';

/** Every version marks its objects with these. Under them, 0.1.0 expects a step list and a sink. */
export const ANY_TRANSDUCER: unique symbol = Symbol.for('eduction.steps');
export const ANY_REDUCTION: unique symbol = Symbol.for('eduction.sink');

interface PublicTransducer {
  transform(next: Reducer): Reducer;
  explain(): string;
}

interface PublicReduction {
  start(): { push(value: unknown): boolean; end(): unknown };
  partial(items: unknown[]): unknown;
  combine(left: unknown, right: unknown): unknown;
  finish(partial: unknown): unknown;
  explain(): string;
}

const folds = (flow: { explain(): string }): boolean => !flow.explain().includes('prevents a fold');

/** The flags beside `traits` are what 0.1.0 reads. */
export function stepThrough(transducer: PublicTransducer): Step {
  const stateless = folds(transducer);
  const step = {
    name: 'pipe',
    args: [transducer],
    traits: FOREIGN | when(stateless, STATELESS),
    foreign: true,
    stateless,
    build: (next: Reducer) => transducer.transform(next),
  };
  return step;
}

/** A chunk of a fold is the other's partial. Any other run is pushed, and ended at once. */
export function drainThrough(reduction: PublicReduction): Drain {
  type State = { partial?: unknown; end?: () => unknown };
  const open = (run: Run): Reducer => {
    const items: unknown[] = [];
    const pushed = run.folding ? undefined : reduction.start();
    return {
      step: (acc, value) => ((pushed?.push(value) ?? items.push(value)) ? acc : reduced(acc)),
      complete: (): State => (pushed ? { end: pushed.end } : { partial: reduction.partial(items) }),
    };
  };
  const partialOf = ({ partial }: State): unknown => partial ?? reduction.partial([]);
  const combine = (left: State, right: State): State => ({
    partial: reduction.combine(partialOf(left), partialOf(right)),
  });
  const drain = {
    name: 'into',
    args: [reduction],
    traits: FOREIGN,
    foreign: true,
    init: (): State => ({}),
    open,
    finish: (state: State) => (state.end ? state.end() : reduction.finish(partialOf(state))),
    ...(folds(reduction) && { combine }),
  };
  return drain as Drain;
}

export function stepsIn(value: unknown): StepList | undefined {
  if (!isObject(value) || !(ANY_TRANSDUCER in value)) return undefined;
  return branded<StepList>(value, STEPS) ?? NO_STEPS.append(stepThrough(value as never));
}

export function sinkIn(value: unknown): Sink | undefined {
  if (!isObject(value) || !(ANY_REDUCTION in value)) return undefined;
  return branded<Sink>(value, SINK) ?? { steps: NO_STEPS, drain: drainThrough(value as never) };
}

export function stepsOf(method: string, transducer: unknown): StepList {
  const steps = stepsIn(transducer);
  if (!steps) throw badArgument(method, 'a Transducer', transducer);
  return steps;
}

export function sinkOf(method: string, reduction: unknown): Sink {
  const sink = sinkIn(reduction);
  if (!sink) throw badArgument(method, 'a Reduction', reduction);
  return sink;
}
