import type { Fn } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { type Mapping, MapStep } from './map.js';

const MAP_SETTLED = fragment<MapSettled, Mapping>({
  name: 'mapSettled',
  oneToOne: true,
  step: ({ emit, use, value, element, index }) =>
    emit(`${use('outcomeOf', outcomeOf)}(${value('callback')}, ${element}, ${index()})`),
});

/** The outcome of a function on each element, whether it returned or threw. */
export class MapSettled extends MapStep {
  override readonly fragment = MAP_SETTLED;

  constructor(fn: unknown) {
    super(fn, 'mapSettled');
  }

  override build(next: Reducer, run: Run, callback = this.callback): Reducer {
    return super.build(next, run, (input, index) => outcomeOf(callback, input, index));
  }
}

function outcomeOf(callback: Fn, input: unknown, index: unknown): unknown {
  try {
    return { status: 'fulfilled', value: callback(input, index) };
  } catch (reason) {
    return { status: 'rejected', reason, input };
  }
}
