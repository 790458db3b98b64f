import { checkCount, checkFunction } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import { type Endless, SURELY } from '../engine/endless.js';
import { DONE, type Producer, type Reader, type View } from '../engine/protocol.js';
import { computed } from '../engine/view.js';
import { byIndex } from './by-index.js';

const TABULATED = byIndex<Tabulated>({
  name: 'tabulate',
  end: (code) => code.value('size'),
  at: (code) => `${code.value('compute')}(i)`,
});

/** A source whose elements are worked out from their index. */
class Tabulated implements Producer {
  readonly fragment = TABULATED;

  constructor(
    readonly size: number,
    readonly compute: (index: number) => unknown,
    private readonly cost: number,
    private readonly name: string,
  ) {}

  get endless(): Endless {
    return this.size === Infinity ? SURELY : 0;
  }

  view(): View {
    return computed(this.size, this.compute, this.cost);
  }

  describe(): string {
    return this.name;
  }

  open(): Reader {
    const { size, compute } = this;
    const reader = {
      index: 0,
      poll: (): unknown => (reader.index < size ? compute(reader.index++) : DONE),
      close() {},
    };
    return reader;
  }
}

export function tabulate(size: unknown, fn: unknown): Producer {
  const count = checkCount('tabulate', size);
  return new Tabulated(
    count,
    checkFunction('tabulate', fn),
    Infinity,
    describeCall('tabulate', [size, fn]),
  );
}

export function repeat(value: unknown, times: unknown): Producer {
  return new Tabulated(
    checkCount('repeat', times),
    () => value,
    1,
    describeCall('repeat', [value, times]),
  );
}
