// Every choice of `k` elements, in order of position. The source is read only as far as needed.

import { checkNumber } from '../base/arguments.js';
import type { Producer } from '../engine/protocol.js';
import { arranging, type Stock, type Walk } from './arranging.js';

/** No index is this large, so a count that passes it need not be worked out in full. */
const PLENTY = 2n ** 128n;

function choose(n: number, k: number): bigint {
  let count = k > n ? 0n : 1n;
  for (let i = 0; i < Math.min(k, n - k) && count < PLENTY; i++)
    count = (count * BigInt(n - i)) / BigInt(i + 1);
  return count;
}

class Choices implements Walk {
  constructor(private readonly k: number) {}

  count(n: number): number {
    return n === Infinity ? (this.k > 0 ? n : 1) : Number(choose(n, this.k));
  }

  positionsAt(index: number, stock: Stock): number[] | undefined {
    const { k } = this;
    // Elements past these change nothing about the first choices.
    const n = stock.countUpTo(index + k);
    let rest = BigInt(index);
    if (rest >= choose(n, k)) return undefined;
    const chosen: number[] = [];
    for (let from = 0; chosen.length < k; from++) {
      const left = k - chosen.length;
      if (rest >= choose(n - from - 1, left - 1)) {
        // The choices that go on with a position before `p` number `all - choose(n - p, left)`.
        const all = choose(n - from, left);
        for (let high = n - left; from < high; ) {
          const middle = high - Math.floor((high - from) / 2);
          if (all - choose(n - middle, left) <= rest) from = middle;
          else high = middle - 1;
        }
        rest -= all - choose(n - from, left);
      }
      chosen.push(from);
    }
    return chosen;
  }

  advance(chosen: number[], stock: Stock): boolean {
    for (let i = chosen.length - 1; i >= 0; i--) {
      const next = (chosen[i] as number) + 1;
      const needed = next + chosen.length - i;
      if (stock.countUpTo(needed) < needed) continue;
      for (let j = i; j < chosen.length; j++) chosen[j] = next + j - i;
      return true;
    }
    return false;
  }
}

export function combinations(source: Producer, size: unknown): Producer {
  const isWhole = (n: number): boolean => Number.isInteger(n) && n >= 0;
  const k = checkNumber('combinations', size, 'an integer of 0 or more as k', isWhole);
  return arranging(`combinations(${k})`, source, new Choices(k), k > 0 ? source.endless : 0);
}
