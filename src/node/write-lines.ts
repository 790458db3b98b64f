import { createWriteStream } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGzip } from 'node:zlib';
import { toAsyncSource } from '../async/adapt.js';
import { Owner } from '../async/owner.js';
import { checkChoice, checkOptions } from '../base/arguments.js';
import { badElement, ignore } from '../base/errors.js';
import { isObject } from '../base/values.js';
import { AsyncEduction } from '../fluent/async-eduction.js';
import { noString } from '../sources/adapt.js';
import { MapStep } from '../steps/map.js';
import type { AsyncSource } from '../typing/signatures.js';
import { appendTo } from './append.js';
import { faultIn } from './encodings.js';
import { checkPath } from './options.js';
import { checkWritable, locate, pinned } from './paths.js';
import { replace } from './replace.js';

/** The options of `writeLines`. */
export interface WriteOptions {
  /** Adds the lines to the end of the file, and makes the file if there is none. */
  append?: boolean;
}

const BATCH = 64 * 1024;

function ended(line: unknown): string {
  if (typeof line !== 'string')
    throw badElement('writeLines', 'a string (map other values to text first)', line);
  // It would be written as U+FFFD.
  const half = line[faultIn(line)];
  if (half) throw badElement('writeLines', 'whole characters, not half of a surrogate pair', half);
  return `${line}\n`;
}

/**
 * The lines, in pieces. It starts to read at once, because a source such as readline loses what
 * comes while nobody listens.
 */
class Pieces implements AsyncIterable<string> {
  /** How many characters a piece must have. */
  least = 0;
  readonly #owner: Owner;
  readonly #first: Promise<IteratorResult<unknown>>;

  constructor(texts: AsyncEduction<string>) {
    let batch = '';
    const add = (text: string): string | undefined => {
      const joined = batch + text;
      batch = joined.length < this.least ? joined : '';
      return batch === '' ? joined : undefined;
    };
    const pieces = texts.keep(add).concat(() => (batch === '' ? [] : [batch]));
    this.#owner = new Owner(toAsyncSource('writeLines', pieces));
    this.#first = this.#owner.request();
    this.#first.catch(ignore);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    for (let next = await this.#first; !next.done; next = await this.#owner.request())
      yield next.value as string;
  }

  async close(): Promise<void> {
    await this.#owner.cancel().catch(ignore);
  }
}

async function write(path: string, pieces: Pieces, append: boolean): Promise<void> {
  const isGzip = /\.gz$/i.test(path);
  const encoded = AsyncEduction.from<string | Buffer>(
    isGzip ? () => pipeline(pieces, createGzip(), ignore) : pieces,
  );
  const { target, descriptor, stats } = await locate(path);
  // What is not a file of its own cannot be replaced. Someone may be waiting for each line.
  if (descriptor !== undefined || (stats && !stats.isFile())) {
    const standard = descriptor === 1 ? process.stdout : descriptor === 2 && process.stderr;
    await encoded.into(standard || createWriteStream(path, { flags: 'a' }));
    return;
  }
  pieces.least = BATCH;
  const fill = (file: FileHandle): Promise<void> =>
    encoded.forEach((piece) => file.writeFile(piece));
  if (stats) await checkWritable(path);
  await (append ? appendTo(target, isGzip, fill) : replace(target, stats, fill));
}

/**
 * Writes each string as a line of UTF-8, ended by LF, and as gzip if the path ends in `.gz`. A file
 * changes only once all the lines have come, so a failure leaves it as it was, and the source may be
 * the file itself. A device, a pipe or a standard stream gets each line as it comes.
 * @example
 * await writeLines(join(tmpdir(), 'eduction-example.txt'), ['a', 'b']); // => undefined
 */
export function writeLines(
  path: string | URL,
  source: AsyncSource<string> & object,
  options?: WriteOptions,
): Promise<void>;
export function writeLines(path: string | URL, source: AsyncSource<string> & object): Promise<void>;
export function writeLines(path: unknown, source: unknown, options?: unknown): Promise<void> {
  // A number is the index from a call such as `paths.map(writeLines)`.
  const { append = false } = checkOptions(
    'writeLines',
    isObject(options) ? options : undefined,
    'append',
  );
  const lines = toAsyncSource('writeLines', noString('writeLines', source));
  const place = pinned(checkPath('writeLines', path));
  const isAppend = checkChoice('writeLines', append, [true, false]);
  const pieces = new Pieces(new AsyncEduction(lines.append(new MapStep(ended, 'writeLines'))));
  return write(place, pieces, isAppend).finally(() => pieces.close());
}
