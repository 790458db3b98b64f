// The results of a reduction that starts again each time it stops.

import { typeError } from '../base/errors.js';
import { checkUnshared } from '../engine/partial.js';
import type { Sink } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import type { Step } from '../engine/stage.js';
import { expanding } from '../engine/steps.js';
import { BUFFERS, has, when } from '../engine/traits.js';

export function batch(sink: Sink): Step {
  checkUnshared('batch', sink);
  return expanding({
    name: 'batch',
    parts: [sink],
    traits: when(has(sink.drain, BUFFERS), BUFFERS),
    build(out, run) {
      let current: Chain | undefined;
      const emit = (acc: unknown, ended: Chain): unknown => {
        current = undefined;
        return out.step(acc, run.finish(sink, ended.complete()));
      };
      return {
        step(acc, value) {
          current ??= openSink(sink, run);
          if (current.stopped) {
            throw typeError(
              'BAD_ARGUMENT',
              'batch',
              'the reduction stops before it takes any input.',
            );
          }
          return current.push(value) ? acc : emit(acc, current);
        },
        complete: (acc) => out.complete(current ? emit(acc, current) : acc),
      };
    },
  });
}
