// What a fold asks of whatever runs its chunks, and what passes between them.
import type { PartialState } from '../engine/partial.js';
import type { ByteRange } from '../node/chunks.js';
import type { Reading } from '../node/options.js';
import type { PackedError } from './errors.js';

export type Task =
  | { readonly elements: ArrayLike<unknown> }
  | { readonly path: string; readonly reading: Reading; readonly range?: ByteRange };

/** An error is a value here, because it counts only if no earlier chunk has stopped. */
export type Outcome = { readonly partial: PartialState } | { readonly error: PackedError };

export interface FoldAddress {
  readonly url: string;
  readonly name: string;
}

/** The workers, for one run of one fold. */
export interface Session {
  run(task: Task): Promise<Outcome>;
  /** Cancels whatever has not finished, and lets go of everything. */
  close(): Promise<void>;
}

/** Runs the chunks of a fold somewhere other than on this machine's threads. */
export interface Executor {
  readonly '~executor'?: never;
  /** @internal */
  open(fold: FoldAddress, workers: number): Promise<Session>;
}

/** The method by which a worker has a fold do a task, whichever copy of the package made it. */
export const WORK: unique symbol = Symbol.for('eduction.work');

/** Set on the global object of a worker thread. */
export const IN_WORKER: unique symbol = Symbol.for('eduction.inWorker');

export interface Workable {
  [WORK](task: Task): Promise<Outcome>;
}
