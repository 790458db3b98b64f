import { checkNumber } from '../base/arguments.js';
import { describeCall } from '../base/describe.js';
import { type Endless, SURELY } from '../engine/endless.js';
import { DONE, type Producer, type Reader, type View } from '../engine/protocol.js';
import { computed } from '../engine/view.js';
import { byIndex } from './by-index.js';

const RANGE = byIndex<Range>({
  name: 'range',
  size: (code) => code.value('size'),
  end: (code) => code.value('size'),
  at: (code) => `${code.value('start')} + i * ${code.value('stride')}`,
});

/** Each element is `start + i * stride`, so that errors of rounding do not add up. */
export class Range implements Producer {
  readonly fragment = RANGE;
  readonly start: number;
  readonly stride: number;
  readonly size: number;

  constructor(private readonly args: readonly [unknown, unknown?, unknown?]) {
    const hasStart = args[1] !== undefined;
    const start = hasStart ? args[0] : 0;
    const end = hasStart ? args[1] : args[0];
    const step = args[2] === undefined ? 1 : args[2];
    this.start = checkNumber('range', start, 'a finite start', Number.isFinite);
    this.stride = checkNumber('range', step, 'a finite step other than 0', isStride);
    const limit = checkNumber('range', end, 'a number as end', isEnd);
    this.size = sizeOf(this.start, limit, this.stride);
  }

  get endless(): Endless {
    return this.size === Infinity ? SURELY : 0;
  }

  view(): View {
    const { start, stride, size } = this;
    return computed(size, (i) => start + i * stride);
  }

  describe(): string {
    return describeCall('range', this.args);
  }

  open(): Reader {
    const { start, stride, size } = this;
    const reader = {
      index: 0,
      poll: (): unknown => (reader.index < size ? start + reader.index++ * stride : DONE),
      close() {},
    };
    return reader;
  }
}

/** An element that only rounding keeps from the end is the end, as 3 × 0.3 is 0.9. */
function sizeOf(start: number, end: number, stride: number): number {
  const size = Math.max(0, Math.ceil((end - start) / stride));
  const isExact = Number.isInteger(start) && Number.isInteger(stride);
  if (size === Infinity || (isExact && stride === 1 && Number.isInteger(end))) return size;
  const rounding = Number.EPSILON * (Math.abs(start) + Math.abs(end) + Math.abs(end - start));
  // Where doubles lie nearly a stride apart, rounding must not pass for a whole element.
  const slack = isExact ? 0 : Math.min(rounding / Math.abs(stride), 0.25);
  const isInside = (i: number): boolean => (end - (start + i * stride)) / stride > (i && slack);
  // The quotient may round across a whole number, so the elements next to it decide.
  if (size > 0 && !isInside(size - 1)) return size - 1;
  return isInside(size) ? size + 1 : size;
}

function isEnd(n: number): boolean {
  return !Number.isNaN(n);
}

function isStride(n: number): boolean {
  return Number.isFinite(n) && n !== 0;
}
