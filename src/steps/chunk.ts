import { checkSize } from '../base/arguments.js';
import { fragment } from '../engine/fragment.js';
import { Link } from '../engine/link.js';
import type { Outlet, Reducer, View } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS } from '../engine/traits.js';
import { windowsOf } from './windows.js';

const CHUNK = fragment<Chunk, Chunking>({
  name: 'chunk',
  size: (code) => code.size && `Math.ceil(${code.size} / ${code.value('size')})`,
  step(code) {
    const [items, count, size] = [
      code.state('items', 'null'),
      code.state('count', '0'),
      code.value('size'),
    ];
    // A large chunk may never fill, so it grows as it goes.
    return `if (${count} === 0) ${items} = new Array(Math.min(${size}, 64));
      ${items}[${count}++] = ${code.element};
      if (${count} === ${size}) {
        ${count} = 0;
        ${code.emit(items)}
      }`;
  },
  flush(code) {
    const [items, count] = [code.state('items', 'null'), code.state('count', '0')];
    return `if (${count} > 0) {
      ${items}.length = ${count};
      ${code.emit(items)}
    }`;
  },
});

/** Arrays of so many neighbours. The last may be shorter. */
export class Chunk extends Step {
  readonly name = 'chunk';
  override readonly traits = EXPANDS | BUFFERS;
  override readonly fragment = CHUNK;
  readonly size: number;

  constructor(n: unknown) {
    super();
    this.size = checkSize(this.name, n);
  }

  override shown(): unknown[] {
    return [this.size];
  }

  build(out: Outlet): Reducer {
    return new Chunking(out, this.size);
  }

  override demand(wanted: number): number {
    return wanted * this.size;
  }

  override seek(input: View): View {
    return windowsOf(input, this.size, this.size, true);
  }
}

class Chunking extends Link<Outlet> {
  items: unknown[] = [];
  count = 0;

  constructor(
    out: Outlet,
    private readonly size: number,
  ) {
    super(out);
  }

  override step(acc: unknown, value: unknown): unknown {
    const { items } = this;
    this.count = items.push(value) % this.size;
    if (this.count > 0) return acc;
    this.items = [];
    return this.next.step(acc, items);
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.count > 0 ? this.next.step(acc, this.items) : acc);
  }
}
