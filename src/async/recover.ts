import { checkFunction } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import type { Producer } from '../engine/protocol.js';
import { noString } from '../sources/adapt.js';
import { Deferred } from '../sources/deferred.js';
import { Concat } from '../steps/concat.js';
import { toAsyncSource } from './adapt.js';
import { AsyncPipeline } from './pipeline.js';
import { Upstream } from './upstream.js';

// The elements up to an error, and then those of another source.

export function recover(input: AsyncPipeline, handler: unknown): AsyncPipeline {
  const fallbackFor = checkFunction('recover', handler);
  return input.wrap(describeCall('recover', [handler]), (source, scope, depth) => {
    let upstream: Upstream | undefined;
    const untilError: Producer = {
      discard: (host) => source.discard?.(host),
      open(host) {
        upstream = new Upstream(source.open(host));
        return upstream;
      },
    };
    const fallback = new Deferred(handler, () => {
      const failure = upstream?.failure;
      return toAsyncSource('recover', failure ? noString('recover', fallbackFor(failure[0])) : []);
    });
    // As a concatenation, it waits for the failed sources to close, and does not nest when repeated.
    return new AsyncPipeline(untilError).append(new Concat([fallback])).open(scope, depth);
  });
}
