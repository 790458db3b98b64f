import { MAX_PUSHED } from '../base/depth.js';
import { INNER_TAG } from '../base/inner.js';
import type { Visit } from '../engine/later.js';
import { checkLength, visible } from '../engine/list.js';
import { describeFlow } from '../engine/print.js';
import type { Producer, Reader, View } from '../engine/protocol.js';
import { Puller } from '../engine/pull.js';
import { type Host, Run } from '../engine/run.js';
import { NO_STEPS, type Step, type StepList } from '../engine/stage.js';
import { type Flow, listOf, withLimits } from '../engine/steps.js';
import { checkEnding } from '../pipeline/ending.js';
import { viewsAlong } from '../pipeline/seek.js';
import type { Scope } from './scope.js';
import { seekAsync } from './seek.js';
import { isSignal, WithSignal } from './with-signal.js';

/** What is known of the steps that lie inside a source. */
interface Inside {
  readonly length: number;
  readonly traits: number;
  readonly hasLines: boolean;
}

const NOTHING_INSIDE: Inside = { length: 0, traits: 0, hasLines: false };

const emitsLines = (step: Step): unknown => step.emitsLines;

export function insideOf(steps: StepList = NO_STEPS): Inside {
  return { length: 0, traits: steps.traits, hasLines: steps.some(emitsLines) };
}

/** A source that may have to be waited for, and the steps after it. */
export class AsyncPipeline implements Flow {
  constructor(
    readonly source: Producer,
    readonly steps: StepList = NO_STEPS,
    private readonly inside: Inside = NOTHING_INSIDE,
  ) {}

  get [Symbol.toStringTag](): string {
    return INNER_TAG;
  }

  /** Those of all its steps. */
  get traits(): number {
    return this.inside.traits | this.steps.traits;
  }

  /** Whether its elements come from lines of text, whose ends have been cut off. */
  get hasLines(): boolean {
    return this.inside.hasLines || this.steps.some(emitsLines);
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

  /**
   * Adds an operator that acts while its input is still waited for, as no step can.
   * `seeker` is a step with the same meaning, if one can seek.
   */
  wrap(
    name: string,
    open: (input: Producer, scope: Scope, depth?: number) => Reader,
    seeker?: Step,
  ): AsyncPipeline {
    const steps = this.steps.toArray();
    const length = this.inside.length + visible(steps).length + 1;
    checkLength(name, length);
    // A signal holds for the whole run, which may outlast this input.
    const signals = listOf(
      steps.filter(isSignal).map(({ signal }) => new WithSignal(signal, name, 'hidden')),
    );
    const input = new AsyncPipeline(this.source, listOf(steps.filter((step) => !isSignal(step))));
    const source: Producer = {
      input: this,
      describe: () => name,
      discard: (host) => input.discard(host),
      view: (visit) => seeker && input.append(seeker).view(visit),
      open: (host, depth) => open(input, host as Scope, depth),
    };
    return new AsyncPipeline(source, signals, {
      length,
      traits: this.traits,
      hasLines: this.hasLines,
    });
  }

  view(visit: Visit): View | undefined {
    return viewsAlong(this.source, this.steps.toArray(), visit)[this.steps.length];
  }

  describe(): string {
    return describeFlow(this.source, this.steps);
  }

  discard(host?: Host): void {
    this.source.discard?.(host);
  }

  open(host: Host, depth = 0): Reader {
    const run = new Run((host as Scope).inner(), false, depth);
    const [source, steps] = seekAsync(this.source, this.steps, depth, followed);
    checkEnding(source, steps);
    return new Puller(source, withLimits(steps), run);
  }
}

/** A source with steps after it. If it has few of its own, both run as one flow. */
function followed(source: Producer, steps: StepList): Producer {
  const isShort =
    source instanceof AsyncPipeline && source.steps.length + steps.length <= MAX_PUSHED;
  return isShort ? source.extend(steps) : new AsyncPipeline(source, steps);
}

/** A source that yields the elements of `inputs` as they are, and so lines if those are lines. */
export function passingOn(source: Producer, inputs: readonly AsyncPipeline[]): AsyncPipeline {
  const hasLines = inputs.every((input) => input.hasLines);
  return new AsyncPipeline(source, NO_STEPS, { length: 0, traits: 0, hasLines });
}
