import { typeError } from '../base/errors.js';
import { Link } from '../engine/link.js';
import { checkUnshared } from '../engine/partial.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import type { Run } from '../engine/run.js';
import { type Sink, Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS, has, when } from '../engine/traits.js';

/** The results of a reduction that starts again each time it stops. */
export class Batch extends Step {
  readonly name = 'batch';
  override readonly traits: number;
  override readonly parts: readonly [Sink];

  constructor(sink: Sink) {
    super();
    this.parts = [checkUnshared(this.name, sink)];
    this.traits = EXPANDS | when(has(sink.drain, BUFFERS), BUFFERS);
  }

  build(out: Outlet, run: Run): Reducer {
    return new Batching(out, run, this.parts[0]);
  }
}

class Batching extends Link<Outlet> {
  private current: Chain | undefined = undefined;

  constructor(
    out: Outlet,
    private readonly run: Run,
    private readonly sink: Sink,
  ) {
    super(out);
  }

  override step(acc: unknown, value: unknown): unknown {
    this.current ??= openSink(this.sink, this.run);
    if (this.current.stopped)
      throw typeError('BAD_ARGUMENT', 'batch', 'the reduction stops before it takes any input.');
    return this.current.push(value) ? acc : this.flush(acc);
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.flush(acc));
  }

  private flush(acc: unknown): unknown {
    const ended = this.current;
    this.current = undefined;
    return ended ? this.next.step(acc, this.run.finish(this.sink, ended.complete())) : acc;
  }
}
