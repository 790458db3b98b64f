// What is checked, as the kit sees it: with no element types.

import type { StepList } from '../engine/stage.js';
import { sinkOf, stepsOf } from '../engine/versions.js';
import { Reduction } from '../fluent/reduction.js';
import { Transducer } from '../fluent/transducer.js';
import type { Input } from './supply.js';

export type AnyReduction = Reduction<unknown, unknown>;
export type AnyTransducer = Transducer<unknown, unknown>;

/** A transducer may emit without end, so only so much of its output is compared. */
export function enough(input: { readonly length: number }): number {
  return 1000 + 10 * input.length;
}

export function asReduction(method: string, given: unknown): AnyReduction {
  return new Reduction(sinkOf(method, given));
}

export function asTransducer(method: string, given: unknown): AnyTransducer {
  return new Transducer(stepsOf(method, given));
}

/** What some steps make of an input, for one run. Runs that share elements share this too. */
export function through(steps: StepList, input: Input): () => unknown[] {
  let last: unknown[] | undefined;
  let output: unknown[] = [];
  return () => {
    const elements = input.own();
    if (steps.length === 0) return elements;
    if (elements !== last) output = collecting(new Transducer(steps), enough(input)).from(elements);
    last = elements;
    return output;
  };
}

export function collecting(
  transducer: AnyTransducer,
  limit: number,
): Reduction<unknown, unknown[]> {
  return transducer.take(limit).into(Reduction.toArray<unknown>());
}
