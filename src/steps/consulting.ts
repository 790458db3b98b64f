// What the steps share that read other sources beside their input.

import { ignore } from '../base/errors.js';
import { isReduced, reduced } from '../base/reduced.js';
import { Link } from '../engine/link.js';
import { DONE, type Outlet, PENDING, type Producer, type Reader } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Indexed } from '../sources/indexed.js';

/** Gives the next element, `DONE` or `PENDING`. */
export type Poll = () => unknown;

/** What to emit for an element: at once, on demand, or `PENDING` if that is not yet known. */
export type Reply = readonly unknown[] | Poll | typeof PENDING;

/** The reply that emits nothing. */
export const NOTHING: Reply = [];

/** Opens a source for a run, which closes it. An array has nothing to close. */
export function openBeside(run: Run, source: Producer): Reader {
  return source instanceof Indexed ? source.open() : run.hold(source.open(run.host));
}

/** The reducer of such a step. It opens a source when it first reads it. */
export abstract class Consulting extends Link<Outlet> {
  readonly readers: Reader[] = [];
  /** No further element could lead to output. */
  protected isOver = false;
  private readonly ended: boolean[] = [];

  constructor(
    out: Outlet,
    private readonly run: Run,
    protected readonly sources: readonly Producer[],
  ) {
    super(out);
  }

  /** After `PENDING` it is asked again, with the same element. */
  protected abstract answer(value: unknown): Reply;

  /** Polls what to emit after the last element, unless the run has stopped. */
  protected rest?(): unknown;

  /** Polls the ith source. */
  protected read(i = 0): unknown {
    if (this.ended[i]) return DONE;
    this.readers[i] ??= openBeside(this.run, this.sources[i] as Producer);
    const value = this.readers[i].poll();
    if (typeof value === 'symbol' && value === DONE) this.ended[i] = true;
    return value;
  }

  override step(acc: unknown, value: unknown): unknown {
    const { next } = this;
    const reply = this.answer(value);
    if (reply === PENDING) return next.emit(acc, this.awaited(value), () => this.isOver);
    if (typeof reply === 'function' || reply.length > 1) acc = next.emit(acc, sourceOf(reply));
    else if (reply.length === 1) acc = next.step(acc, reply[0]);
    return this.isOver ? reduced(acc) : acc;
  }

  override complete(acc: unknown): unknown {
    const release = (failed: boolean): void => this.run.release(this.readers, failed);
    if (this.rest) acc = this.next.emit(acc, polled(this.rest.bind(this), release));
    if (!this.rest || isReduced(acc)) release(false);
    return super.complete(acc);
  }

  /** The reply as a source, for the driver to wait on. */
  private awaited(value: unknown): Producer {
    let reader: Reader | undefined;
    return polled(() => {
      if (!reader) {
        const reply = this.answer(value);
        if (reply === PENDING) return reply;
        reader = sourceOf(reply).open();
      }
      return reader.poll();
    });
  }
}

function polled(poll: Poll, close: Reader['close'] = ignore): Producer {
  return { open: () => ({ poll, close }) };
}

function sourceOf(reply: readonly unknown[] | Poll): Producer {
  return typeof reply === 'function' ? polled(reply) : new Indexed(reply);
}
