import { AsyncPipeline } from '../async/pipeline.js';
import { AsyncEduction } from '../fluent/async-eduction.js';
import { LineSplitter } from '../steps/lines.js';
import type { Chunk } from './chunks.js';
import { Decoding } from './decoding.js';
import { type Decoded, faultIn } from './encodings.js';
import { undecodable, unmarked } from './faults.js';
import { type Input, Opening } from './input.js';
import { linesOf } from './lines.js';
import type { LinesOptions } from './options.js';

// A file as pieces of text, for a parser.

/** Keeps count of the lines, only so that a fault can be placed. */
async function* piecesOf(
  chunks: AsyncIterable<Chunk>,
  { reading, report }: Opening,
): AsyncGenerator<string> {
  const decoding = new Decoding(reading);
  const splitter = new LineSplitter();
  function* checked({ text, valid }: Decoded): Generator<string> {
    const nul = splitter.count < 2 && !reading.encoding ? text.indexOf('\0') : -1;
    const isWide = nul >= 0 && splitter.count + text.slice(0, nul).split(/\r\n?|\n/).length <= 2;
    const end = isWide ? nul : valid ? text.length : faultIn(text);
    // What comes before a fault is delivered, unless all of it has been misread.
    if (end > 0 && !isWide) yield text.slice(0, end);
    splitter.split(text.slice(0, end));
    splitter.rest = '';
    if (isWide) report(unmarked(splitter.count + 1));
    if (!valid) report(undecodable(splitter.count + 1, decoding.encoding));
  }
  for await (const chunk of chunks) yield* checked(decoding.decode(chunk, false));
  yield* checked(decoding.decode(Buffer.alloc(0), true));
}

/**
 * Yields the text of a file, a stream or a Response in pieces, decoded and decompressed as by
 * `lines`. It is the input for a parser. With `skip`, `maxLineLength` or
 * `onError` it goes line by line, and every line then ends in LF.
 * @example
 * await text(Readable.from([Buffer.from('\uFEFFa,b', 'utf16le')])).join(''); // => 'a,b'
 */
export function text(input: Input, options?: LinesOptions): AsyncEduction<string> {
  const opening = new Opening('text', input, options);
  if (!options?.skip && !options?.onError && !options?.maxLineLength)
    return new AsyncEduction(
      new AsyncPipeline(opening.source((chunks) => piecesOf(chunks, opening))),
    );
  return linesOf(opening).map((line) => `${line}\n`);
}
