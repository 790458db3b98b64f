// The elements of a source as the chunks of a fold.
import { checkOptions, checkSize, optionalFunction } from '../base/arguments.js';
import { isPlainArray } from '../base/values.js';
import { AsyncEduction } from '../fluent/async-eduction.js';
import { Eduction } from '../fluent/eduction.js';
import { checkCloneable } from './cloneable.js';
import type { Chunk } from './coordinate.js';
import type { Terms } from './task.js';

function slicesOf(source: unknown, size: number): AsyncEduction<ArrayLike<unknown>> {
  // A Buffer's `slice` shares its memory, all of which would be cloned with each chunk.
  const canSlice = isPlainArray(source) || (ArrayBuffer.isView(source) && !Buffer.isBuffer(source));
  if (!canSlice) return AsyncEduction.from(source as Iterable<unknown>).chunk(size);
  const items = source as unknown[];
  return Eduction.range(0, items.length, size)
    .toAsync()
    .map((start) => items.slice(start, start + size));
}

export function chunksOfElements(
  name: string,
  source: unknown,
  options: unknown,
  terms: Terms,
): AsyncEduction<Chunk> {
  const given = checkOptions('from', options, 'chunkSize', 'onProgress');
  const { chunkSize = 10_000 } = given;
  const onProgress = optionalFunction('from', given.onProgress);
  let done = 0;
  return slicesOf(source, checkSize('from', chunkSize, 'chunkSize')).map((elements) => {
    const findings = checkCloneable(name, elements, 'an element');
    const onMerged = (): void => {
      done += elements.length;
      onProgress?.({ elements: done });
    };
    return { task: { elements }, terms, findings, onMerged };
  });
}
