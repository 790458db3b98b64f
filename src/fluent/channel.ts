import { Conduit } from '../async/channel.js';
import { iteratorOver } from '../async/owner.js';
import { AsyncPipeline } from '../async/pipeline.js';
import { checkCount, checkOptions } from '../base/arguments.js';
import { INNER, innerOf } from '../base/inner.js';
import { ASYNC_PIPELINE } from '../engine/brands.js';
import type { Reader } from '../engine/protocol.js';
import type { Host } from '../engine/run.js';
import { NO_STEPS } from '../engine/stage.js';
import { stepsOf } from '../engine/versions.js';
import { spentError } from '../sources/one-shot.js';
import type { TransducerOf } from '../typing/kind.js';

/** The options of a Channel. */
export interface ChannelOptions<In, Out> {
  /** How many elements may wait for a reader before `put` does. By default, 16. */
  capacity?: number;
  /** The steps that elements go through on their way in. */
  transducer?: TransducerOf<In, Out>;
}

/**
 * A bounded queue that is an async source. Each element goes to one reader, and a reader that
 * leaves early ends the channel.
 * @example
 * await new Channel<number>({ capacity: 1 }).put(1); // => true
 */
export class Channel<In, Out = In> implements AsyncIterable<Out> {
  /** @internal */
  readonly [INNER]: Conduit;

  constructor(options?: ChannelOptions<In, Out>) {
    const { capacity = 16, transducer } = checkOptions(
      'Channel',
      options,
      'capacity',
      'transducer',
    );
    const steps = transducer === undefined ? NO_STEPS : stepsOf('Channel', transducer);
    this[INNER] = new Conduit(steps, checkCount('Channel', capacity));
  }

  /**
   * Adds an element, once there is room. It never rejects: it gives `false` if the channel has
   * been closed or has failed, its transducer has stopped, or its reader has left.
   * @example
   * await new Channel<number>().put(1); // => true
   */
  put(value: In): Promise<boolean> {
    return innerOf(this, INNER).put(value);
  }

  /**
   * Ends the input. What has been put is still delivered, and the transducer completes.
   * @example
   * new Channel().close(); // => undefined
   */
  close(): void {
    innerOf(this, INNER).close();
  }

  /**
   * Ends the input with an error, which readers get after the elements in the buffer.
   * @example
   * new Channel().fail(new Error('lost')); // => undefined
   */
  fail(error: unknown): void {
    innerOf(this, INNER).fail(error);
  }

  /** Reads on from wherever the channel stands. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Out> {
    return iteratorOver(innerOf(this, INNER));
  }

  /**
   * As with an iterator, an eduction over a channel runs once.
   * @internal
   */
  [ASYNC_PIPELINE](): AsyncPipeline {
    let isSpent = false;
    const open = (host?: Host): Reader => {
      if (isSpent) throw spentError('Channel');
      isSpent = true;
      return innerOf(this, INNER).open(host);
    };
    return new AsyncPipeline({ describe: () => 'Channel', open });
  }
}
