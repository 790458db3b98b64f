// Writing to a web stream or a Node stream, no faster than it drains. The stream is ended on
// success, and aborted on failure.

import { ignore, typeError } from '../base/errors.js';
import { hasMethod } from '../base/values.js';
import { Link } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { Concat } from '../steps/concat.js';
import { Tap } from '../steps/tap.js';
import { toAsyncSource } from './adapt.js';
import { through } from './concurrent.js';
import type { AsyncPipeline } from './pipeline.js';
import type { Owning, Scope } from './scope.js';
import { patiently } from './turns.js';
import { WithSignal } from './with-signal.js';

interface Writer {
  /** Gives a promise if the next write must wait. */
  write(value: unknown): unknown;
  end(): Promise<unknown>;
  /** Gives a promise if the stream is to be waited for. */
  abort(reason: unknown): unknown;
  release(): void;
}

type Fail = (reason: unknown) => void;

interface WebWriter {
  readonly closed: Promise<void>;
  readonly ready: Promise<void>;
  write(value: unknown): Promise<void>;
  close(): Promise<void>;
  abort(reason: unknown): Promise<void>;
  releaseLock(): void;
}

function webWriter(writer: WebWriter, fail: Fail): Writer {
  writer.closed.catch(fail);
  return {
    write(value) {
      writer.write(value).catch(fail);
      return writer.ready;
    },
    end: () => writer.close(),
    abort: (reason) => patiently(writer.abort(reason)),
    release: () => writer.releaseLock(),
  };
}

interface NodeWritable {
  readonly fd?: number;
  readonly errored?: unknown;
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  readonly writableFinished?: boolean;
  /** The only place where a stream says whether it will emit `close`. */
  readonly _writableState?: { readonly emitClose?: boolean };
  write(value: unknown, written?: (error?: unknown) => void): boolean;
  end(): void;
  destroy?(reason: unknown): void;
  on(event: string, listener: Fail): void;
  removeListener(event: string, listener: Fail): void;
}

function nodeWriter(stream: NodeWritable, fail: Fail): Writer {
  let resume = ignore;
  const pause = (): Promise<void> =>
    new Promise((resolve) => {
      resume = resolve;
    });
  let isEnding = false;
  let hasClosed = false;
  const isClosing = (): boolean =>
    Boolean(stream.destroyed && stream._writableState?.emitClose) && !hasClosed;
  const failEnded = (): void =>
    fail(
      stream.errored ??
        typeError('RUN_ENDED', 'into', 'the stream was closed or ended before all was written.'),
    );
  const listeners = Object.entries({
    drain: () => resume(),
    finish: () => (isEnding ? resume() : failEnded()),
    error: fail,
    close() {
      hasClosed = true;
      if (!isEnding || !stream.writableFinished) failEnded();
      resume();
    },
  });
  for (const [event, listener] of listeners) stream.on(event, listener);
  if (stream.destroyed || stream.writableEnded || stream.errored) {
    hasClosed = true;
    failEnded();
  }
  // Standard output and standard error belong to the process, and stay open.
  const isShared = stream.fd === 1 || stream.fd === 2;
  return {
    write: (value) => (stream.writableEnded ? failEnded() : stream.write(value) || pause()),
    async end() {
      if (isShared)
        return new Promise((resolve) => stream.write('', (error) => resolve(error && fail(error))));
      isEnding = true;
      const finished = pause();
      stream.end();
      await finished;
      // A file is flushed and closed after `finish`, and either may fail.
      if (isClosing()) await pause();
      return undefined;
    },
    abort(reason) {
      if (isShared) return undefined;
      // The run's rejection reports the error, so the stream's own event must not crash the process.
      stream.on('error', ignore);
      // What other code has ended may still be on its way.
      if (isEnding || !stream.writableEnded) stream.destroy?.(reason);
      return isClosing() && patiently(pause());
    },
    release() {
      for (const [event, listener] of listeners) stream.removeListener(event, listener);
    },
  };
}

/** Tells the run's owner which stream the run writes to. */
class Announce extends Step {
  readonly name = 'into';
  override readonly printing = 'hidden';

  constructor(readonly target: Owning['target']) {
    super();
  }

  build(next: Reducer, { host }: Run): Reducer {
    (host as Scope).owner.target = this.target;
    return new Link(next);
  }
}

export async function writeAll(
  input: AsyncPipeline,
  stream: unknown,
  run: (writes: AsyncPipeline) => Promise<unknown>,
): Promise<void> {
  // The stream may fail while the source is stuck, or while it is being ended.
  const failure = new AbortController();
  const fail: Fail = (reason) => failure.abort(reason);
  const writer = hasMethod(stream, 'getWriter')
    ? webWriter((stream as { getWriter(): WebWriter }).getWriter(), fail)
    : nodeWriter(stream as NodeWritable, fail);
  let ended = ignore;
  const written = new Promise<void>((resolve) => {
    ended = resolve;
  });
  try {
    const writes = through(input, new Tap((value: unknown) => writer.write(value)));
    const ending = toAsyncSource('into', () => writer.end().then(() => []));
    await run(
      writes
        .append(new Concat([ending]))
        .append(new Announce({ stream, written }))
        .append(new WithSignal(failure.signal)),
    );
  } catch (error) {
    await writer.abort(error);
    throw error;
  } finally {
    writer.release();
    ended();
  }
}
