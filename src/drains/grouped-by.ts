// The entries of `groupBy`, as a step. It lives among the drains because it runs one.

import type { Sink } from '../engine/protocol.js';
import { openSink } from '../engine/push.js';
import type { Step } from '../engine/stage.js';
import { expanding } from '../engine/steps.js';
import { BUFFERS } from '../engine/traits.js';
import { Indexed } from '../sources/indexed.js';
import { groupBy } from './group-by.js';

export function groupedBy(by: unknown, part: Sink | undefined): Step {
  const grouping = groupBy(by, part, 'groupedBy');
  return expanding({
    name: 'groupedBy',
    args: [by],
    parts: [grouping],
    traits: BUFFERS,
    build(out, run) {
      const groups = openSink(grouping, run);
      return {
        step(acc, value) {
          groups.push(value);
          return acc;
        },
        complete(acc) {
          const results = run.finish(grouping, groups.complete()) as Map<unknown, unknown>;
          return out.complete(out.emit(acc, new Indexed([...results])));
        },
      };
    },
  });
}
