import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { expanding } from '../engine/steps.js';

// The elements, or else those of another source.

export function ifEmpty(fallback: Producer): Step {
  return expanding({
    name: 'ifEmpty',
    build(out: Outlet): Reducer {
      let isEmpty = true;
      return {
        step(acc, value) {
          isEmpty = false;
          return out.step(acc, value);
        },
        complete: (acc) => out.complete(isEmpty ? out.emit(acc, fallback) : acc),
      };
    },
  });
}
