// Which stages of a flow run as generated code, and which are called as they are.

import { nextId } from '../base/realm.js';
import { identity } from '../base/values.js';
import type { Fragment } from '../engine/fragment.js';
import type { Drain, Reducer, Sink, StepList } from '../engine/protocol.js';
import type { Token } from '../engine/shape.js';
import type { Step } from '../engine/stage.js';
import { NO_STEPS } from '../engine/steps.js';
import { isLinear, needsOf } from './needs.js';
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

export const RESUMED_PULL: Way = { id: nextId(), pulled: true, resumed: true };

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
  readonly parts?: readonly Plan[] | undefined;
}

/** The longest span from a step on. What follows a pour starts a span of its own. */
function spanFrom(from: number, steps: readonly Step[], drain: Drain | undefined, way: Way): Span {
  const resumesAt = way.resumed ? from : undefined;
  const fragments: Fragment[] = [];
  for (const { fragment } of steps.slice(from, from + MAX_SPAN)) {
    if (!fragment || (way.pulled && !isLinear(fragment))) break;
    fragments.push(fragment);
    if (needsOf(fragment).pours) return { steps: fragments, resumesAt };
  }
  const reachesDrain = from + fragments.length === steps.length && drain?.fragment;
  return { steps: fragments, drain: reachesDrain ? drain : undefined, resumesAt };
}

const lengthOf = (span: Span): number => span.steps.length + (span.drain ? 1 : 0);

export function makePlan(
  source: Fragment | undefined,
  list: StepList,
  drain: Drain | undefined,
  way: Way,
): Plan {
  const steps = list.toArray();
  const { folding = false } = way;
  const fragments = steps.map((step) => step.fragment);
  if (way.pulled && source && canPull(fragments)) {
    const pull = generatePull({ source, steps: fragments, resumesAt: way.resumed ? 0 : undefined });
    return { pull, pieces: [], covered: steps.length };
  }

  const front = source && !way.pulled ? { ...spanFrom(0, steps, drain, way), source } : undefined;
  const needsEngine = (fragment?: Fragment): boolean => needsOf(fragment as Fragment).engine;
  if (way === PUSHED && front?.drain && ![...fragments, front.drain.fragment].some(needsEngine)) {
    return { whole: generateWhole(front), pieces: [], covered: lengthOf(front) };
  }

  const pieces: Piece[] = [];
  let covered = front ? lengthOf(front) : 0;
  while (covered < steps.length + (drain?.fragment ? 1 : 0)) {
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
    parts: way.resumed
      ? undefined
      : drain?.parts?.map((part) => makePlan(undefined, part.steps, part.drain, way)),
  };
}

/** The first `length` steps of a list. */
export function upTo(list: StepList, length: number): StepList {
  let front = list;
  while (front.length > length) front = front.previous;
  return front;
}

/** The pieces of a plan, as steps for a driver to link. */
export function piecesOf(
  { pieces }: Plan,
  list: StepList,
  drain?: Drain,
  reducers?: readonly Reducer[],
): StepList {
  let steps = NO_STEPS;
  for (const { end, fused } of pieces) {
    const front = upTo(list, end);
    const build: Step['build'] = (next, run) => (fused as Fused)(front, next, run, drain, reducers);
    steps = steps.append(fused ? { name: 'fused', build } : front.last);
  }
  return steps;
}

/** Its reducer has nothing to complete once a fragment has done its work on the accumulator. */
export const SPENT: Reducer = { step: identity, complete: identity };

/** The drain that the engine opens under a plan. The reductions inside it run as generated code. */
export function drainOf(plan: Plan, list: StepList, drain: Drain): Drain {
  if (!plan.parts) return plan.covered > list.length ? { ...drain, open: () => SPENT } : drain;
  const parts = (drain.parts as Sink[]).map((part, i) => {
    const inner = plan.parts?.[i] as Plan;
    const steps = piecesOf(inner, part.steps, part.drain);
    return { ...part, steps, drain: drainOf(inner, part.steps, part.drain) };
  });
  return { ...drain, parts };
}
