import { checkFunction } from '../base/arguments.js';
import { type Fn, holds } from '../base/values.js';
import { CallingLink } from '../engine/link.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS } from '../engine/traits.js';

/** The arrays between separators. */
export class SplitOn extends Step {
  readonly name = 'splitOn';
  override readonly traits = EXPANDS | BUFFERS;
  override readonly callback: Fn;

  constructor(predicate: unknown) {
    super();
    this.callback = checkFunction(this.name, predicate);
  }

  build(out: Outlet): Reducer {
    return new Splitting(out, this.callback);
  }
}

class Splitting extends CallingLink<Outlet> {
  private piece: unknown[] = [];

  override step(acc: unknown, value: unknown): unknown {
    if (holds('splitOn', this.call(value))) {
      acc = this.next.step(acc, this.piece);
      this.piece = [];
    } else this.piece.push(value);
    return acc;
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.index > 0 ? this.next.step(acc, this.piece) : acc);
  }
}
