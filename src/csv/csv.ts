import { AsyncPipeline } from '../async/pipeline.js';
import type { Producer } from '../engine/protocol.js';
import { AsyncEduction } from '../fluent/async-eduction.js';
import type { Chunk } from '../node/chunks.js';
import { type Input, Opening } from '../node/input.js';
import { Unbatch } from '../node/lines.js';
import { generated } from '../sources/iterated.js';
import { type CsvColumn, type CsvOptions, checkFormat, type Format } from './options.js';
import { loadParser } from './passage.js';
import { Rows } from './rows.js';

type Cell<Column> = Column extends 'string'
  ? string
  : Column extends 'number'
    ? number | undefined
    : Column extends (text: string) => infer Value
      ? Value
      : never;

/** A batch of rows for each chunk, so that a promise is made for each chunk and not for each row. */
async function* rowBatches(
  chunks: AsyncIterable<Chunk>,
  format: Format,
  opening: Opening,
): AsyncGenerator<Producer> {
  let rows: Rows | undefined;
  // The parser is loaded inside the loop, which closes the input if it is missing.
  const batchOf = async (chunk: Chunk, isLast: boolean): Promise<Producer> => {
    rows ??= new Rows(await loadParser(), format, opening);
    const batch = rows.write(chunk, isLast);
    return generated('csv', () => batch);
  };
  for await (const chunk of chunks) yield await batchOf(chunk, false);
  yield await batchOf(Buffer.alloc(0), true);
}

/**
 * Yields the rows of CSV, from whatever `lines` takes. It finds the header and the delimiter itself.
 * With `columns`, a row has those fields, and its type follows from them. It needs csv-parse.
 * @example
 * await csv(Readable.from(['City;Total\nBern;5']), { columns: { total: 'number' } }).toArray(); // => [{ total: 5 }]
 */
export function csv<Columns extends Record<string, CsvColumn>>(
  input: Input,
  options: CsvOptions & { columns: Columns },
): AsyncEduction<{ -readonly [Name in keyof Columns]: Cell<Columns[Name]> }>;
export function csv(
  input: Input,
  options?: CsvOptions & { columns?: undefined },
): AsyncEduction<Record<string, string>>;
export function csv(input: Input, options?: unknown): AsyncEduction<unknown> {
  const format = checkFormat(options);
  const opening = new Opening('csv', input, options);
  const source = opening.source((chunks) => rowBatches(chunks, format, opening));
  return new AsyncEduction(new AsyncPipeline(source).append(new Unbatch(false)));
}
