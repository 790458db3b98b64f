// The elements, with a separator between each two.

import type { Step } from '../engine/stage.js';
import { expanding, stepping } from '../engine/steps.js';

export function interpose(separator: unknown): Step {
  return expanding({
    name: 'interpose',
    args: [separator],
    build(out) {
      let isFirst = true;
      return stepping(out, (acc, value) => {
        if (!isFirst) acc = out.step(acc, separator);
        isFirst = false;
        return out.step(acc, value);
      });
    },
  });
}
