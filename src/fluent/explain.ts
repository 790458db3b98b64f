// A flow as a table: what compiles, what buffers, and what stands in the way of a fold.

import { isSignal } from '../async/with-signal.js';
import { Visit } from '../engine/later.js';
import { drainObstacle, stepObstacle } from '../engine/partial.js';
import { describeStage } from '../engine/print.js';
import type { Producer } from '../engine/protocol.js';
import type { Printed, Sink, Stage, Step, StepList } from '../engine/stage.js';
import { withLimits } from '../engine/steps.js';
import { BUFFERS, has } from '../engine/traits.js';
import { countExact, viewsAlong } from '../pipeline/seek.js';

/** One operator, which may be made of several stages. */
function row(
  stages: readonly Stage[],
  obstacle: string | undefined,
  compiles: boolean,
  seeking?: string,
  label = stages[0] as Printed,
): string {
  const { limit = Infinity, limitTo } = stages[0] as Step;
  const notes = [
    compiles && stages.every((stage) => stage.fragment) ? 'compiles' : 'does not compile',
    stages.some((stage) => has(stage, BUFFERS)) && 'buffers',
    seeking,
    limitTo && limit < Infinity && `keeps only its first ${limit}`,
    obstacle && `prevents a fold: ${obstacle}`,
  ];
  return `\n  ${describeStage(label)}: ${notes.filter(Boolean).join('; ')}`;
}

export function explain(
  title: string,
  steps: StepList,
  sink?: Sink,
  compiles = true,
  source?: Producer,
): string {
  const all = withLimits(steps, sink?.drain.limit).toArray();
  // A signal does not stand in the way of seeking.
  const seeking = all.filter((step) => !isSignal(step));
  const views = source ? viewsAlong(source, seeking, new Visit()) : [];
  const exact = new Set<Step>(seeking.slice(0, Math.max(0, countExact(views, seeking, !compiles))));
  const partly =
    compiles && views.length > all.length ? 'seeks for toArray, count and one element' : undefined;
  let text = title;
  let operator: Step[] = [];
  const obstacle = (): string | undefined => operator.map(stepObstacle).find(Boolean);
  for (const step of all) {
    if (step.printing === 'hidden') continue;
    operator.push(step);
    if (step.printing === 'leading') continue;
    text += row(operator, obstacle(), compiles, exact.has(step) ? 'seeks' : partly);
    operator = [];
  }
  return sink
    ? text +
        row(
          [...operator, sink.drain],
          obstacle() ?? drainObstacle(sink),
          compiles,
          undefined,
          operator[0] ?? sink.label,
        )
    : text;
}
