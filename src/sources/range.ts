import { checkNumber } from '../engine/arguments.js';
import { describeCall } from '../engine/describe.js';
import { DONE, type Reader, type Source } from '../engine/protocol.js';

/** Each element is `start + i * stride`, so that errors of rounding do not add up. */
export class Range implements Source {
  readonly loop = 'range';
  readonly start: number;
  readonly stride: number;
  readonly size: number;

  constructor(private readonly args: readonly [unknown, unknown?, unknown?]) {
    const [start, end, step = 1] = args[1] === undefined ? [0, args[0], args[2]] : args;
    this.start = checkNumber('range', start, 'a finite start', Number.isFinite);
    this.stride = checkNumber('range', step, 'a finite step other than 0', isStride);
    const limit = checkNumber('range', end, 'a number as end', (n) => !Number.isNaN(n));
    const isInside = (i: number): boolean =>
      (limit - (this.start + i * this.stride)) / this.stride > 0;
    // The quotient may round across a whole number, so the elements next to it decide.
    let size = Math.max(0, Math.ceil((limit - this.start) / this.stride));
    if (size > 0 && !isInside(size - 1)) size--;
    else if (isInside(size)) size++;
    this.size = size;
  }

  describe(): string {
    return describeCall('range', this.args);
  }

  open(): Reader {
    const { start, stride, size } = this;
    let i = 0;
    return { poll: () => (i < size ? start + i++ * stride : DONE), close() {} };
  }
}

function isStride(n: number): boolean {
  return Number.isFinite(n) && n !== 0;
}
