// Which copy of a generated loop a run gets. The copies of a shape have the same text, but V8 tunes
// each to the callbacks that it has seen, and can inline them only if those are always the same.
//
//   a flow that is kept and run again   a copy of its own
//   a run of SHORT elements or more     a copy for the text of its callbacks
//   a shorter run                       the one copy of its shape

import { nextId, realm } from '../base/realm.js';
import type { Fragment } from '../engine/fragment.js';
import type { Producer } from '../engine/protocol.js';
import { Shape, type Token } from '../engine/shape.js';
import type { Drain, Stage, StepList } from '../engine/stage.js';
import { EXPANDS, has, STOPS } from '../engine/traits.js';
import { attempt } from './attempt.js';
import { fragmentOf, makePlan, type Way } from './plan.js';

/** Below this many elements, looking at the callbacks' text costs more than it saves. */
const SHORT = 32;

/** A kept Eduction may meet many drains. From this many elements on, each gets a copy. */
const LONG = 2000;

/** The properties lower these. */
export const tuning = {
  /** A copy is generated once this many elements have gone without it. */
  hot: 20_000,
  /** A flow counts as kept once it has had this many elements, over four runs or more. */
  kept: 200_000,
};

/** What a run costs before its first element, in elements. */
const OVERHEAD = 16;

/** Belongs to one Eduction or Reduction, whose identity says what its callbacks are. */
export class Usage {
  #heat = 0;
  #own: Shape | undefined = undefined;

  /** The usage for one more run. Most eductions run once, and never get one of their own. */
  again(): Usage {
    if (this === UNUSED) return USED_ONCE;
    return this === USED_ONCE ? new Usage() : this;
  }

  /** Counts a run. Gives the flow's own variant of the shape, once it has earned one. */
  count(shape: Shape, size: number): Shape | undefined {
    if (this === USED_ONCE) return undefined;
    if (this.#own) return this.#own.variant(shape);
    this.#heat += Math.min(size + OVERHEAD, tuning.kept / 4);
    if (this.#heat >= tuning.kept) this.#own = new Shape();
    return undefined;
  }
}

export const UNUSED = new Usage();
const USED_ONCE = new Usage();

const END: Token = { id: nextId() };

/** The steps of each part are taken from last to first, which tells shapes apart just as well. */
function withDrain(shape: Shape, { parts }: Drain, fragment: Fragment | undefined): Shape {
  let result = shape.after(fragment ?? END);
  if (parts === undefined || fragment === undefined) return result;
  for (const { steps, drain } of parts) {
    for (let list = steps; list.length > 0; list = list.previous)
      result = result.after(list.last.fragment as Fragment);
    result = withDrain(result, drain, drain.fragment);
  }
  return result.after(END);
}

/** The text is only a key. A stage with no callback is told by its first argument, if that is one. */
function textOf(stage: Stage): unknown {
  if (stage.callback) return Function.prototype.toString.call(stage.callback);
  const first = stage.shown()[0];
  return typeof first === 'string' && first.length < 40 ? first : stage.name;
}

function byText(shape: Shape, steps: StepList, drain: Drain | undefined): Shape {
  let variant = drain ? shape.variant(textOf(drain)) : shape;
  for (let list = steps; list.length > 0; list = list.previous)
    variant = variant.variant(textOf(list.last));
  if (drain?.parts && drain.fragment)
    for (const part of drain.parts) variant = byText(variant, part.steps, part.drain);
  return variant;
}

/** How many elements a run is sure to have. 0 if it may stop soon, or nothing is known. */
export function sureSize(size: number | undefined, steps: StepList, drain?: Drain): number {
  if (size === undefined) return 0;
  if (size < SHORT) return size;
  if (drain !== undefined && has(drain, STOPS)) return 0;
  // Sources that are poured mostly hold several elements.
  let sure = steps.has(EXPANDS) ? size * 4 : size;
  for (let list = steps; list.has(STOPS); list = list.previous)
    if (has(list.last, STOPS)) sure = Math.min(sure, list.last.lasts?.() ?? 0);
  return sure < SHORT ? 0 : sure;
}

/**
 * The shape or variant whose plan a run is to use. If it has none, the run goes to the engine, and
 * adds what it reads to the heat. `loop` reads the source, if it can be read by generated code.
 */
export function choose(
  source: Producer,
  loop: Fragment | undefined,
  steps: StepList,
  drain: Drain | undefined,
  way: Way,
  usage?: Usage,
  isLong = false,
): Shape | undefined {
  const { compile, forbidden } = realm();
  if (compile === 'never' || forbidden) return undefined;
  const { size } = source;
  const isShort = size !== undefined && size < SHORT && compile === 'auto' && !isLong;
  const shape = (drain ? withDrain(steps.shape, drain, fragmentOf(drain, steps, way)) : steps.shape)
    .after(loop ?? END)
    .after(way);
  const own = usage?.count(shape, size ?? SHORT);
  const needsText = own ? (size ?? LONG) >= LONG : !isShort;
  const chosen = needsText ? byText(own ?? shape, steps, drain) : (own ?? shape);
  if (chosen.plan !== undefined) return chosen;

  const sure = sureSize(size, steps, drain);
  chosen.heat += isShort ? sure + OVERHEAD : sure;
  if (chosen.heat >= tuning.hot || own || isLong || compile === 'always') {
    chosen.plan = attempt(() => makePlan(loop, steps, drain, way));
  }
  // A shared loop serves a run that is known to be short. Another may yet want its own.
  return chosen.plan === undefined && sure > 0 && shape.plan !== undefined ? shape : chosen;
}
