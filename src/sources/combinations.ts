import { checkNumber } from '../base/arguments.js';
import type { Producer } from '../engine/protocol.js';
import { arranging } from './arranging.js';

// Every choice of `k` elements, in order of position. The source is read only as far as needed.

/** The choice after `chosen`, in place. False if it was the last. */
function advance(chosen: number[], reaches: (length: number) => boolean): boolean {
  for (let i = chosen.length - 1; i >= 0; i--) {
    const next = (chosen[i] as number) + 1;
    if (!reaches(next + chosen.length - i)) continue;
    for (let j = i; j < chosen.length; j++) chosen[j] = next + j - i;
    return true;
  }
  return false;
}

export function combinations(source: Producer, size: unknown): Producer {
  const isWhole = (n: number): boolean => Number.isInteger(n) && n >= 0;
  const k = checkNumber('combinations', size, 'an integer of 0 or more as k', isWhole);
  const choices = arranging(`combinations(${k})`, source, (reaches) => ({
    first: reaches(k) ? Array.from({ length: k }, (_, i) => i) : undefined,
    advance: (chosen) => advance(chosen, reaches),
  }));
  return { ...choices, endless: k > 0 ? source.endless : 0 };
}
