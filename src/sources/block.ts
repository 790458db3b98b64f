// A block as a source. It is in control, so the only way to stop it is to throw through it.
import { checkFunction } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import { typeError } from '../base/errors.js';
import { isReduced } from '../base/reduced.js';
import { type Fn, refusePromise } from '../base/values.js';
import { Stepping } from '../engine/link.js';
import type { Producer, Reader, Reducer } from '../engine/protocol.js';
import { Run } from '../engine/run.js';
import { Indexed } from './indexed.js';

export class Block implements Producer {
  readonly pushOnly = true;
  private readonly block: Fn;

  constructor(block: unknown) {
    this.block = checkFunction('create', block);
  }

  describe(): string {
    return describeCall('create', [this.block]);
  }

  reduce(next: Reducer, acc: unknown, run: Run): unknown {
    // One for each run, so that nested blocks unwind to their own owner.
    const unwinding = { reason: 'The run has stopped. Let this pass through the block.' };
    /** What `emit` has thrown. It throws the same again if the block swallows it. */
    let thrown: [unknown] | undefined;
    let ended = false;
    const { block } = this;
    const emit = (value: unknown): void => {
      if (ended)
        throw typeError('RUN_ENDED', 'create', 'emit was called after the block returned.');
      if (!thrown) {
        try {
          run.reads++;
          acc = next.step(acc, value);
          if (isReduced(acc)) thrown = [unwinding];
        } catch (error) {
          thrown = [error];
        }
      }
      if (thrown) throw thrown[0];
    };
    try {
      refusePromise('create', block(emit), 'from, with an async generator');
    } catch (error) {
      if (!thrown || thrown[0] === unwinding) thrown = [error];
    }
    ended = true;
    if (thrown && thrown[0] !== unwinding) throw thrown[0];
    return acc;
  }

  open(): Reader {
    const items: unknown[] = [];
    this.reduce(new Stepping((_, value) => items.push(value)), 0, new Run());
    return new Indexed(items).open();
  }
}
