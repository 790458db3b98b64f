// An operator is a class. It says what it means, by the reducer that it makes for a run, and it
// overrides the methods for the shortcuts that it allows. The bases have no constructor and no
// field, because V8 would store those slowly, at one place for all the classes.

import type { Fn } from '../base/values.js';
import type { Fragment } from './fragment.js';
import type { Producer, Reducer, Sink } from './protocol.js';
import type { Run } from './run.js';
import { FOREIGN, has, STOPS } from './traits.js';
import type { View } from './view.js';

/** What a flow prints of an operator. */
export interface Printed {
  readonly name: string;
  /**
   * A 'hidden' step is a piece of the source, and is neither printed nor counted. A 'leading' one
   * is the first half of an operator, and is printed in place of the stage after it.
   */
  readonly printing?: Printing;
  readonly args?: readonly unknown[];
  readonly callback?: Fn | undefined;
  /** Its arguments. */
  shown?(): readonly unknown[];
}

export type Printing = 'hidden' | 'leading' | undefined;

/** A step or a drain. */
export abstract class Stage implements Printed {
  abstract readonly name: string;
  declare readonly printing?: Printing;
  declare readonly args?: readonly unknown[];
  /** The bits of traits.ts. */
  declare readonly traits?: number;
  /** The user's function. A fold looks at it to see whether it wants an index. */
  declare readonly callback?: Fn | undefined;
  /** The same meaning, as code for the compiler. */
  declare readonly fragment?: Fragment | undefined;
  /** The reductions that it runs inside itself. */
  declare readonly parts?: readonly Sink[] | undefined;

  shown?(): readonly unknown[] {
    return [this.callback];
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
  seek?(input: View): View | undefined;
  /** How many elements it reads for its first `wanted`, if that does not depend on them. */
  reads?(wanted: number): number;
  /** For a step that stops: how many elements it is likely to take first. By default, none. */
  lasts?(): number;
  /** The same step, for when only its first `count` elements are wanted. */
  limitTo?(count: number): Step;

  /** Whether its output is known never to end, given the same of its input. */
  isEndless?(input: boolean): boolean {
    return input && !has(this, STOPS | FOREIGN);
  }
}

/** A step whose callback an async run awaits. */
export abstract class CallingStep extends Step {
  declare readonly callback: Fn;

  /** `callback` stands in for the step's own, and gives what that has promised. */
  abstract override build(next: Reducer, run: Run, callback?: Fn): Reducer;
  /** For a step that reads what its callback returns: the source that a result stands for. */
  adapt?(result: unknown): Producer;
}
