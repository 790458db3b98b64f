// What is checked, as the kit sees it: with no element types.
import { sinkOf, stepsOf } from '../engine/brands.js';
import { Reduction } from '../fluent/reduction.js';
import type { Transducer } from '../fluent/transducer.js';

export type AnyReduction = Reduction<unknown, unknown>;
export type AnyTransducer = Transducer<unknown, unknown>;

/** A transducer may emit without end, so only so much of its output is compared. */
export const ENOUGH = 1000;

export function asReduction(method: string, given: unknown): AnyReduction {
  sinkOf(method, given);
  return given as AnyReduction;
}

export function asTransducer(method: string, given: unknown): AnyTransducer {
  stepsOf(method, given);
  return given as AnyTransducer;
}

export function collecting(
  transducer: AnyTransducer,
  limit = ENOUGH,
): Reduction<unknown, unknown[]> {
  return transducer.take(limit).into(Reduction.toArray<unknown>());
}
