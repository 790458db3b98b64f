// Sources whose elements are worked out from their index.

import { checkCount, checkFunction } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import { DONE, type Producer, type Reader } from '../engine/protocol.js';
import { type View, viewOf } from '../engine/view.js';
import { byIndex } from './by-index.js';

const VIEWED = byIndex<Viewed>({
  name: 'view',
  end: (code) => `${code.value('sizeOf')}()`,
  at: (code) => `${code.value('at')}(i)`,
});

export class Viewed implements Producer {
  readonly fragment = VIEWED;
  readonly sizeOf: View['size'];
  readonly at: View['at'];

  constructor(
    private readonly elements: View,
    private readonly name = 'view',
  ) {
    this.sizeOf = elements.size;
    this.at = elements.at;
  }

  get size(): number {
    return this.sizeOf();
  }

  get endless(): boolean {
    return this.size === Infinity;
  }

  view(): View {
    return this.elements;
  }

  describe(): string {
    return this.name;
  }

  open(): Reader {
    const { sizeOf, at } = this;
    const reader = {
      index: 0,
      poll: (): unknown => (reader.index < sizeOf() ? at(reader.index++) : DONE),
      close() {},
    };
    return reader;
  }
}

export function tabulate(size: unknown, fn: unknown): Producer {
  const count = checkCount('tabulate', size);
  const at = checkFunction('tabulate', fn);
  return new Viewed(
    viewOf(() => count, at, 'fixed', Infinity),
    describeCall('tabulate', [size, fn]),
  );
}

export function repeat(value: unknown, times: unknown): Producer {
  const count = checkCount('repeat', times);
  const view = viewOf(
    () => count,
    () => value,
    'fixed',
  );
  return new Viewed(view, describeCall('repeat', [value, times]));
}
