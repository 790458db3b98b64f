// Other sources before or after the elements. Neighbouring calls merge into one step, in constant
// time, so a loop of them neither meets the limit on steps nor deepens the stack.

import { isReduced } from '../base/reduced.js';
import { countUpTo } from '../base/search.js';
import { emitAll, type Fragment, fragment } from '../engine/fragment.js';
import { Link } from '../engine/link.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { asFlow, type Flow } from '../engine/steps.js';
import { EXPANDS, has, STARTS, STATELESS, when } from '../engine/traits.js';
import { combined, type View, viewsOf } from '../engine/view.js';
import { pipelineOf } from '../pipeline/pipeline.js';
import { Indexed } from '../sources/indexed.js';

/** Sources in order, as a tree. */
type Rope = Producer | readonly Rope[];

const tie = (a?: Rope, b?: Rope): Rope | undefined => (a && b ? [a, b] : (a ?? b));

/** A pipeline that ends in concatenating is untied as well: `x.concat(e)` in a loop nests them. */
export function* untie(rope: Rope | undefined): Generator<Producer> {
  const stack = [rope];
  while (stack.length > 0) {
    const top = stack.pop();
    if (Array.isArray(top)) for (let i = top.length - 1; i >= 0; i--) stack.push(top[i]);
    else if (top) {
      const flow = asFlow(top as Producer);
      const last = flow?.steps.last;
      if (flow && last instanceof Surround && flow.steps.previous.toArray().every(isStateless)) {
        stack.push(last.after, flow.with(flow.steps.previous), last.before);
      } else yield top as Producer;
    }
  }
}

const isStateless = (step: Step): boolean => has(step, STATELESS);

function inTurn(views: readonly View[]): View {
  let size = 0;
  const starts = views.map((view) => {
    const start = size;
    size += view.size();
    return start;
  });
  const at = (index: number): unknown => {
    const piece = countUpTo(starts, index) - 1;
    return views[piece]?.at(index - (starts[piece] as number));
  };
  return combined(views, () => size, at);
}

const CONCAT = fragment<Surround>({
  name: 'concat',
  step: (code) => code.emit(code.element),
  flush: (code) => `if (${code.isRefused}) break read;
  for (const following of ${code.use('untie', untie)}(${code.value('after')})) {
    ${code.pour('following')}
  }`,
});

/** One array needs no pour, so the steps after it stay in the same loop. */
const APPEND_ARRAY = fragment<Surround>({
  name: 'concat',
  step: (code) => code.emit(code.element),
  flush: (code) => emitAll(code, `${code.value('after')}[0].items`),
});

function isOneArray(rope: Rope | undefined): boolean {
  return Array.isArray(rope) && rope.length === 1 && rope[0] instanceof Indexed;
}

class Surround extends Step {
  override readonly traits: number;
  override readonly fragment: Fragment | undefined;

  constructor(
    readonly before: Rope | undefined,
    readonly after: Rope | undefined,
    private readonly hasEndless: boolean,
  ) {
    super();
    this.traits = EXPANDS | when(before, STARTS);
    this.fragment = before ? undefined : isOneArray(after) ? APPEND_ARRAY : CONCAT;
  }

  get name(): string {
    return this.before ? (this.after ? 'prepend() -> concat' : 'prepend') : 'concat';
  }

  override isEndless(input: boolean): boolean {
    return input || this.hasEndless;
  }

  flowOf(source: Producer): Flow {
    return pipelineOf(source);
  }

  build(out: Outlet): Reducer {
    return new Surrounding(out, this);
  }

  /** One that leads another step is half of an operator, and stays apart. */
  override absorb(earlier: Step): Step | undefined {
    if (!(earlier instanceof Surround) || this.printing) return undefined;
    return new Surround(
      tie(this.before, earlier.before),
      tie(earlier.after, this.after),
      this.hasEndless || earlier.hasEndless,
    );
  }

  override seek(input: View): View | undefined {
    const [before, after] = [viewsOf(untie(this.before)), viewsOf(untie(this.after))];
    return before && after && inTurn([...before, input, ...after]);
  }
}

const isEndless = (source: Producer): boolean => source.endless === true;

export class Concat extends Surround {
  constructor(sources: readonly Producer[]) {
    super(undefined, sources, sources.some(isEndless));
  }
}

export class Prepend extends Surround {
  constructor(sources: readonly Producer[]) {
    super(sources, undefined, sources.some(isEndless));
  }
}

class Surrounding extends Link<Outlet> {
  constructor(
    out: Outlet,
    private readonly stage: Surround,
  ) {
    super(out);
  }

  start(acc: unknown): unknown {
    return this.emit(acc, this.stage.before);
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.emit(acc, this.stage.after));
  }

  private emit(acc: unknown, rope: Rope | undefined): unknown {
    for (const source of isReduced(acc) ? [] : untie(rope)) {
      acc = this.next.emit(acc, source);
      if (isReduced(acc)) break;
    }
    return acc;
  }
}
