import { isNumber } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Drain, Stage } from '../engine/stage.js';
import { ifNumber, unbox } from './numeric.js';
import { SimpleDrain } from './simple.js';

const [ADD, MULTIPLY] = ['+', '*'].map((operator) =>
  fragment<Stage>({
    name: 'total',
    prepare: unbox,
    step: (code) => `${ifNumber(code)} ${code.acc} ${operator}= ${code.element};`,
  }),
);

class Sum extends SimpleDrain<number> {
  readonly name = 'sum';
  override readonly fragment = ADD;

  init(): number {
    return 0;
  }

  step(total: number, x: unknown): number {
    return isNumber('sum', x) ? total + x : total;
  }

  override combine(left: number, right: number): number {
    return left + right;
  }
}

class Product extends SimpleDrain<number> {
  readonly name = 'product';
  override readonly fragment = MULTIPLY;

  init(): number {
    return 1;
  }

  step(total: number, x: unknown): number {
    return isNumber('product', x) ? total * x : total;
  }

  override combine(left: number, right: number): number {
    return left * right;
  }
}

export const SUM: Drain = new Sum();
export const PRODUCT: Drain = new Product();
