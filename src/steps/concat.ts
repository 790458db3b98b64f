// Other sources before or after the elements. Neighbouring calls merge into one step, in constant
// time, so a loop of them neither meets the limit on steps nor deepens the stack.

import { isReduced } from '../base/reduced.js';
import { countUpTo } from '../base/search.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { ENDLESS, EXPANDS, has, STARTS, STATELESS, when } from '../engine/traits.js';
import { combined, type View, viewsOf } from '../engine/view.js';
import { pipelineOf } from '../pipeline/pipeline.js';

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
      const flow = (top as Producer).flow?.();
      const last = flow?.steps.last;
      if (flow && last instanceof Surround && flow.steps.previous.toArray().every(isStateless)) {
        stack.push(last.after, flow.with(flow.steps.previous), last.before);
      } else yield top as Producer;
    }
  }
}

const isStateless = (step: Step): boolean => has(step, STATELESS);

function emitAll(out: Outlet, given: unknown, rope: Rope | undefined): unknown {
  let acc = given;
  for (const source of isReduced(acc) ? [] : untie(rope)) {
    acc = out.emit(acc, source);
    if (isReduced(acc)) break;
  }
  return acc;
}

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
  flush: (code) => `for (const following of ${code.use('untie', untie)}(${code.value('after')})) {
    ${code.pour('following')}
  }`,
});

class Surround implements Step {
  readonly traits: number;
  readonly fragment: Fragment | undefined;
  readonly flowOf = pipelineOf;

  constructor(
    readonly before: Rope | undefined,
    readonly after: Rope | undefined,
    isEndless: boolean,
  ) {
    this.traits = EXPANDS | when(before, STARTS) | when(isEndless, ENDLESS);
    this.fragment = before ? undefined : CONCAT;
  }

  get name(): string {
    return this.before ? (this.after ? 'prepend() -> concat' : 'prepend') : 'concat';
  }

  absorb(earlier: Step): Step | undefined {
    if (!(earlier instanceof Surround)) return undefined;
    const isEndless = has(this, ENDLESS) || has(earlier, ENDLESS);
    return new Surround(
      tie(this.before, earlier.before),
      tie(earlier.after, this.after),
      isEndless,
    );
  }

  seek(input: View): View | undefined {
    const [before, after] = [viewsOf(untie(this.before)), viewsOf(untie(this.after))];
    return before && after && inTurn([...before, input, ...after]);
  }

  build(out: Outlet): Reducer {
    return {
      start: (acc) => emitAll(out, acc, this.before),
      step: (acc, value) => out.step(acc, value),
      complete: (acc) => out.complete(emitAll(out, acc, this.after)),
    };
  }
}

const isEndless = (source: Producer): boolean => source.endless === true;

export function concat(sources: readonly Producer[]): Step {
  return new Surround(undefined, sources, sources.some(isEndless));
}

export function prepend(sources: readonly Producer[]): Step {
  return new Surround(sources, undefined, sources.some(isEndless));
}
