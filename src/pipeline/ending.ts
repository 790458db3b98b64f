// A run that needs the end of an endless source is refused, where it would never answer.

import { type Endless, endlessError, SURELY } from '../engine/endless.js';
import type { Producer } from '../engine/protocol.js';
import type { Drain, Step, StepList } from '../engine/stage.js';
import { EXPANDS, FOREIGN, has, STARTS, STOPS } from '../engine/traits.js';

export function endlessAfter(source: Producer, steps: StepList): Endless {
  return steps.toArray().reduce((input, step) => step.isEndless(input), source.endless ?? 0);
}

export function checkEnding(source: Producer, steps: StepList, drain?: Drain): void {
  // Only a step that expands can bring in another source.
  if (source.endless === SURELY || (steps.has(EXPANDS) && steps.some(addsEndless)))
    refuseEndless(source, steps, drain);
}

function addsEndless(step: Step): boolean {
  return step.isEndless(0) === SURELY;
}

function refuseEndless(source: Producer, list: StepList, drain?: Drain): void {
  const steps = list.toArray();
  const stages = drain ? [...steps, drain] : steps;
  // A step that starts early may end the run before the source is opened.
  if (list.has(STARTS) && (list.has(STOPS | FOREIGN) || !drain?.needsEnd)) return;
  if (drain && has(drain, STARTS)) return;
  let endless = source.endless ?? 0;
  let mayBeEmptied = false;
  for (const stage of stages) {
    if (endless === SURELY && stage.needsEnd && !mayBeEmptied) throw endlessError(stage.name);
    if (stage === drain) return;
    endless = (stage as Step).isEndless(endless);
    // A cycle, which can stop, does so if a callback empties its array.
    mayBeEmptied ||= endless > 0 && has(stage, STOPS) && stages.some(({ callback }) => callback);
  }
}
