// The pull driver: the same steps as in a push, with a gate after each one that can expand.
import { Chain, publicFace } from './chain.js';
import { forAll, quietly } from './errors.js';
import { Gate, type Gates } from './gate.js';
import { pour } from './pour.js';
import {
  DONE,
  isElement,
  PENDING,
  type Reader,
  type Reducer,
  type Source,
  type Step,
} from './protocol.js';
import { Queue } from './queue.js';
import { reduced } from './reduced.js';
import type { Run } from './run.js';
import { identity } from './values.js';

/** Above every gate's number. `Infinity` would make V8 keep these numbers as floats. */
const NO_GATE = 2 ** 30 - 1;

/** Reads a pipeline one element at a time, doing no more work than that element needs. */
export class Puller implements Reader, Gates {
  nearest = NO_GATE;
  stoppedAt = NO_GATE;
  readonly output = new Queue<unknown>();
  readonly #gates: Gate[] = [];
  readonly #run: Run;
  /** The gates below this number lead to steps that have yet to complete. */
  #incomplete = 0;
  #failure: [error: unknown] | undefined;

  /** While `isClosing`, a source may yet fail to close, so no step completes. */
  constructor(
    source: Source,
    steps: readonly Step[],
    run: Run,
    private readonly isClosing?: () => boolean,
  ) {
    this.#run = run;
    const collect: Reducer = { step: (_, value) => this.output.push(value), complete: identity };
    const outletFor = (step: Step, next: Reducer): Reducer => {
      if (step.foreign) return publicFace(this.#addGate(next, false));
      return step.expands ? this.#addGate(next, true) : next;
    };
    const chain = run.attempt(() => new Chain(steps, collect, undefined, run, outletFor));
    const entrance = this.#addGate(chain.head, true);
    if (!chain.stopped) entrance.emit(undefined, source);
  }

  poll(): unknown {
    const { output } = this;
    try {
      while (output.size === 0) {
        if (this.#failure) throw this.#failure.pop();
        if (this.nearest < this.#gates.length) {
          if (!this.#advance(this.#gates[this.nearest] as Gate)) return PENDING;
        } else if (this.isClosing?.()) return PENDING;
        else if (!this.#completeNext()) return DONE;
      }
    } catch (error) {
      this.close(true);
      // What was emitted before the error is still delivered, as it would be in a push.
      this.#failure = output.size > 0 ? [error] : undefined;
      if (!this.#failure) throw error;
    }
    return output.shift();
  }

  close(failed: boolean): void {
    this.stoppedAt = 0;
    this.nearest = NO_GATE;
    const closeGates = (): void => forAll(this.#gates, (gate) => gate.close(failed));
    if (failed) {
      this.#incomplete = 0;
      quietly(closeGates);
      this.#run.fail();
      return;
    }
    try {
      closeGates();
      while (this.#completeNext());
    } catch (error) {
      this.close(true);
      throw error;
    }
  }

  /** A source that cannot pause is pushed through the rest of the pipeline, which may stop it. */
  open(source: Source, gate: Gate): Reader {
    const resolved = source.resolve?.() ?? source;
    if (!resolved.pushOnly) return resolved.open(this.#run.host);
    // Once a later step of an async run has to wait, the remaining elements can only be kept.
    const kept = new Queue<unknown>();
    const isHeldUp = (): boolean => this.nearest < gate.index;
    const step = (_: unknown, value: unknown): unknown => {
      if (isHeldUp()) return kept.push(value);
      gate.pass(value);
      while (isHeldUp() && this.#advance(this.#gates[this.nearest] as Gate));
      return gate.stopped ? reduced() : undefined;
    };
    pour(resolved, { step, complete: identity }, undefined, this.#run);
    return { poll: () => (isHeldUp() ? PENDING : kept.size > 0 ? kept.shift() : DONE), close() {} };
  }

  #addGate(next: Reducer, pausable: boolean): Gate {
    const gate = new Gate(this, this.#incomplete++, next, pausable);
    this.#gates.push(gate);
    return gate;
  }

  /** Moves one element on from a gate. False if it has to wait. */
  #advance(gate: Gate): boolean {
    const value = gate.poll();
    if (isElement(value)) {
      this.#run.reads++;
      gate.pass(value);
    } else if (value === PENDING) return false;
    else this.nearest++;
    return true;
  }

  /** Completes the steps up to the next gate. False if all had completed. */
  #completeNext(): boolean {
    if (this.#incomplete === 0) {
      this.#run.end();
      return false;
    }
    this.#gates[--this.#incomplete]?.next.complete(undefined);
    return true;
  }
}
