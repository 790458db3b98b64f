// Transducers and Reductions of any version of the package. One of another version is run through
// its public methods alone. Eductions need nothing of the kind, because they are iterable.

import { badArgument } from '../base/errors.js';
import { reduced } from '../base/reduced.js';
import { isObject } from '../base/values.js';
import { branded, SINK, STEPS } from './brands.js';
import type { Reducer } from './protocol.js';
import type { Run } from './run.js';
import { Drain, NO_STEPS, Sink, Step, type StepList } from './stage.js';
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

// 0.1.0 runs these two as its own stages. It reads `args`, `foreign` and `stateless`, and it copies
// a stage by spreading, so their methods are fields.

export class OtherTransducer extends Step {
  readonly name = 'pipe';
  override readonly traits: number;
  readonly args: readonly unknown[];
  readonly foreign = true;
  readonly stateless: boolean;
  readonly build: (next: Reducer) => Reducer;

  constructor(transducer: PublicTransducer) {
    super();
    this.args = [transducer];
    this.stateless = folds(transducer);
    this.traits = FOREIGN | when(this.stateless, STATELESS);
    this.build = (next) => transducer.transform(next);
  }

  override shown(): readonly unknown[] {
    return this.args;
  }
}

interface Progress {
  partial?: unknown;
  end?: () => unknown;
}

/** A chunk of a fold is the other's partial. Any other run is pushed, and ended at once. */
export class OtherReduction extends Drain<Progress> {
  readonly name = 'into';
  override readonly traits = FOREIGN;
  readonly args: readonly unknown[];
  readonly foreign = true;
  readonly init = (): Progress => ({});
  readonly open: (run: Run) => Reducer;

  constructor(reduction: PublicReduction) {
    super();
    const partialOf = ({ partial }: Progress): unknown => partial ?? reduction.partial([]);
    this.args = [reduction];
    this.open = (run) => {
      const items: unknown[] = [];
      const pushed = run.folding ? undefined : reduction.start();
      return {
        step: (acc, value) => ((pushed?.push(value) ?? items.push(value)) ? acc : reduced(acc)),
        complete: () => (pushed ? { end: pushed.end } : { partial: reduction.partial(items) }),
      };
    };
    this.finish = (state) => (state.end ? state.end() : reduction.finish(partialOf(state)));
    if (folds(reduction))
      this.combine = (left, right) => ({
        partial: reduction.combine(partialOf(left), partialOf(right)),
      });
  }

  override shown(): readonly unknown[] {
    return this.args;
  }
}

export function stepsIn(value: unknown): StepList | undefined {
  if (!isObject(value) || !(ANY_TRANSDUCER in value)) return undefined;
  return branded<StepList>(value, STEPS) ?? NO_STEPS.append(new OtherTransducer(value as never));
}

export function sinkIn(value: unknown): Sink | undefined {
  if (!isObject(value) || !(ANY_REDUCTION in value)) return undefined;
  return branded<Sink>(value, SINK) ?? new Sink(new OtherReduction(value as never));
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
