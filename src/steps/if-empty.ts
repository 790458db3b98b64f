import { Link } from '../engine/link.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { EXPANDS } from '../engine/traits.js';

/** The elements, or else those of another source. */
export class IfEmpty extends Step {
  readonly name = 'ifEmpty';
  override readonly traits = EXPANDS;

  constructor(readonly fallback: Producer) {
    super();
  }

  build(out: Outlet): Reducer {
    return new FallingBack(out, this.fallback);
  }

  override demand(wanted: number): number {
    return wanted;
  }
}

class FallingBack extends Link<Outlet> {
  constructor(
    out: Outlet,
    private fallback: Producer | undefined,
  ) {
    super(out);
  }

  override step(acc: unknown, value: unknown): unknown {
    this.fallback = undefined;
    return this.next.step(acc, value);
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.fallback ? this.next.emit(acc, this.fallback) : acc);
  }
}
