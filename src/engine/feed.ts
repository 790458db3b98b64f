import { Queue } from '../base/queue.js';
import { DONE, PENDING, type Reader } from './protocol.js';
import { Puller } from './pull.js';
import { Run } from './run.js';
import type { StepList } from './stage.js';

/** Steps that are pushed their input and pulled for their output. */
export class Feed implements Reader {
  /** The steps have completed, and all their output has been read. */
  done = false;
  readonly #input = new Queue<unknown>();
  readonly #puller: Puller;

  constructor(steps: StepList, { host, folding }: Pick<Run, 'host' | 'folding'>) {
    const input = this.#input;
    const reader: Reader = { poll: () => (input.size > 0 ? input.shift() : PENDING), close() {} };
    this.#puller = new Puller({ open: () => reader }, steps, new Run(host, folding));
  }

  /** Adds an element, or `DONE` to end the input. */
  put(value: unknown): void {
    if (!this.done) this.#input.push(value);
  }

  /** `PENDING` means that it needs more input. */
  poll(): unknown {
    const value = this.#puller.poll();
    if (value === DONE) this.done = true;
    return value;
  }

  close(failed: boolean): void {
    this.#puller.close(failed);
  }
}
