import { fragment } from '../engine/fragment.js';
import type { View } from '../engine/protocol.js';
import { Sink } from '../engine/stage.js';
import { BUFFERS } from '../engine/traits.js';
import { copyOf, exactly, freeSize } from '../engine/view.js';
import { append, SimpleDrain } from './simple.js';

/** An array that is made at its final size is not copied as it grows. */
const GATHER = fragment({
  name: 'toArray',
  prepare: ({ acc, size }) =>
    size ? `if (${size} <= ${2 ** 24}) ${acc} = new Array(${size});` : '',
  step: ({ acc, size, element, local }) =>
    size ? `${acc}[${local('length', '0')}++] = ${element};` : `${acc}.push(${element});`,
  flush: ({ acc, size, local }) =>
    size
      ? `if (${acc}.length !== ${local('length', '0')}) ${acc}.length = ${local('length', '0')};`
      : '',
});

export class ToArray extends SimpleDrain<unknown[]> {
  readonly name = 'toArray';
  override readonly traits = BUFFERS;
  override readonly fragment = GATHER;

  init(): unknown[] {
    return [];
  }

  step(items: unknown[], value: unknown): unknown[] {
    items.push(value);
    return items;
  }

  override seek(input: View): unknown[] {
    if (!input.isPaged) exactly(this.name, freeSize(input));
    return copyOf(input);
  }

  override combine(left: unknown[], right: unknown[]): unknown[] {
    return append(left, right);
  }
}

export const TO_ARRAY: Sink = new Sink(new ToArray());
