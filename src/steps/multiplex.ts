import { identity } from '../base/values.js';
import { Link } from '../engine/link.js';
import { stepsObstacle } from '../engine/partial.js';
import { DONE, type Outlet, type Producer, type Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step, type StepList } from '../engine/stage.js';
import { BUFFERS, EXPANDS, STARTS, STATELESS, STOPS, when } from '../engine/traits.js';
import { Indexed } from '../sources/indexed.js';
import { Branch } from './branch.js';

/** Several transducers side by side, each on every element. */
export class Multiplex extends Step {
  readonly name = 'multiplex';
  override readonly traits: number;

  constructor(readonly transducers: readonly StepList[]) {
    super();
    const buffers = transducers.some((steps) => steps.has(BUFFERS));
    const isStateless = transducers.length > 0 && !transducers.some(stepsObstacle);
    this.traits = EXPANDS | STARTS | STOPS | when(buffers, BUFFERS) | when(isStateless, STATELESS);
  }

  build(out: Outlet, run: Run): Reducer {
    // A loop takes less of the stack than `map`, and these may nest.
    const branches: Branch[] = [];
    for (const steps of this.transducers) branches.push(new Branch(steps, run));
    return new Multiplexing(out, branches);
  }
}

class Multiplexing extends Link<Outlet> {
  constructor(
    out: Outlet,
    private readonly branches: readonly Branch[],
  ) {
    super(out);
  }

  start(acc: unknown): unknown {
    return this.emit(acc, identity);
  }

  override step(acc: unknown, value: unknown): unknown {
    return this.emit(acc, (branch) => branch.given(value));
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.emit(acc, (branch) => branch.given(DONE)));
  }

  private emit(acc: unknown, outputOf: (branch: Branch) => Producer): unknown {
    const { next, branches } = this;
    for (const branch of branches) acc = next.emit(acc, outputOf(branch));
    return next.emit(acc, new Indexed([]), () => branches.every((branch) => branch.feed.done));
  }
}
