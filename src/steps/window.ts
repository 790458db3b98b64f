import { checkChoice, checkOptions, checkSize } from '../base/arguments.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import { Link } from '../engine/link.js';
import type { Outlet, Reducer, View } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS, when } from '../engine/traits.js';
import { tabulate } from '../sources/tabulated.js';
import { windowsOf } from './windows.js';

/** For windows of up to 16 that move by one. V8 does away with one that the next callback takes apart. */
const SLIDING = Array.from({ length: 16 }, (_, i) => i + 1).map((size) =>
  fragment<Step, Sliding>({
    name: 'window',
    step(code) {
      const current = code.state('current', '[]');
      const items = [
        ...Array.from({ length: size - 1 }, (_, i) => `${current}[${i}]`),
        code.element,
      ];
      const full = code.name('window');
      return `if (${current}.length < ${size - 1}) ${current}.push(${code.element});
        else {
          const ${full} = [${items.join(', ')}];
          ${items
            .slice(1)
            .map((item, i) => `${items[i]} = ${item};`)
            .join('\n')}
          ${code.emit(full)}
        }`;
    },
  }),
);

/** Windows of neighbouring elements, each `stride` after the one before. */
export class Window extends Step {
  readonly name = 'window';
  override readonly traits: number;
  override readonly fragment: Fragment | undefined;
  readonly size: number;
  readonly stride: number;
  readonly isPartial: boolean;

  constructor(
    n: unknown,
    readonly givenStride: unknown,
    options: unknown,
  ) {
    super();
    this.size = checkSize('window', n);
    this.stride = givenStride === undefined ? 1 : checkSize('window', givenStride, 'stride');
    const { partial = false } = checkOptions('window', options, 'partial');
    this.isPartial = checkChoice('window', partial, [true, false]);
    this.traits = BUFFERS | when(partial, EXPANDS);
    this.fragment = this.stride === 1 && !partial ? SLIDING[this.size - 1] : undefined;
  }

  override shown(): unknown[] {
    return [this.size, this.givenStride];
  }

  build(next: Reducer): Reducer {
    return new Sliding(next, this);
  }

  override demand(wanted: number): number {
    return (wanted - 1) * this.stride + this.size;
  }

  override seek(input: View): View {
    return windowsOf(input, this.size, this.stride, this.isPartial);
  }
}

class Sliding extends Link {
  current: unknown[] = [];
  /** How many elements lie before the next window. */
  private gap = 0;

  constructor(
    next: Reducer,
    private readonly stage: Window,
  ) {
    super(next);
  }

  override step(acc: unknown, value: unknown): unknown {
    const { size, stride } = this.stage;
    const full = this.current;
    if (this.gap-- > 0 || full.push(value) < size) return acc;
    this.current = full.slice(stride);
    this.gap = stride - size;
    return this.next.step(acc, full);
  }

  override complete(acc: unknown): unknown {
    const { isPartial, stride } = this.stage;
    if (!isPartial) return super.complete(acc);
    const rest = this.current;
    const tails = tabulate(Math.ceil(rest.length / stride), (i: number) => rest.slice(i * stride));
    return super.complete((this.next as Outlet).emit(acc, tails));
  }
}
