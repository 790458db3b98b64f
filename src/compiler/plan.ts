// Which stages of a pipeline run as generated code, and which are called as they are.
import type { Drain, Sink, Stage, Step } from '../engine/protocol.js';
import { amended, NO_STEPS } from '../engine/steps.js';
import {
  assembleFused,
  assembleLoop,
  assemblePull,
  type Fused,
  fragmentOf,
  type Loop,
  MAX_SPAN,
  type Pull,
  type Span,
} from './assemble.js';

/** Serves every pipeline with the same cache key, so it holds no stage of any. */
export interface Plan {
  /** Reads the source through the stages that `pieces` leaves out at the front. */
  readonly loop?: Loop | undefined;
  /** Stands in for the pull driver, where there is nothing to pause. */
  readonly pull?: Pull;
  /** In order: the index of a step to call as it is, or a fused span. */
  readonly pieces: readonly (number | Fused)[];
  readonly parts?: readonly Plan[] | undefined;
}

export interface Shape {
  readonly loop: string | undefined;
  readonly folding: boolean;
  /** The pull driver must be able to pause each expanding step, so none is fused. */
  readonly pulled: boolean;
}

export function stagesOf(steps: readonly Step[], drain?: Drain): readonly Stage[] {
  return drain ? [...steps, drain] : steps;
}

export function makePlan(steps: readonly Step[], drain: Drain | undefined, shape: Shape): Plan {
  const stages = stagesOf(steps, drain);
  const spanFrom = (from: number): Span => {
    let to = from;
    while (to - from < MAX_SPAN) {
      const fragment = fragmentOf(stages[to]);
      if (!fragment || (shape.pulled && steps[to]?.expands)) break;
      to++;
      if (fragment.last) break;
    }
    return { from, to };
  };

  const front = spanFrom(0);
  if (shape.pulled && shape.loop && front.to === stages.length) {
    return { pull: assemblePull(stages, front), pieces: [] };
  }
  const loop = shape.pulled ? undefined : shape.loop;
  const pieces: (number | Fused)[] = [];
  for (let i = loop ? front.to : 0; i < stages.length; ) {
    const span = spanFrom(i);
    if (span.to > i) pieces.push(assembleFused(stages, span, shape.folding));
    else if (i < steps.length) pieces.push(i);
    i = Math.max(span.to, i + 1);
  }
  const inner: Shape = { ...shape, loop: undefined };
  return {
    loop: loop ? assembleLoop(stages, front, shape.folding, loop) : undefined,
    pieces,
    parts: drain?.parts?.map((part) => makePlan(part.steps, part.drain, inner)),
  };
}

export function planSteps(plan: Plan, stages: readonly Stage[]): readonly Step[] {
  if (plan.pieces.length === 0) return NO_STEPS;
  return plan.pieces.map((piece) =>
    typeof piece === 'number'
      ? (stages[piece] as Step)
      : { name: 'fused', build: (next, run) => piece(stages, next, run) },
  );
}

/** A reduction with the same meaning as `sink`, whose inner reductions run as generated code. */
export function planParts({ parts: plans }: Plan, sink: Sink): Sink {
  const { drain } = sink;
  if (!plans) return sink;
  const parts = (drain.parts as Sink[]).map((part, i) => {
    const plan = plans[i] as Plan;
    const steps = planSteps(plan, stagesOf(part.steps, part.drain));
    return amended(planParts(plan, part), { steps });
  });
  return amended(sink, { drain: amended(drain, { parts }) });
}
