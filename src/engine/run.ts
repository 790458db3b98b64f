import { leaving } from '../base/depth.js';
import { forAll, quietly } from '../base/errors.js';
import type { Fn } from '../base/values.js';

export interface Closeable {
  /** Does nothing once ended or closed. `failed` says that nothing may complete. */
  close(failed: boolean): void;
}

/** The part of an async run that a reader belongs to. async/owner.ts has the states of such a run. */
export interface Host {
  /** The error that has ended this part, if one has. */
  cause: unknown;
  /** Why it is being closed. */
  readonly reason?: unknown;
  /** Whether a source of this part has yet to finish closing. */
  readonly isClosing: boolean;
  /** Whether the whole run is to be closed, as soon as the poll under way returns. */
  readonly isStopping: boolean;
  /** Says that a reader is worth polling again. */
  wake(): void;
  /** Whether to answer `PENDING` rather than work: the run is stopping, or will wake after a pause. */
  mustWait(): boolean;
  /** Keeps the run from settling until a source has finished closing. */
  linger(closing: PromiseLike<unknown>): void;
  /** Acts as soon as nothing is closing. `failed` says whether the run has failed by then. */
  whenClosed(action: (failed: boolean) => void): void;
}

/** A reduction's `finally`. Given a host, it has the run wait for what its callbacks promise. */
export type Cleanup = (host?: Host) => void;

/** How a reduction ends. */
export interface Ending {
  finish(state: unknown, run: Run): unknown;
  readonly cleanup?: Cleanup | undefined;
}

/** What a callback gets for an index in a fold, where any number would be wrong. */
export const NO_INDEX: unique symbol = Symbol.for('eduction: a fold has no index');

/** One run of a flow: how it is driven, and what it must let go of when it ends. */
export class Run {
  /** How many elements uncompiled loops have read. */
  reads = 0;

  #held: Set<Closeable> | undefined;
  /** How many calls each `finally` is still owed. */
  #owed: Map<Cleanup, number> | undefined;

  /** `depth` counts the runs around this one, and `height` the steps that all have on the stack. */
  constructor(
    readonly host?: Host,
    readonly folding = false,
    public depth = 0,
    readonly height = 0,
  ) {}

  /** What a callback gets as the index of the element at this position. */
  indexAt(position: number): unknown {
    return this.folding ? NO_INDEX : position;
  }

  /** The function to call with an element and its position, for a callback that takes an index. */
  indexed(fn: Fn): Fn {
    return this.folding ? (value, position) => fn(value, this.indexAt(position as number)) : fn;
  }

  get holdsNothing(): boolean {
    return !this.#held?.size;
  }

  /** Has a resource closed when the run ends, unless `release` does it sooner. */
  hold<T extends Closeable>(resource: T): T {
    this.#held ??= new Set();
    this.#held.add(resource);
    return resource;
  }

  release(resources: Iterable<Closeable>, failed = false): void {
    forAll(resources, (resource) => {
      this.#held?.delete(resource);
      resource.close(failed);
    });
  }

  /** Notes that a reduction has begun. All the chunks of a fold count as one beginning. */
  begin({ cleanup }: Ending): void {
    if (!cleanup) return;
    this.#owed ??= new Map();
    this.#owed.set(cleanup, this.folding ? 1 : (this.#owed.get(cleanup) ?? 0) + 1);
  }

  /** The result of a reduction, after which its `finally` runs. */
  finish(ending: Ending, state: unknown): unknown {
    const result = ending.finish(state, this);
    const { cleanup } = ending;
    if (cleanup) {
      this.#owed?.set(cleanup, (this.#owed.get(cleanup) ?? 0) - 1);
      cleanup(this.host);
    }
    return result;
  }

  end(): void {
    if (this.#held) this.release(this.#held);
  }

  /** Cleans up after an error, and returns the error for the caller to throw. */
  fail(error?: unknown): unknown {
    quietly(() => this.release(this.#held ?? [], true));
    const owed = this.#owed ?? [];
    this.#owed = undefined;
    for (const [cleanup, times] of owed) {
      for (let i = 0; i < times; i++) quietly(() => cleanup(this.host));
    }
    return error;
  }

  /** Does a piece of the run's work, and cleans up if that throws. */
  attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.fail(leaving(error));
    }
  }
}
