import { ignore, typeError } from '../base/errors.js';
import type { Producer } from '../engine/protocol.js';
import { Puller } from '../engine/pull.js';
import { Run } from '../engine/run.js';
import type { StepList } from '../engine/stage.js';
import { withLimits } from '../engine/steps.js';
import { Owner } from './owner.js';
import { AsyncReader, type Iteration } from './reader.js';
import type { Scope } from './scope.js';

/** One run as a stream, which reads nothing until it is read itself. */
function readableOf(
  owner: Owner,
  start?: (controller: { error(reason: unknown): void }) => void,
): ReadableStream {
  let isCancelled = false;
  return new ReadableStream(
    {
      start,
      async pull(controller) {
        const { done, value } = await owner.request();
        if (isCancelled) return;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel(reason) {
        isCancelled = true;
        await owner.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
}

export function toReadableStream(source: Producer): ReadableStream {
  return readableOf(new Owner(source));
}

/**
 * A transformer may not pause between two of its outputs. So the steps read from an identity
 * stream instead, and their output takes the place of its readable side.
 */
export function toTransformStream(steps: StepList): TransformStream {
  const stream = new TransformStream();
  const input = stream.readable.getReader();
  const stopped = (): Error =>
    typeError('RUN_ENDED', 'toTransformStream', 'the steps have stopped, and take no more input.');
  const iteration: Iteration = {
    iterator: { next: () => input.read() as Promise<IteratorResult<unknown>> },
    close: (_, scope) => input.cancel(scope?.reason ?? stopped()).catch(ignore),
  };
  // The writable side must learn of every ending, also of one before the first read.
  const source: Producer = {
    open(host, depth) {
      const scope = (host as Scope).inner();
      const run = new Run(scope, false, depth);
      const reader = run.hold(new AsyncReader(iteration, scope));
      return new Puller({ open: () => reader }, withLimits(steps), run);
    },
    discard: (host) => new AsyncReader(iteration, host as Scope).close(false),
  };
  const owner = new Owner(source);
  const value = readableOf(owner, (controller) => {
    input.closed.catch((reason) => {
      controller.error(reason);
      owner.abort(reason);
    });
  });
  return Object.defineProperty(stream, 'readable', { value });
}
