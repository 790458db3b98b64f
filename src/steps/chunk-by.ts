import { checkFunction, checkKey } from '../base/arguments.js';
import { neighboursFor } from '../base/by-value.js';
import { type Fn, holds, NONE, sameValueZero } from '../base/values.js';
import { CallingLink } from '../engine/link.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS } from '../engine/traits.js';

/** Arrays of neighbours that have the same key. */
export class ChunkBy extends Step {
  readonly name = 'chunkBy';
  override readonly traits = EXPANDS | BUFFERS;
  override readonly callback: Fn;

  constructor(by: unknown) {
    super();
    this.callback = checkKey(this.name, by);
  }

  build(out: Outlet): Reducer {
    return new ChunkingBy(out, this.callback);
  }
}

/** Arrays of neighbours, for each two of which a test holds. */
export class ChunkWhile extends Step {
  readonly name = 'chunkWhile';
  override readonly traits = EXPANDS | BUFFERS;
  override readonly callback: Fn;

  constructor(predicate: unknown) {
    super();
    this.callback = checkFunction(this.name, predicate);
  }

  build(out: Outlet): Reducer {
    return new ChunkingWhile(out, this.callback);
  }
}

abstract class Cutting extends CallingLink<Outlet> {
  private items: unknown[] = [];
  protected prior: unknown = NONE;

  /** Whether an element starts a new array. */
  protected abstract isStart(value: unknown): boolean;

  override step(acc: unknown, value: unknown): unknown {
    if (this.isStart(value) && this.items.length > 0) {
      acc = this.next.step(acc, this.items);
      this.items = [];
    }
    this.items.push(value);
    return acc;
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.items.length > 0 ? this.next.step(acc, this.items) : acc);
  }
}

class ChunkingBy extends Cutting {
  private readonly idOf = neighboursFor(this.callback);

  protected isStart(value: unknown): boolean {
    const { prior } = this;
    this.prior = this.idOf(this.call(value));
    return !sameValueZero(this.prior, prior);
  }
}

class ChunkingWhile extends Cutting {
  protected isStart(value: unknown): boolean {
    const { prior, callback } = this;
    this.prior = value;
    return prior === NONE || !holds('chunkWhile', callback(prior, value));
  }
}
