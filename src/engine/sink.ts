import type { Fn } from '../base/values.js';
import type { StepList } from './protocol.js';
import type { Cleanup, Ending, Run } from './run.js';
import type { Drain, Printed, Step } from './stage.js';
import { NO_STEPS } from './steps.js';
import { FOREIGN, has, STARTS } from './traits.js';

/** What has been added to a drain's own meaning. */
export interface Extras {
  /** What is printed in its place. */
  readonly label?: Printed;
  /** A user's way to join two states. */
  readonly combiner?: (left: unknown, right: unknown) => unknown;
  /** The last touch to its result. */
  readonly completion?: Fn;
  readonly cleanup?: Cleanup | undefined;
}

const NO_EXTRAS: Extras = {};

/** A reduction, as the engine sees it: a drain, and the steps in front of it. */
export class Sink implements Ending {
  constructor(
    readonly drain: Drain,
    readonly steps: StepList = NO_STEPS,
    readonly extras = NO_EXTRAS,
  ) {}

  get cleanup(): Cleanup | undefined {
    return this.extras.cleanup;
  }

  get label(): Printed {
    return this.extras.label ?? this.drain;
  }

  get startsEarly(): boolean {
    return this.steps.has(STARTS) || has(this.drain, STARTS);
  }

  get hasCombiner(): boolean {
    return (this.extras.combiner ?? this.drain.combine) !== undefined;
  }

  /** Whether a user's code makes or joins its states. */
  get isForeign(): boolean {
    return has(this.drain, FOREIGN) || this.extras.combiner !== undefined;
  }

  /** The same reduction, with more steps in front. */
  after(steps: StepList): Sink {
    return steps.length > 0 ? new Sink(this.drain, steps.concat(this.steps), this.extras) : this;
  }

  with(extras: Extras): Sink {
    return new Sink(this.drain, this.steps, { ...this.extras, ...extras });
  }

  /** The same reduction, printed as another call. */
  shownAs(name: string, args: readonly unknown[]): Sink {
    return this.with({ label: { name, shown: () => args } });
  }

  combine(left: unknown, right: unknown, isFront: boolean): unknown {
    const { combiner } = this.extras;
    return combiner ? combiner(left, right) : this.drain.combine?.(left, right, isFront);
  }

  finish(state: unknown, run: Run): unknown {
    const result = this.drain.finish(state, run);
    const { completion } = this.extras;
    return completion ? completion(result) : result;
  }
}

/** A drain, after the step that does the first half of its work. */
export function ledBy(step: Step, drain: Drain): Sink {
  return new Sink(drain, NO_STEPS.append(step));
}
