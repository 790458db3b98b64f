// The push driver: steps linked into one reducing function, which emit their sources at once.

import { quietly } from '../base/errors.js';
import { isReduced, reduced, unreduced } from '../base/reduced.js';
import { isElement, type Outlet, type Producer, type Reader, type Reducer } from './protocol.js';
import type { Run } from './run.js';
import type { Sink, Step, StepList } from './stage.js';
import { withLimits } from './steps.js';
import { EXPANDS, FOREIGN, has, STARTS } from './traits.js';

/** Steps `next` through a synchronous source. The accumulator comes back reduced if it stopped. */
export function pour(source: Producer, next: Reducer, acc: unknown, run: Run): unknown {
  return source.reduce ? source.reduce(next, acc, run) : pourFrom(source.open(), next, acc, run);
}

export function pourFrom(reader: Reader, next: Reducer, acc: unknown, run: Run): unknown {
  try {
    for (let value = reader.poll(); isElement(value); value = reader.poll()) {
      run.reads++;
      acc = next.step(acc, value);
      if (isReduced(acc)) break;
    }
  } catch (error) {
    quietly(() => reader.close(true));
    throw error;
  }
  reader.close(false);
  return acc;
}

class DirectOutlet implements Outlet {
  constructor(
    private readonly next: Reducer,
    private readonly run: Run,
    private stopped: boolean,
  ) {}

  step(acc: unknown, value: unknown): unknown {
    if (this.stopped) return reduced(acc);
    acc = this.next.step(acc, value);
    this.stopped = isReduced(acc);
    return acc;
  }

  emit(acc: unknown, source: Producer, isLast?: () => boolean): unknown {
    if (this.stopped) return reduced(acc);
    acc = pour(source, this.next, acc, this.run);
    this.stopped = isReduced(acc);
    return isLast?.() ? reduced(acc) : acc;
  }

  complete(acc: unknown): unknown {
    return this.next.complete(unreduced(acc));
  }
}

/** An outlet as a user's step sees it: two plain functions, which it may copy or spread. */
export function publicFace(outlet: Reducer): Reducer {
  return { step: (acc, value) => outlet.step(acc, value), complete: (acc) => outlet.complete(acc) };
}

/** Lets another driver decide what a step writes to. `position` counts the steps up to it. */
export type Linker = (step: Step, position: number, next: Reducer) => Reducer;

/** Linked steps, and the accumulator that runs through them. Once sealed, it is a partial state. */
export class Chain {
  stopped = false;

  /** Links the steps from last to first, starting each on the way. `reducers` gets them all. */
  constructor(
    steps: StepList,
    public head: Reducer,
    public state: unknown,
    run: Run,
    linker?: Linker,
    reducers?: Reducer[],
  ) {
    if (head.start) this.accept(head.start(state));
    if (reducers) reducers[steps.length] = head;
    for (let list = steps; list.length > 0; list = list.previous) {
      const step = list.last;
      // Most lists have no step with this trait, and need not be asked step by step.
      const expands = steps.has(EXPANDS) && has(step, EXPANDS);
      let next = this.head;
      if (linker && !this.stopped) next = linker(step, list.length, next);
      else if (expands) next = new DirectOutlet(next, run, this.stopped);
      else if (this.stopped)
        next = Object.assign(publicFace(new DirectOutlet(next, run, true)), { refuses: true });
      else if (steps.has(FOREIGN) && has(step, FOREIGN)) next = publicFace(next);
      const built = step.build(next, run);
      this.head = built;
      if (reducers) reducers[list.length - 1] = built;
      if (steps.has(STARTS) && built.start && !this.stopped) this.accept(built.start(this.state));
    }
  }

  /** Keeps what a step returned. False if that was a stop. */
  accept(result: unknown): boolean {
    if (isReduced(result)) {
      this.stopped = true;
      this.state = result.value;
      return false;
    }
    this.state = result;
    return true;
  }

  /** False once the chain wants no more. */
  push(value: unknown): boolean {
    return !this.stopped && this.accept(this.head.step(this.state, value));
  }

  pour(source: Producer, run: Run): void {
    if (!this.stopped) this.accept(pour(source, this.head, this.state, run));
  }

  complete(): unknown {
    return this.head.complete(this.state);
  }

  seal(): this {
    this.state = this.complete();
    return this;
  }
}

/**
 * Begins a reduction, from its drain's seed unless that has been made already. Completing the chain
 * gives the drain's state, for `Run.finish`.
 */
export function openSink(
  sink: Sink,
  run: Run,
  steps = sink.steps,
  reducers?: Reducer[],
  seed?: { readonly state: unknown },
): Chain {
  const { drain } = sink;
  run.begin(sink);
  const last = drain.open(run);
  const state = seed ? seed.state : drain.init();
  return new Chain(withLimits(steps, drain.limit), last, state, run, undefined, reducers);
}
