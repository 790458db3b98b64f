import { checkKey } from '../base/arguments.js';
import { type KeyIds, keysFor } from '../base/by-value.js';
import type { Fn } from '../base/values.js';
import { CallingLink } from '../engine/link.js';
import { stepsObstacle } from '../engine/partial.js';
import { DONE, type Outlet, type Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step, type StepList } from '../engine/stage.js';
import { BUFFERS, EXPANDS, STATELESS, when } from '../engine/traits.js';
import { Branch } from './branch.js';

/** One run of a transducer for each key. Its outputs are entries. */
export class ByKey extends Step {
  readonly name = 'byKey';
  override readonly traits: number;
  override readonly callback: Fn;

  constructor(
    by: unknown,
    readonly steps: StepList,
  ) {
    super();
    this.callback = checkKey(this.name, by);
    this.traits = EXPANDS | BUFFERS | when(!stepsObstacle(steps), STATELESS);
  }

  build(out: Outlet, run: Run): Reducer {
    return new Branching(out, run, this);
  }
}

class Branching extends CallingLink<Outlet> {
  private readonly keys: KeyIds;
  private readonly branches = new Map<unknown, Branch>();

  constructor(
    out: Outlet,
    private readonly run: Run,
    private readonly stage: ByKey,
  ) {
    super(out, run.indexed(stage.callback));
    this.keys = keysFor(stage.callback);
  }

  override step(acc: unknown, value: unknown): unknown {
    const key = this.keys.firstOf(this.call(value));
    const branch =
      this.branches.get(key) ?? new Branch(this.stage.steps, this.run, (output) => [key, output]);
    this.branches.set(key, branch);
    return this.next.emit(acc, branch.given(value));
  }

  override complete(acc: unknown): unknown {
    for (const branch of this.branches.values()) acc = this.next.emit(acc, branch.given(DONE));
    return super.complete(acc);
  }
}
