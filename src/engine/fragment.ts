// A fragment is the code that does the work of one source, step or drain inside a generated loop.
// It stands in its operator's file, and spec/ways.spec.js holds it to that operator's meaning.
import { nextId } from '../base/realm.js';

type Key<T> = keyof T & string;

/**
 * What a fragment writes with. Every string is a piece of code. `Stage` is the type of the source,
 * step or drain, and `State` that of its reducer, so a renamed member is a type error.
 * Nothing that a user wrote becomes code: callbacks and arguments are read as values.
 */
export interface Code<Stage, State = unknown> {
  /** The source, step or drain itself. */
  readonly stage: string;
  readonly element: string;
  /** The drain's accumulator. */
  readonly acc: string;
  /** How many elements to expect, where the source and the steps before this one tell. */
  readonly size: string | undefined;
  /** How many reductions there are inside the drain. */
  readonly partCount: number;
  /** Whether the loop has been left by a stop. */
  readonly stopped: string;
  /** Whether that stop came from a later stage, to which nothing more may be emitted. */
  readonly isRefused: string;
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
  /** A variable that takes over from this member of the reducer or reader, if a run is under way. */
  state(key: Key<State>, initial: string): string;
  /** The ith reduction inside the drain, in its only run or in one of many, on a partial state. */
  part(i: number, partial: string, runs: 'one' | 'many'): PartCode;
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

export interface PartCode {
  /** Steps it by the element. */
  readonly step: string;
  /** Whether it has stopped, if it can. */
  readonly stopped: string | undefined;
  /** A new partial state for one of many runs, with the variables of that run. */
  readonly fresh: string;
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

/** What a fragment needs of the code around it. */
interface Needs {
  /** It holds something in the run. */
  readonly usesRun: boolean;
  /** It pours sources, so what follows it must be a reducing function, and not more code. */
  readonly pours: boolean;
  /** It does something after the last element. */
  readonly flushes: boolean;
  /** It does none of those, and emits at most once for each element. It can stand anywhere. */
  readonly isLinear: boolean;
}

export class Fragment {
  readonly id = nextId();
  #needs: Needs | undefined;

  constructor(readonly template: Template<never, never>) {}

  /** They are found by a dry run, so that none can be misstated. */
  get needs(): Needs {
    this.#needs ??= needsOf(this.template);
    return this.#needs;
  }
}

function needsOf({ step, flush }: Template<never, never>): Needs {
  const used = new Set<PropertyKey>();
  const get = (_: object, key: PropertyKey): unknown => {
    used.add(key);
    return key === 'size' ? undefined : () => '';
  };
  const code = new Proxy({}, { get }) as Code<never, never>;
  step(code);
  const flushes = Boolean(flush?.(code));
  const [usesRun, pours] = [used.has('run'), used.has('pour')];
  return { usesRun, pours, flushes, isLinear: !usesRun && !pours && !flushes };
}

/** For a `flush`: emits the items of an array, unless what follows has stopped. */
export function emitAll(
  code: Pick<Code<never>, 'emit' | 'name' | 'isRefused'>,
  array: string,
): string {
  const items = code.name('items');
  return `if (${code.isRefused}) break read;
    const ${items} = ${array};
    for (let k = 0; k < ${items}.length; k++) {
      ${code.emit(`${items}[k]`)}
    }`;
}

export function fragment<Stage, State = { index: number }>(
  template: Template<Stage, State>,
): Fragment {
  return new Fragment(template as Template<never, never>);
}
