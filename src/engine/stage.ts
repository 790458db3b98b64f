// An operator is a class. It says what it means, by the reducer that it makes for a run, and it
// overrides the methods for the shortcuts that it allows. The bases have no constructor and no
// field, because V8 would store those slowly, at one place for all the classes.

import type { Fn } from '../base/values.js';
import { type Endless, SURELY } from './endless.js';
import type { Fragment } from './fragment.js';
import type { Soon, Visit } from './later.js';
import { List, type Printing } from './list.js';
import type { Producer, Reducer, View } from './protocol.js';
import type { Cleanup, Ending, Run } from './run.js';
import { ROOT } from './shape.js';
import { FOREIGN, has, STARTS, STOPS } from './traits.js';

/** What a flow prints of an operator. */
export interface Printed {
  readonly name: string;
  /**
   * A 'hidden' step is a piece of the source, and is neither printed nor counted. A 'leading' one
   * is the first half of an operator, and is printed in place of the stage after it.
   */
  readonly printing?: Printing;
  /** Its arguments. */
  shown(): readonly unknown[];
}

/** A step or a drain. */
export abstract class Stage implements Printed {
  abstract readonly name: string;
  declare readonly printing?: Printing;
  /** The bits of traits.ts. */
  declare readonly traits?: number;
  /** The user's function. A fold looks at it to see whether it wants an index. */
  declare readonly callback?: Fn | undefined;
  /** The same meaning, as code for the compiler. */
  declare readonly fragment?: Fragment | undefined;
  /** The reductions that it runs inside itself. */
  declare readonly parts?: readonly Sink[] | undefined;

  shown(): readonly unknown[] {
    return [this.callback];
  }

  /** Whether it gives nothing before its input has ended. */
  get needsEnd(): boolean {
    return false;
  }
}

/** An operator in the middle of a flow. */
export abstract class Step extends Stage {
  /** The `count` that `limitTo` has been given. */
  declare readonly limit?: number;
  /** It emits lines of text, without their ends. */
  declare readonly emitsLines?: boolean;

  /** Its reducer for one run. `next` is an Outlet if the step has the trait `EXPANDS`. */
  abstract build(next: Reducer, run: Run): Reducer;
  /** One step that does the work of `earlier` and then this one, if there is such a step. */
  absorb?(earlier: Step): Step | undefined;
  /** Its output as a view, given its input as one. */
  seek?(input: View, visit: Visit): View | undefined;
  /** How many elements it reads for its first `wanted`, if that does not depend on them. */
  reads?(wanted: number): number;
  /** For a step that stops: how many elements it is likely to take first. By default, none. */
  lasts?(): number;
  /** The same step, for when only its first `count` elements are wanted. */
  limitTo?(count: number): Step;

  /** How many elements it may read for its first `wanted`. A paged source asks for no more. */
  demand(wanted: number): number {
    return this.reads?.(wanted) ?? (this.fragment?.template.oneToOne ? wanted : Infinity);
  }

  /** How sure it is that its output never ends, given the same of its input. */
  isEndless(input: Endless): Endless {
    return has(this, STOPS | FOREIGN) ? 0 : input;
  }
}

export type StepList = List<Step>;

export const NO_STEPS: StepList = new List(undefined as never, undefined as never, 0, 0, ROOT);

/** A step whose callback an async run awaits. */
export abstract class CallingStep extends Step {
  declare readonly callback: Fn;

  /** `callback` stands in for the step's own, and gives what that has promised. */
  abstract override build(next: Reducer, run: Run, callback?: Fn): Reducer;
  /** For a step that reads what its callback returns: the source that a result stands for. */
  adapt?(result: unknown): Producer;
}

/** The operator at the end of a flow. Its state is plain data once its reducer has completed. */
export abstract class Drain<State = unknown> extends Stage {
  /** How many parameters of the callback come before the index. By default, one. */
  declare readonly arity?: number;
  /** It wants no more than this many elements. */
  declare readonly limit?: number;
  /** It fills one existing collection, so it cannot serve several groups, batches or chunks. */
  declare readonly isShared?: boolean;
  /** The stream that an async run is to write to. */
  declare readonly stream?: unknown;

  abstract init(): State;
  /** Its reducer for one run, whose accumulator is the state. */
  abstract open(run: Run): Reducer;
  /** Its state after the elements of a view, without reading more of them than it must. */
  seek?(input: View): Soon<State>;
  /**
   * May change `left`. Returns `reduced` when nothing further right can matter. `isFront` says that
   * no input comes before `left`, and that the result will only be combined so again, or finished.
   */
  combine?(left: State, right: State, isFront: boolean): unknown;
  /** The objects that it tells apart by identity, each after the path to it through the parts. */
  objectKeys?(state: State): Iterable<unknown[]>;

  override get needsEnd(): boolean {
    return !has(this, STOPS | FOREIGN);
  }

  /** How many elements it may read. */
  demand(): number {
    return this.limit ?? Infinity;
  }

  finish(state: State, _run: Run): unknown {
    return state;
  }

  serialize(state: State): unknown {
    return state;
  }

  deserialize(data: unknown): State {
    return data as State;
  }
}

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

  /** A step that calls for effects, or one that may stop, could end the run first. */
  get needsEnd(): boolean {
    return this.drain.needsEnd && !this.steps.some((step) => step.isEndless(SURELY) < SURELY);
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
