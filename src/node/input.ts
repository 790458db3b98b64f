// What `lines` and its kin read: a path, a stream or a Response, or a function that gives a stream.

import { toAsyncSource } from '../async/adapt.js';
import { Owner } from '../async/owner.js';
import { AsyncPipeline } from '../async/pipeline.js';
import { AsyncReader, type Iteration } from '../async/reader.js';
import type { Scope } from '../async/scope.js';
import { patiently } from '../async/turns.js';
import { describeCall } from '../base/describe.js';
import { badArgument, typeError } from '../base/errors.js';
import { hasMethod, isThenable } from '../base/values.js';
import { Link } from '../engine/link.js';
import type { Producer, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { AsyncEduction } from '../fluent/async-eduction.js';
import { isAsyncSource } from '../sources/adapt.js';
import type { Stream } from '../typing/signatures.js';
import { type Chunk, readChunks } from './chunks.js';
import { type Report, reportTo } from './faults.js';
import { plain } from './gzip.js';
import {
  checkOnError,
  checkOnProgress,
  checkPath,
  checkReading,
  type OnProgress,
  type Reading,
} from './options.js';

type Bytes =
  Stream<Uint8Array | ArrayBuffer | string> | Pick<Response, 'body' | 'ok' | 'status' | 'url'>;

/** A path, a stream or a Response, or a function that gives a stream or a Response for each run. */
export type Input = string | URL | Bytes | PromiseLike<Bytes> | (() => Bytes | PromiseLike<Bytes>);

function isResponse(value: unknown): value is Response {
  return hasMethod(value, 'arrayBuffer') && typeof (value as Response).ok === 'boolean';
}

/** Of `node:readline` or of `node:readline/promises`, whose classes have no public base in common. */
const isReadline = (value: unknown): boolean =>
  hasMethod(value, 'question') && hasMethod(value, 'setPrompt');

function bodyOf(method: string, response: Response): AsyncPipeline {
  const { ok, status, url, body } = response;
  const name = url || 'the response';
  const text = `${name} has the status ${status}. To read it all the same, pass its body.`;
  if (!ok) throw typeError('BAD_SOURCE', method, text);
  const stream: Producer = toAsyncSource(method, body ?? []);
  const spent = `${name} has been read already. Pass a function that fetches it for each run.`;
  return new AsyncPipeline({
    open(host, depth) {
      // Such a body ends at once, and would pass for an empty one.
      if (response.bodyUsed) throw typeError('SPENT_SOURCE', method, spent);
      return stream.open(host, depth);
    },
    discard: (host) => stream.discard?.(host),
  });
}

/** Gives lines their ends again, or they would run together. One that follows anyway is not doubled. */
class EndLines extends Step {
  readonly name = 'lines';

  build(next: Reducer): Reducer {
    return new EndingLines(next);
  }
}

class EndingLines extends Link {
  private isAdded = false;

  override step(acc: unknown, piece: unknown): unknown {
    if (typeof piece !== 'string') return this.next.step(acc, piece);
    const text = this.isAdded ? piece.replace(/^\r?\n/, '') : piece;
    this.isAdded = !/[\r\n]$/.test(piece);
    return this.next.step(acc, this.isAdded ? `${text}\n` : text);
  }
}

function toStream(method: string, input: unknown): AsyncPipeline {
  if (isResponse(input)) return bodyOf(method, input);
  if (isAsyncSource(input)) {
    const stream = toAsyncSource(method, input);
    return stream.hasLines || isReadline(input) ? stream.append(new EndLines()) : stream;
  }
  const later = async (given: unknown): Promise<unknown> =>
    new AsyncEduction(toStream(method, await given));
  if (isThenable(input)) return toAsyncSource(method, later(input));
  if (typeof input === 'function') return toAsyncSource(method, () => later(input()));
  throw badArgument(
    method,
    'a path, a stream or a Response, or a function that gives a stream',
    input,
  );
}

/** The chunks of a stream. Closing them does not wait for a read that is under way. */
function streamChunks(
  stream: Producer,
  scope: Scope,
  onProgress: OnProgress,
): AsyncIterator<unknown> {
  const owner = new Owner(stream);
  owner.target = scope.owner.target;
  let bytes = 0;
  return {
    async next() {
      const result = await owner.request();
      if (onProgress && !result.done) {
        bytes += Buffer.byteLength(result.value as string);
        onProgress({ bytes, totalBytes: undefined });
      }
      return result;
    },
    return: () => owner.cancel(scope.reason),
  };
}

/** An input with its options, checked. */
export class Opening {
  readonly reading: Reading;
  readonly report: Report;
  readonly #stream: Producer | undefined;
  readonly #onProgress: OnProgress;
  readonly #shown: unknown;

  constructor(method: string, input: unknown, options: unknown) {
    const isPath = typeof input === 'string' || input instanceof URL;
    const path = isPath
      ? checkPath(method, input)
      : isResponse(input)
        ? input.url
        : Object(input).path;
    this.reading = checkReading(
      method,
      isPath || (path && typeof path === 'string') ? path : 'the stream',
      options,
    );
    this.report = reportTo(checkOnError(method, options), this.reading);
    this.#onProgress = checkOnProgress(method, options);
    this.#stream = isPath ? undefined : toStream(method, input);
    this.#shown = isPath ? path : input;
  }

  /** The source of what `decode` makes of its chunks, once those are decompressed. */
  source(decode: (chunks: AsyncIterable<Chunk>) => AsyncGenerator<unknown>): Producer {
    const { reading } = this;
    const stream = this.#stream;
    return {
      describe: () => describeCall(reading.method, [this.#shown]),
      discard: (host) => stream?.discard?.(host),
      open: (host) => {
        const scope = host as Scope;
        const chunks = stream
          ? streamChunks(stream, scope, this.#onProgress)
          : readChunks(reading.name, this.#onProgress);
        const iterator = decode(plain(chunks, reading));
        const close: Iteration['close'] = (isReading) => {
          // A stream is closed at once. A file has to finish its read, which on a pipe may be never.
          const closing = Promise.all([
            stream && chunks.return?.(undefined),
            iterator.return(undefined),
          ]);
          return isReading ? patiently(closing) : closing;
        };
        return new AsyncReader({ iterator, close }, scope);
      },
    };
  }
}
