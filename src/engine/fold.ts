import { reduced } from '../base/reduced.js';
import { emptyPartial, merge, type PartialState, seal } from './partial.js';
import type { Drain, Sink } from './protocol.js';
import { type Chain, openSink } from './push.js';
import { Run } from './run.js';
import { NO_STEPS, startsEarly } from './steps.js';
import { STARTS, when } from './traits.js';

/** A reduction that does the work of `sink` chunk by chunk, and combines as it goes. */
export function folding(sink: Sink, chunkSize: number): Sink {
  const drain: Drain = {
    name: 'fold',
    traits: when(startsEarly(sink), STARTS),
    init: () => undefined,
    open(outer) {
      // A run of its own, because only the reduction's callbacks lose their index.
      const run = new Run(outer.host, true);
      outer.hold({ close: (failed) => (failed ? run.fail() : run.end()) });
      let total: PartialState | undefined;
      let chunk: Chain | undefined = openSink(sink, run);
      let count = 0;
      const endChunk = (ended: Chain): boolean => {
        total = total ? merge(sink, total, seal(ended), true) : seal(ended);
        chunk = undefined;
        count = 0;
        return total.stopped;
      };
      return {
        start: (acc) => (chunk?.stopped ? reduced(acc) : acc),
        step(acc, value) {
          chunk ??= openSink(sink, run);
          if (chunk.push(value) && ++count < chunkSize) return acc;
          return endChunk(chunk) ? reduced(acc) : acc;
        },
        complete() {
          if (chunk) endChunk(chunk);
          return run.finish(sink, (total ?? emptyPartial(sink)).state);
        },
      };
    },
  };
  return { steps: NO_STEPS, drain };
}
