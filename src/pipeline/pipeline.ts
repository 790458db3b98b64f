import { MAX_PUSHED } from '../base/depth.js';
import { INNER_TAG } from '../base/inner.js';
import { isReduced, reduced } from '../base/reduced.js';
import { identity } from '../base/values.js';
import { UNUSED, type Usage } from '../compiler/choose.js';
import type { Endless } from '../engine/endless.js';
import type { Visit } from '../engine/later.js';
import type { PartialState } from '../engine/partial.js';
import { describeFlow } from '../engine/print.js';
import type { Producer, Reader, Reducer, View } from '../engine/protocol.js';
import { pourFrom } from '../engine/push.js';
import { type Host, Run } from '../engine/run.js';
import { Drain, NO_STEPS, Sink, type StepList } from '../engine/stage.js';
import { asFlow, type Flow, withLimits } from '../engine/steps.js';
import { BUFFERS, has, SKIPS, STARTS, STOPS } from '../engine/traits.js';
import { runChunk, runEagerly } from './eager.js';
import { checkEnding, endlessAfter } from './ending.js';
import { openLazily } from './lazy.js';
import { seekForDrain, seekFront, skipsAtFront, viewsAlong } from './seek.js';

/** A source and the steps after it. It is a source itself, whose own stop ends only itself. */
export class Pipeline implements Flow {
  #usage = UNUSED;

  constructor(
    readonly source: Producer,
    readonly steps: StepList = NO_STEPS,
  ) {}

  /** Whether it is a pipeline of this copy of the package, and no proxy of one. */
  static isBare(pipeline: object): boolean {
    return #usage in pipeline;
  }

  get [Symbol.toStringTag](): string {
    return INNER_TAG;
  }

  get pushOnly(): boolean | undefined {
    return this.source.pushOnly;
  }

  get endless(): Endless {
    return endlessAfter(this.source, this.steps);
  }

  flow(): Flow {
    return this;
  }

  with(steps: StepList): Producer {
    return steps.length > 0 ? new Pipeline(this.source, steps) : this.source;
  }

  view(visit: Visit): View | undefined {
    return viewsAlong(this.source, this.steps.toArray(), visit)[this.steps.length];
  }

  describe(): string {
    return describeFlow(this.source, this.steps);
  }

  discard(): void {
    this.source.discard?.();
  }

  /** Pipelines that lie too deep are resolved when they are opened, with the stack unwound. */
  resolve(depth = 0): Producer {
    if (!this.source.resolve || depth > MAX_PUSHED || this.steps.has(STARTS)) return this;
    const source = this.source.resolve(depth + 1);
    return this.steps.length === 0 ? source : joined(source, this.steps);
  }

  /** Runs into a reduction, as a flow that may be kept and run again. */
  run(sink: Sink): unknown {
    this.#usage = this.#usage.again();
    return runInto(this.source, this.steps, sink, this.#usage);
  }

  /** Runs as one chunk of a fold, and gives its serialized state. */
  partial(sink: Sink): PartialState {
    // Only the reduction's own callbacks lose their index, so these steps have a run of their own.
    const source = this.with(this.steps);
    return runChunk(sink.startsEarly ? source : (source.resolve?.() ?? source), sink);
  }

  reduce(next: Reducer, acc: unknown, outer: Run): unknown {
    const source = outer.height > MAX_PUSHED ? this.resolve() : undefined;
    if (source && !source.pushOnly)
      return pourFrom(source.open(undefined, outer.depth + 1), next, acc, outer);
    const inner = new Inner(next, acc);
    const flow = source ? pipelineOf(source) : this;
    const result = runInto(flow.source, flow.steps, new Sink(inner), undefined, outer);
    return inner.stopped ? reduced(result) : result;
  }

  open(_?: Host, depth = 0, isLong = false): Reader {
    if (!this.steps.has(SKIPS | STOPS | BUFFERS))
      return openLazily(this.source, this.steps, depth, isLong);
    const { source, steps } = pipelineOf(this.resolve(depth));
    checkEnding(source, steps);
    const seeks = source.isPaged || skipsAtFront(steps);
    const [front, rest] = seeks ? seekFront(source, steps, Infinity, depth) : [source, steps];
    return openLazily(front, withLimits(rest), depth, isLong);
  }
}

/** The end of one inner run, which hands its elements on to the outer one. */
class Inner extends Drain implements Reducer {
  readonly name = 'inner';
  /** The stop came from the outer run. */
  stopped = false;

  constructor(
    private readonly next: Reducer,
    private readonly acc: unknown,
  ) {
    super();
  }

  init(): unknown {
    return this.acc;
  }

  open(): Reducer {
    return this;
  }

  step(acc: unknown, value: unknown): unknown {
    const result = this.next.step(acc, value);
    this.stopped = isReduced(result);
    return result;
  }

  complete(acc: unknown): unknown {
    return acc;
  }

  override get needsEnd(): boolean {
    return false;
  }
}

export function pipelineOf(source: Producer): Pipeline {
  return (asFlow(source) as Pipeline | undefined) ?? new Pipeline(source);
}

/** The steps after a source. If that has few steps of its own, both run as one flow. */
function joined(source: Producer, steps: StepList): Pipeline {
  const inner = asFlow(source);
  return inner && inner.steps.length + steps.length <= MAX_PUSHED
    ? new Pipeline(inner.source, inner.steps.concat(steps))
    : new Pipeline(source, steps);
}

/** Runs a source through some steps into a reduction, and gives its result. */
export function runInto(
  source: Producer,
  before: StepList,
  sink: Sink,
  usage?: Usage,
  outer?: Run,
): unknown {
  if (sink.cleanup) return runWithCleanup(source, before, sink, usage);
  const steps = before.concat(sink.steps);
  // A source is made for the run now, unless the run may end before it wants an element.
  if (!source.resolve || steps.has(STARTS) || has(sink.drain, STARTS)) {
    return runResolved(source, steps, sink, usage, outer);
  }
  const flow = joined(source.resolve(), steps);
  return runResolved(flow.source, flow.steps, sink, usage, outer);
}

function runResolved(
  source: Producer,
  steps: StepList,
  sink: Sink,
  usage?: Usage,
  outer?: Run,
): unknown {
  const { drain } = sink;
  const view =
    steps.has(SKIPS) || has(drain, SKIPS) ? seekForDrain(source, steps, drain) : undefined;
  if (view) return new Run().finish(sink, drain.seek?.(view));
  checkEnding(source, steps, drain);
  if (!source.isPaged && !(steps.has(SKIPS) && skipsAtFront(steps)))
    return runEagerly(source, withLimits(steps, drain.limit), sink, usage, outer);
  const [front, rest] = seekFront(source, steps, drain.demand());
  return runEagerly(front, withLimits(rest, drain.limit), sink, usage, outer);
}

function runWithCleanup(source: Producer, before: StepList, sink: Sink, usage?: Usage): unknown {
  const run = new Run();
  const ending = { finish: identity, cleanup: sink.cleanup };
  run.begin(ending);
  const result = run.attempt(() =>
    runInto(source, before, sink.with({ cleanup: undefined }), usage),
  );
  return run.finish(ending, result);
}
