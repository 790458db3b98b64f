import { describe } from '../base/describe.js';
import { isReduced } from '../base/reduced.js';
import type { Code, Fragment } from '../engine/fragment.js';
import { DONE, type Producer, type Reader, type Reducer, type View } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { byIndex } from './by-index.js';

class IndexedReader implements Reader {
  index = 0;

  constructor(private readonly items: ArrayLike<unknown>) {}

  poll(): unknown {
    return this.index < this.items.length ? this.items[this.index++] : DONE;
  }

  close(): void {}
}

function loop(name: string): Fragment {
  const size = (code: Code<Indexed>): string => `${code.value('items')}.length`;
  return byIndex<Indexed>({ name, size, end: size, at: (code) => `${code.value('items')}[i]` });
}

const ARRAY = loop('array');
const TYPED_ARRAY = loop('typedArray');

/** An array or a typed array. As in `for…of`, elements appended during a run are read. */
export class Indexed implements Producer {
  constructor(readonly items: ArrayLike<unknown>) {}

  get fragment(): Fragment {
    return Array.isArray(this.items) ? ARRAY : TYPED_ARRAY;
  }

  get size(): number {
    return this.items.length;
  }

  view(): View {
    const { items } = this;
    const at = (i: number): unknown => (i < items.length ? items[i] : DONE);
    return { at, size: () => items.length, basis: 'live', saves: 0, cost: 1, isPaged: false };
  }

  describe(): string {
    return describe(this.items);
  }

  reduce(next: Reducer, acc: unknown, run: Run): unknown {
    const { items } = this;
    const { step } = next;
    let i = 0;
    while (i < items.length) {
      const before = acc;
      acc = step.call(next, acc, items[i++]);
      // Most accumulators that are objects stay the same one, which is quicker to see than the mark.
      if (typeof acc === 'object' && acc !== before && isReduced(acc)) break;
    }
    run.reads += i;
    return acc;
  }

  open(): Reader {
    return new IndexedReader(this.items);
  }
}
