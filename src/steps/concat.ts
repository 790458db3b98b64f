// Other sources before or after the elements. Neighbouring calls merge into one step, in constant
// time, so a loop of them neither meets the limit on steps nor deepens the stack.

import { isReduced } from '../base/reduced.js';
import { countUpTo } from '../base/search.js';
import { type Endless, mostEndless } from '../engine/endless.js';
import { emitAll, type Fragment, fragment } from '../engine/fragment.js';
import { after, looping, type Soon, type Visit } from '../engine/later.js';
import { Link } from '../engine/link.js';
import {
  type Outlet,
  PENDING,
  type Producer,
  type Reducer,
  type View,
} from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { asFlow, type Flow } from '../engine/steps.js';
import { EXPANDS, has, STARTS, STATELESS, when } from '../engine/traits.js';
import { combined, endBelow, freeSize, isPresent, sizesOf, viewsOf } from '../engine/view.js';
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

/** A piece is measured only when a read has gone past its end. */
function inTurn(views: readonly View[]): View {
  const starts = [0];
  const at: View['at'] = (index, count, stride) => {
    let piece: number;
    let answer: unknown = PENDING;
    const receive = (value: unknown): unknown => {
      // A piece that has shrunk since it was measured ends the whole, which is then searched again.
      const mayGoOn = piece === starts.length - 1 && piece < views.length - 1;
      if (mayGoOn && !isPresent(value)) return measure(piece, index - (starts[piece] as number));
      answer = value;
      return undefined;
    };
    const read = (): unknown => {
      piece = countUpTo(starts, index) - 1;
      return after(views[piece]?.at(index - (starts[piece] as number), count, stride), receive);
    };
    return looping(
      () => answer === PENDING,
      read,
      () => answer,
    );
  };
  /** It has no element at `beyond`. */
  const measure = (piece: number, beyond: number): unknown => {
    const view = views[piece] as View;
    const size = view.isPaged ? lengthBelow(view, beyond) : freeSize(view);
    return after(size, (n) => starts.push((starts[piece] as number) + n));
  };
  return combined(views, at, () => after(sizesOf(views), (sizes) => sizes.reduce((a, b) => a + b)));
}

/**
 * A reading in order has just had the last row, so that is tried first. A count is tried next, but
 * may be out of date.
 */
function lengthBelow(view: View, beyond: number): Soon<number> {
  const trying = (length: number, otherwise: () => Soon<number>): Soon<number> =>
    length === 0
      ? 0
      : after(view.at(length - 1, 1, 1), (last) => (isPresent(last) ? length : otherwise()));
  return trying(beyond, () =>
    after(view.size?.() ?? beyond, (size) =>
      size < beyond ? trying(size, () => endBelow(view, size - 1)) : endBelow(view, beyond - 1),
    ),
  );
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
    private readonly endless: Endless,
  ) {
    super();
    this.traits = EXPANDS | when(before, STARTS);
    this.fragment = before ? undefined : isOneArray(after) ? APPEND_ARRAY : CONCAT;
  }

  get name(): string {
    return this.before ? (this.after ? 'prepend() -> concat' : 'prepend') : 'concat';
  }

  override isEndless(input: Endless): Endless {
    return Math.max(input, this.endless);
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
      Math.max(this.endless, earlier.endless),
    );
  }

  override seek(input: View, visit: Visit): View | undefined {
    const [front, back] = [viewsOf(untie(this.before), visit), viewsOf(untie(this.after), visit)];
    return front && back && inTurn([...front, input, ...back]);
  }

  override demand(wanted: number): number {
    return wanted;
  }
}

export class Concat extends Surround {
  constructor(sources: readonly Producer[]) {
    super(undefined, sources, mostEndless(sources));
  }
}

export class Prepend extends Surround {
  constructor(sources: readonly Producer[]) {
    super(sources, undefined, mostEndless(sources));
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
