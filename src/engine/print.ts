// A flow as text.

import { describeCall } from '../base/describe.js';
import { visible } from './list.js';
import type { Producer } from './protocol.js';
import type { Printed, StepList } from './stage.js';
import { asFlow } from './steps.js';

export function describeStage(stage: Printed): string {
  return describeCall(stage.name, stage.shown());
}

/** A flow from left to right. Its sources may nest too deeply for recursion. */
export function describeFlow(
  source: Producer | undefined,
  steps: StepList,
  drain?: Printed,
): string {
  const backwards = (stages: Printed[]): string[] => visible(stages).map(describeStage).reverse();
  const names = backwards([...steps.toArray(), ...(drain ? [drain] : [])]);
  for (let piece = source; piece; ) {
    const flow = asFlow(piece);
    const name = flow ? undefined : piece.describe?.();
    names.push(...(flow ? backwards(flow.steps.toArray()) : name ? [name] : []));
    piece = flow ? flow.source : piece.input;
  }
  return names.reverse().join(' -> ');
}
