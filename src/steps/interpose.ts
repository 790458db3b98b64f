import { Link } from '../engine/link.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { EXPANDS } from '../engine/traits.js';

/** The elements, with a separator between each two. */
export class Interpose extends Step {
  readonly name = 'interpose';
  override readonly traits = EXPANDS;

  constructor(readonly separator: unknown) {
    super();
  }

  override shown(): unknown[] {
    return [this.separator];
  }

  build(out: Outlet): Reducer {
    return new Interposing(out, this.separator);
  }
}

class Interposing extends Link<Outlet> {
  private isFirst = true;

  constructor(
    out: Outlet,
    private readonly separator: unknown,
  ) {
    super(out);
  }

  override step(acc: unknown, value: unknown): unknown {
    if (!this.isFirst) acc = this.next.step(acc, this.separator);
    this.isFirst = false;
    return this.next.step(acc, value);
  }
}
