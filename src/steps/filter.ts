import { checkFunction } from '../base/arguments.js';
import { type Fn, holds } from '../base/values.js';
import { type Code, fragment } from '../engine/fragment.js';
import type { Printing } from '../engine/list.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { CallingStep, type Stage } from '../engine/stage.js';
import { STATELESS } from '../engine/traits.js';

/** Declares `passes`: the answer of the stage's predicate. Only an object can be a promise. */
export function testCode(code: Code<Stage>): string {
  return `let passes = ${code.call('callback', code.element)};
    if (typeof passes === 'object') passes = ${code.use('holds', holds)}(${code.value('name')}, passes);`;
}

const [FILTER, REJECT] = [true, false].map((wanted) =>
  fragment<Stage, Filtering>({
    name: wanted ? 'filter' : 'reject',
    step: (code) => `${testCode(code)}
      if (${wanted ? 'passes' : '!passes'}) {
        ${code.emit(code.element)}
      }`,
  }),
);

/** The elements that pass a test. */
export class Filter extends CallingStep {
  override readonly traits: number = STATELESS;
  override readonly fragment = FILTER;
  override readonly callback: Fn;

  constructor(
    predicate: unknown,
    readonly name = 'filter',
    override readonly printing?: Printing,
  ) {
    super();
    this.callback = checkFunction(name, predicate);
  }

  build(next: Reducer, run: Run, callback = this.callback): Reducer {
    return new Filtering(next, run.indexed(callback), this.name, true);
  }
}

/** The elements that fail a test. */
export class Reject extends Filter {
  override readonly fragment = REJECT;

  constructor(predicate: unknown, name = 'reject', printing?: Printing) {
    super(predicate, name, printing);
  }

  override build(next: Reducer, run: Run, callback = this.callback): Reducer {
    return new Filtering(next, run.indexed(callback), this.name, false);
  }
}

/** No Link, and with a `forward`, for the same reasons as `Mapping`. */
class Filtering implements Reducer {
  index = 0;
  private readonly forward: Reducer['step'];

  constructor(
    private readonly next: Reducer,
    private readonly callback: Fn,
    private readonly name: string,
    private readonly wanted: boolean,
  ) {
    this.forward = next.step;
  }

  step(acc: unknown, value: unknown): unknown {
    const { callback } = this;
    const passes = holds(this.name, callback(value, this.index++)) === this.wanted;
    return passes ? this.forward.call(this.next, acc, value) : acc;
  }

  complete(acc: unknown): unknown {
    return this.next.complete(acc);
  }
}
