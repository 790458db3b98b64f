// What passes between a fold and its workers. docs/folds.md describes the formats.
import type { PartialState } from '../engine/partial.js';
import type { ByteRange } from '../node/chunks.js';
import type { Fault } from '../node/faults.js';
import type { Reading } from '../node/options.js';
import type { PackedError } from './errors.js';
import type { Marks } from './marks.js';
import type { Sample } from './snapshot.js';

/** What a worker of format 1 would overlook, and so give a wrong answer. */
export interface Terms {
  readonly version?: string;
  /** The arguments of the function that makes the reduction. */
  readonly parameters?: readonly [unknown];
  /** Each line is JSON. */
  readonly json?: true;
  /** A bad line is listed in the outcome, and is no error. */
  readonly lenient?: true;
}

export interface FileTask {
  readonly path: string;
  readonly reading: Reading;
  readonly range?: ByteRange;
  readonly sample?: Sample;
}

export type Task = (FileTask | { readonly elements: ArrayLike<unknown> }) & {
  readonly terms?: Terms;
  /** That of the caller's fold. A worker of format 1 ignores it. */
  readonly ordinal?: number;
  /** Those of the parameters and the elements. A caller that sends them also heeds `loss`. */
  readonly marks?: readonly Marks[];
};

export function formatOf({ terms }: Task): 1 | 2 {
  return terms ? 2 : 1;
}

/** What the outcome of a task with terms has besides. */
export interface Receipt {
  /** The bad lines, numbered from the start of the chunk. */
  readonly faults: Fault[];
  /** How many lines ended in the chunk. */
  lines: number;
}

/** An error is a value here, because it counts only if no earlier chunk has stopped. */
export type Outcome = ({ readonly partial: PartialState } | { readonly error: PackedError }) & {
  readonly receipt?: Receipt;
  /** The worker has another fold under this name. */
  readonly isOther?: true;
  /** Those of the partial. */
  readonly marks?: Marks;
  /** Why the partial is not sent. The caller does the chunk itself. */
  readonly loss?: string;
};

/** The method by which a worker has a fold do a task, whichever copy of the package made it. */
export const WORK: unique symbol = Symbol.for('eduction.work');

export interface Workable {
  [WORK](task: Task): Promise<Outcome>;
}
