import { INNER_TAG } from '../base/inner.js';
import { Usage } from '../compiler/choose.js';
import type { Producer } from '../engine/protocol.js';
import type { Sink, StepList } from '../engine/stage.js';
import { runInto } from './pipeline.js';

/** The inner object of a Reduction. */
export class KeptSink {
  readonly #usage = new Usage();

  constructor(readonly sink: Sink) {}

  static isBare(kept: object): boolean {
    return #usage in kept;
  }

  get [Symbol.toStringTag](): string {
    return INNER_TAG;
  }

  run(source: Producer, steps: StepList): unknown {
    return runInto(source, steps, this.sink, this.#usage);
  }
}
