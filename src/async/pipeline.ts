import { INNER_TAG } from '../base/inner.js';
import { checkLength, visible } from '../engine/list.js';
import { describeFlow } from '../engine/print.js';
import type { Flow, Producer, Reader, Step, StepList } from '../engine/protocol.js';
import { Puller } from '../engine/pull.js';
import { type Host, Run } from '../engine/run.js';
import { listOf, marked, NO_STEPS, withLimits } from '../engine/steps.js';
import { HIDDEN, has, LINES, when } from '../engine/traits.js';
import type { Scope } from './scope.js';
import { isSignal } from './signal.js';

/** A source that may have to be waited for, and the steps after it. */
export class AsyncPipeline implements Flow {
  /** `inside` tells of the steps that lie inside the source. */
  constructor(
    readonly source: Producer,
    readonly steps: StepList = NO_STEPS,
    private readonly inside: Pick<StepList, 'length' | 'traits'> = NO_STEPS,
  ) {}

  get [Symbol.toStringTag](): string {
    return INNER_TAG;
  }

  /** Those of all its steps. */
  get traits(): number {
    return this.inside.traits | this.steps.traits;
  }

  flow(): Flow {
    return this;
  }

  with(steps: StepList): AsyncPipeline {
    return new AsyncPipeline(this.source, steps, this.inside);
  }

  append(step: Step): AsyncPipeline {
    return this.with(this.steps.join(step));
  }

  extend(steps: StepList): AsyncPipeline {
    return this.with(this.steps.concat(steps));
  }

  /** Adds an operator that acts while its input is still waited for, as no step can. */
  wrap(
    name: string,
    open: (input: Producer, scope: Scope, depth?: number) => Reader,
  ): AsyncPipeline {
    const steps = this.steps.toArray();
    const length = this.inside.length + visible(steps).length + 1;
    checkLength(name, length);
    // A signal holds for the whole run, which may outlast this input.
    const signals = listOf(steps.filter(isSignal).map((step) => marked(step, HIDDEN)));
    const input = new AsyncPipeline(this.source, listOf(steps.filter((step) => !isSignal(step))));
    const source: Producer = {
      input: this,
      describe: () => name,
      discard: (host) => input.discard(host),
      open: (host, depth) => open(input, host as Scope, depth),
    };
    return new AsyncPipeline(source, signals, { length, traits: this.traits });
  }

  describe(): string {
    return describeFlow(this.source, this.steps);
  }

  discard(host?: Host): void {
    this.source.discard?.(host);
  }

  open(host: Host, depth = 0): Reader {
    const run = new Run((host as Scope).inner(), false, depth);
    return new Puller(this.source, withLimits(this.steps), run);
  }
}

/** A source that yields the elements of `inputs` as they are, and so lines if those are lines. */
export function passingOn(source: Producer, inputs: readonly AsyncPipeline[]): AsyncPipeline {
  const traits = when(
    inputs.every((input) => has(input, LINES)),
    LINES,
  );
  return new AsyncPipeline(source, NO_STEPS, { length: 0, traits });
}
