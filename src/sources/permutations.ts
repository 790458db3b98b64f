import { endlessError } from '../engine/endless.js';
import type { Producer } from '../engine/protocol.js';
import { arranging } from './arranging.js';

// Every order of the elements, in order of position.

/** The next permutation in dictionary order, in place. False if it was the last. */
function advance(order: number[]): boolean {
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

export function permutations(source: Producer): Producer {
  if (source.endless) throw endlessError('permutations');
  return arranging('permutations()', source, (reaches, items) => {
    reaches(Infinity);
    return { first: [...items.keys()], advance };
  });
}
