// One whole run of a source for each element, until a run is empty.

import type { Step } from '../engine/stage.js';
import { expanding, stepping } from '../engine/steps.js';
import { ENDLESS, STOPS, when } from '../engine/traits.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { Tap } from './tap.js';

export function cycle(pipeline: Pipeline, times: number): Step {
  const isEndless =
    times > 0 && (pipeline.endless || (times === Infinity && pipeline.source.size !== 0));
  return expanding({
    name: 'cycle',
    traits: STOPS | when(isEndless, ENDLESS),
    printing: 'hidden',
    build(out) {
      let isEmpty = true;
      const note = (): void => {
        isEmpty = false;
      };
      const round = pipeline.with(pipeline.steps.append(new Tap(note, 'cycle', 'hidden')));
      return stepping(out, (acc) => {
        isEmpty = true;
        return out.emit(acc, round, () => isEmpty);
      });
    },
  });
}
