import { execute, pull } from '../compiler/execute.js';
import { describeFlow } from '../engine/describe.js';
import { type PartialState, seal, serialize } from '../engine/partial.js';
import type { Drain, Reader, Reducer, Sink, Source, Step } from '../engine/protocol.js';
import { conclude } from '../engine/pushed.js';
import { isReduced, reduced } from '../engine/reduced.js';
import { Run } from '../engine/run.js';
import { joinSteps, NO_STEPS, resolveFor } from '../engine/steps.js';
import { identity } from '../engine/values.js';

/** A source and the steps after it. It is a source itself, whose own stop ends only itself. */
export class Pipeline implements Source {
  constructor(
    readonly source: Source,
    readonly steps: readonly Step[] = NO_STEPS,
  ) {}

  /** Duck-typed, because a pipeline may come from another copy of the package. */
  static of(source: Source): Pipeline {
    return 'steps' in source ? (source as Pipeline) : new Pipeline(source);
  }

  get pushOnly(): boolean | undefined {
    return this.source.pushOnly;
  }

  extend(steps: readonly Step[]): Pipeline {
    return new Pipeline(this.source, joinSteps(this.steps, steps));
  }

  describe(): string {
    return describeFlow(this.source, this.steps);
  }

  resolve(): Source {
    const source = resolveFor(this.source, this.steps);
    return this.steps.length === 0 ? source : new Pipeline(source, this.steps);
  }

  /** Runs into a reduction, and gives its result. */
  into(sink: Sink, run = new Run()): unknown {
    try {
      return conclude(
        sink,
        execute(this.source, joinSteps(this.steps, sink.steps), sink, run),
        run,
      );
    } catch (error) {
      throw run.fail(error);
    }
  }

  /** Runs as one chunk of a fold, and gives its serialized state. */
  partial(sink: Sink): PartialState {
    // Only the reduction's own callbacks lose their index, so these steps have a run of their own.
    const source = this.steps.length > 0 ? this : this.source;
    const run = new Run(undefined, true);
    return run.attempt(() => {
      const partial = seal(execute(source, sink.steps, sink, run));
      run.end();
      return serialize(sink, partial);
    });
  }

  reduce(next: Reducer, acc: unknown, outer: Run): unknown {
    let stopped = false;
    const step = (current: unknown, value: unknown): unknown => {
      const result = next.step(current, value);
      stopped = isReduced(result);
      return result;
    };
    const drain: Drain = {
      name: 'inner',
      init: () => acc,
      open: () => ({ step, complete: identity }),
    };
    const run = new Run();
    const result = this.into({ steps: NO_STEPS, drain }, run);
    outer.reads += run.reads;
    return stopped ? reduced(result) : result;
  }

  open(): Reader {
    return pull(this.source, this.steps);
  }
}
