// A law, and what is said when it does not hold.

import { describeSides, isRounding, type Side, show } from './report.js';
import { asGenerated } from './supply.js';
import { LawViolation } from './violation.js';

export interface Law {
  readonly name: string;
  /** One sentence on what it demands. */
  readonly demand: string;
  /** What usually breaks it. */
  readonly cause: string;
  /** The same code has already run without error, so one now is a breach of this law. */
  readonly forbidsErrors?: boolean;
  /** Both sides are the same code on the same input, so closures with the same text agree. */
  readonly repeats?: boolean;
  /** The sides may well change an element in different ways, so what it hides has to be seen. */
  readonly isWary?: boolean;
  /** Any class with `has` and without `push` is compared as a set. */
  readonly ignoresOrder?: boolean;
}

/** The sides are put in words at once, because faulty code may go on changing them. */
class Mismatch extends Error {
  readonly lines: string[];

  constructor(
    readonly sides: readonly [Side, Side],
    readonly input?: unknown,
  ) {
    super('The two sides differ.');
    this.lines = describeSides(sides);
  }
}

/** `input` replaces the generated one in the report. */
export function fail(left: Side, right: Side, input?: unknown): never {
  throw new Mismatch([left, right], input);
}

const NO_ERROR: Law = {
  name: 'runs without error',
  demand: 'A run on generated elements must not throw.',
  cause: 'a fault in the code under test, or elements that it was not written for.',
};

const ROUNDING =
  'rounding only. Floating-point arithmetic is not exactly associative: pass { equals: approximately(1e-9) }.';

export function violationOf(
  checked: Law,
  error: unknown,
  input: unknown,
  seed: number,
): LawViolation {
  const mismatch = error instanceof Mismatch ? error : undefined;
  const counterexample = asGenerated(mismatch?.input ?? input);
  const law = mismatch || checked.forbidsErrors ? checked : NO_ERROR;
  const cause = mismatch && isRounding(mismatch.sides, counterexample) ? ROUNDING : law.cause;
  const lines = [
    `The law "${law.name}" does not hold.`,
    law.demand,
    `Input: ${show(counterexample)}`,
    ...(mismatch?.lines ?? [`Thrown: ${error instanceof Error ? error : show(error)}`]),
    `Likely cause: ${cause}`,
    `Replay it with the option { seed: ${seed} }.`,
  ];
  return new LawViolation(
    lines.join('\n  '),
    { law: law.name, counterexample, seed },
    mismatch ? {} : { cause: error },
  );
}
