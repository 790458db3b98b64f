// Every order of the elements, in order of position.

import { endlessError } from '../engine/endless.js';
import type { Producer } from '../engine/protocol.js';
import { arranging, type Stock, type Walk } from './arranging.js';

class Orders implements Walk {
  count(n: number): number {
    let count = 1;
    for (let i = 2; i <= n && count <= Number.MAX_SAFE_INTEGER; i++) count *= i;
    return count;
  }

  /** Each digit of the index, in the factorial base, picks one of the positions that are left. */
  positionsAt(index: number, stock: Stock): number[] | undefined {
    const n = stock.countUpTo(Infinity);
    if (index >= this.count(n)) return undefined;
    const digits: number[] = [];
    for (let rest = index, base = 1; rest > 0; rest = Math.floor(rest / base++))
      digits.unshift(rest % base);
    const order = Array.from({ length: n }, (_, i) => i);
    const moving = order.splice(n - digits.length);
    for (const digit of digits) order.push(...moving.splice(digit, 1));
    return order;
  }

  advance(order: number[]): boolean {
    const at = (i: number): number => order[i] as number;
    let pivot = order.length - 2;
    while (pivot >= 0 && at(pivot) > at(pivot + 1)) pivot--;
    if (pivot < 0) return false;
    let larger = order.length - 1;
    while (at(larger) < at(pivot)) larger--;
    [order[pivot], order[larger]] = [at(larger), at(pivot)];
    for (const position of order.splice(pivot + 1).reverse()) order.push(position);
    return true;
  }
}

export function permutations(source: Producer): Producer {
  if (source.endless) throw endlessError('permutations');
  return arranging('permutations()', source, new Orders());
}
