import { Link } from '../engine/link.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import type { Run } from '../engine/run.js';
import { Sink, Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS } from '../engine/traits.js';
import { Indexed } from '../sources/indexed.js';
import { GroupBy } from './group-by.js';

/** The entries of `groupBy`, as a step. It lives among the drains because it runs one. */
export class GroupedBy extends Step {
  readonly name = 'groupedBy';
  override readonly traits = EXPANDS | BUFFERS;
  override readonly parts: readonly [Sink];

  constructor(
    readonly by: unknown,
    part: Sink | undefined,
  ) {
    super();
    this.parts = [new Sink(new GroupBy(by, part, this.name))];
  }

  override shown(): unknown[] {
    return [this.by];
  }

  build(out: Outlet, run: Run): Reducer {
    return new EmittingGroups(out, run, this.parts[0]);
  }

  override get needsEnd(): boolean {
    return true;
  }
}

class EmittingGroups extends Link<Outlet> {
  private readonly groups: Chain;

  constructor(
    out: Outlet,
    private readonly run: Run,
    private readonly sink: Sink,
  ) {
    super(out);
    this.groups = openSink(sink, run);
  }

  override step(acc: unknown, value: unknown): unknown {
    this.groups.push(value);
    return acc;
  }

  override complete(acc: unknown): unknown {
    const results = this.run.finish(this.sink, this.groups.complete()) as Map<unknown, unknown>;
    return super.complete(this.next.emit(acc, new Indexed([...results])));
  }
}
