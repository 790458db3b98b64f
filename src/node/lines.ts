import { AsyncPipeline } from '../async/pipeline.js';
import { checkOptions, optionalFunction } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import { identity } from '../base/values.js';
import type { Producer } from '../engine/protocol.js';
import { NO_STEPS } from '../engine/stage.js';
import { AsyncEduction } from '../fluent/async-eduction.js';
import { type Eduction, eductionOf } from '../fluent/eduction.js';
import { generated } from '../sources/iterated.js';
import { FlatMap } from '../steps/flat-map.js';
import { detached, type Parse } from './batch.js';
import { readChunksSync } from './chunks.js';
import { reportTo } from './faults.js';
import { type Input, Opening } from './input.js';
import { jsonParser } from './json.js';
import { batchesOf, batchesOfSync, LineDecoder } from './line-decoder.js';
import {
  checkOnError,
  checkOnProgress,
  checkPath,
  checkReading,
  type JsonLinesOptions,
  type LinesOptions,
} from './options.js';

/** @internal The elements of each batch that a file gives. */
export class Unbatch extends FlatMap {
  override readonly printing = 'hidden';

  constructor(override readonly emitsLines: boolean) {
    super(identity, 'lines', (_, batch) => batch as Producer);
  }
}

/** `parserFor` is called for each run. */
function batches(opening: Opening, parserFor: () => Parse | undefined): Producer {
  return opening.source((chunks) =>
    batchesOf(chunks, new LineDecoder(opening.reading, opening.report, parserFor())),
  );
}

/** @internal */
export function linesOf(opening: Opening): AsyncEduction<string> {
  const source = {
    ...batches(opening, () => detached),
    borrowed: batches(opening, () => undefined),
  };
  return new AsyncEduction(new AsyncPipeline(source).append(new Unbatch(true)));
}

/**
 * Yields the lines of a file, a stream or a Response, which may be gzip. A file is opened anew for
 * each run.
 * @example
 * await lines('LICENSE').first(); // => 'MIT License'
 */
export function lines(input: Input, options?: LinesOptions): AsyncEduction<string> {
  return linesOf(new Opening('lines', input, options));
}

/**
 * Yields the value on each line of JSON Lines, from whatever `lines` takes. Blank lines are skipped.
 * As with `JSON.parse`, integers beyond 2 ** 53 are rounded.
 * @example
 * await jsonLines(Readable.from(['{"a":1}\n\n2'])).toArray(); // => [{ a: 1 }, 2]
 */
export function jsonLines<T = unknown>(input: Input, options?: JsonLinesOptions): AsyncEduction<T> {
  const reviver = optionalFunction(
    'jsonLines',
    checkOptions('jsonLines', options, 'reviver').reviver,
  );
  const source = batches(new Opening('jsonLines', input, options), () => jsonParser(reviver));
  return new AsyncEduction(new AsyncPipeline(source).append(new Unbatch(false)));
}

/**
 * Yields the lines of a file, which it reads synchronously. It does not undo gzip.
 * @example
 * linesSync('LICENSE').first(); // => 'MIT License'
 */
export function linesSync(path: string | URL, options?: LinesOptions): Eduction<string> {
  const reading = checkReading('linesSync', checkPath('linesSync', path), options);
  const onProgress = checkOnProgress('linesSync', options);
  const report = reportTo(checkOnError('linesSync', options), reading);
  const read = () =>
    batchesOfSync(
      readChunksSync(reading.name, onProgress),
      new LineDecoder(reading, report, detached),
    );
  const source = generated(describeCall('linesSync', [reading.name]), read);
  return eductionOf(source, NO_STEPS.append(new Unbatch(true)));
}
