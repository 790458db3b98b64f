// Which stages of a flow run as generated code, and which are called as they are.

import { nextId } from '../base/realm.js';
import { identity } from '../base/values.js';
import type { Fragment } from '../engine/fragment.js';
import { Stepping } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import type { Token } from '../engine/shape.js';
import { type Drain, NO_STEPS, Step, type StepList } from '../engine/stage.js';
import { FOREIGN } from '../engine/traits.js';
import { MAX_SPAN, type Span } from './places.js';
import { canPull, generatePull, type Pull } from './pulling.js';
import {
  type Fused,
  generateFused,
  generateLoop,
  generateWhole,
  type Loop,
  type Whole,
} from './pushing.js';

/** How a flow is run. Each way of running a shape has a plan of its own. */
export interface Way extends Token {
  /** Callbacks get no index. */
  readonly folding?: boolean;
  /** The pull driver must be able to pause each expanding step, so none is fused. */
  readonly pulled?: boolean;
  /** It takes over a run under way, up to the first step that has no fragment. */
  readonly resumed?: boolean;
}

export const PUSHED: Way = { id: nextId() };
export const FOLDED: Way = { id: nextId(), folding: true };
export const PULLED: Way = { id: nextId(), pulled: true };
export const RESUMED: Way = { id: nextId(), resumed: true };

/** Some stages that run as one: a span with its function, or one step as it is. */
interface Piece {
  /** How many steps of the flow there are up to its end. */
  readonly end: number;
  readonly fused?: Fused;
}

/** Serves every flow of one shape, so it holds no stage of any. */
export interface Plan {
  /** Does everything, with no help from the engine. */
  readonly whole?: Whole;
  readonly pull?: Pull;
  /** Reads the source through the steps that come before the pieces. */
  readonly loop?: { readonly end: number; readonly run: Loop } | undefined;
  readonly pieces: readonly Piece[];
  /** How many stages the loop and the pieces cover. The drain counts as one. */
  readonly covered: number;
}

/** The longest span from a step on. What follows a pour starts a span of its own. */
function spanFrom(from: number, steps: readonly Step[], drain: Drain | undefined, way: Way): Span {
  const resumesAt = way.resumed ? from : undefined;
  const fragments: Fragment[] = [];
  for (const { fragment } of steps.slice(from, from + MAX_SPAN)) {
    if (!fragment || (way.pulled && !fragment.needs.isLinear)) break;
    fragments.push(fragment);
    if (fragment.needs.pours) return { steps: fragments, resumesAt };
  }
  const reachesDrain = from + fragments.length === steps.length;
  return { steps: fragments, drain: reachesDrain ? drain : undefined, resumesAt };
}

const lengthOf = (span: Span): number => span.steps.length + (span.drain ? 1 : 0);

/**
 * The reductions inside a run under way stay in the engine. So do those after a user's step, which
 * may lose the accumulator that a fragment would keep them in.
 */
export function fragmentOf(drain: Drain, steps: StepList, way: Way): Fragment | undefined {
  return drain.parts && (way.resumed || steps.has(FOREIGN)) ? undefined : drain.fragment;
}

export function makePlan(
  source: Fragment | undefined,
  list: StepList,
  last: Drain | undefined,
  way: Way,
): Plan {
  const drain = last && fragmentOf(last, list, way) && last;
  const steps = list.toArray();
  const { folding = false } = way;
  const fragments = steps.map((step) => step.fragment);
  if (way.pulled && source && canPull(fragments)) {
    const pull = generatePull({ source, steps: fragments });
    return { pull, pieces: [], covered: steps.length };
  }

  const front = source && !way.pulled ? { ...spanFrom(0, steps, drain, way), source } : undefined;
  if (way === PUSHED && front?.drain) {
    return { whole: generateWhole(front), pieces: [], covered: lengthOf(front) };
  }

  const pieces: Piece[] = [];
  let covered = front ? lengthOf(front) : 0;
  while (covered < steps.length + (drain ? 1 : 0)) {
    const span = spanFrom(covered, steps, drain, way);
    if (lengthOf(span) === 0 && way.resumed) break;
    if (lengthOf(span) === 0) pieces.push({ end: covered + 1 });
    else pieces.push({ end: covered + span.steps.length, fused: generateFused(span, folding) });
    covered += lengthOf(span) || 1;
  }
  return {
    loop: front && { end: front.steps.length, run: generateLoop(front, folding) },
    pieces,
    covered,
  };
}

/** The first `length` steps of a list. */
export function upTo(list: StepList, length: number): StepList {
  let front = list;
  while (front.length > length) front = front.previous;
  return front;
}

/** A span's generated reducer, as a step for a driver to link. */
class FusedSpan extends Step {
  readonly name = 'fused';

  constructor(
    private readonly fused: Fused,
    private readonly steps: StepList,
    private readonly drain: Drain | undefined,
    private readonly reducers: readonly Reducer[] | undefined,
  ) {
    super();
  }

  build(next: Reducer, run: Run): Reducer {
    return this.fused(this.steps, next, run, this.drain, this.reducers);
  }
}

export function piecesOf(
  { pieces }: Plan,
  list: StepList,
  drain?: Drain,
  reducers?: readonly Reducer[],
): StepList {
  let steps = NO_STEPS;
  for (const { end, fused } of pieces) {
    const front = upTo(list, end);
    steps = steps.append(fused ? new FusedSpan(fused, front, drain, reducers) : front.last);
  }
  return steps;
}

/** Stands for a drain whose fragment has done all its work on the accumulator. */
export const SPENT: Reducer = new Stepping(identity);
