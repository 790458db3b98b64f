// A fragment is the code that does the work of one source, step or drain inside a generated loop.
// It stands in its operator's file, and spec/ways.spec.js holds it to that operator's meaning.
import { nextId } from '../base/realm.js';

type Key<T> = keyof T & string;

/**
 * What a fragment writes with. Every string is a piece of code. `Stage` is the type of the source,
 * step or drain, and `State` that of its reducer's `state`, so a renamed member is a type error.
 * Nothing that a user wrote becomes code: callbacks and arguments are read as values.
 */
export interface Code<Stage, State = unknown> {
  /** The source, step or drain itself, to hand to a function that `use` names. */
  readonly stage: string;
  readonly element: string;
  /** The drain's accumulator. */
  readonly acc: string;
  /** How many elements to expect, where the source and the steps before this one tell. */
  readonly size: string | undefined;
  /** For each reduction inside the drain: the code that steps it, if it can stand in place. */
  readonly parts: readonly (((element: string) => string) | undefined)[];
  /** Whether the loop has been left by a stop. */
  readonly stopped: string;
  /** The statement that stops. */
  stop(): string;
  /** The statement that stops if `acc` has become `reduced`. */
  stopIfReduced(): string;
  /** The test for `reduced`, written out, because all callers of a helper share its feedback. */
  isReduced(value: string): string;
  /** The run. */
  run(): string;
  /** A member of the stage. */
  value(key: Key<Stage>): string;
  /** A variable that takes over from this member of the reducer's or reader's state, if a run is under way. */
  state(key: Key<State>, initial: string): string;
  /** A member of the state of the drain's own reducer, which then also completes the run. */
  shared(key: Key<State>): string;
  /** A name for a constant that is emitted, which a later fragment must not hide. */
  name(hint: string): string;
  /** A variable that lasts for the run, and that no reducer has. */
  local(name: string, initial: string): string;
  /** A function or a constant of the library. */
  use(name: string, value: unknown): string;
  /** The element's index, for a callback. It may count, so it is written once for each element. */
  index(): string;
  /** Calls a member of the stage with these arguments and the index. */
  call(key: Key<Stage>, ...args: string[]): string;
  /** Hands a value to the rest of the flow. A source may say how many came before it. */
  emit(value: string, position?: string): string;
  /** Hands on all the elements of a source. The stage's `flowOf` makes a pipeline of any but an array. */
  pour(source: string): string;
}

export interface Template<Stage, State> {
  /** Names its variables in a profiler. */
  readonly name: string;
  /** For one element. A source's is its whole loop. */
  step(code: Code<Stage, State>): string;
  /** For a source that has nothing to close: the code for its next element, which stops if there is none. */
  readonly single?: Fragment;
  /** After the last element. */
  flush?(code: Code<Stage, State>): string;
  /** Before a loop. It changes nothing but the speed. */
  prepare?(code: Code<Stage, State>): string;
  /** It emits one element for each that it gets. */
  readonly oneToOne?: boolean;
  /** Otherwise, how many elements it emits, if that is known. */
  size?(code: Code<Stage, State>): string | undefined;
}

export interface Fragment extends Template<never, never> {
  readonly id: number;
}

export function fragment<Stage, State = { index: number }>(
  template: Template<Stage, State>,
): Fragment {
  const { name, step, single, flush, prepare, oneToOne, size } = template as Template<never, never>;
  return { id: nextId(), name, step, single, flush, prepare, oneToOne, size } as Fragment;
}
