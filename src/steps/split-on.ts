import { checkFunction } from '../base/arguments.js';
import { holds } from '../base/values.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { expanding } from '../engine/steps.js';
import { BUFFERS } from '../engine/traits.js';

// The arrays between separators.

export function splitOn(predicate: unknown): Step {
  const callback = checkFunction('splitOn', predicate);
  return expanding({
    name: 'splitOn',
    callback,
    traits: BUFFERS,
    build(out: Outlet): Reducer {
      let piece: unknown[] = [];
      let index = 0;
      return {
        step(acc, value) {
          if (holds('splitOn', callback(value, index++))) {
            acc = out.step(acc, piece);
            piece = [];
          } else piece.push(value);
          return acc;
        },
        complete: (acc) => out.complete(index > 0 ? out.step(acc, piece) : acc),
      };
    },
  });
}
