import { checkFunction, checkNumber } from '../base/arguments.js';
import type { Step } from '../engine/stage.js';
import { gathering, reordering } from './sort.js';

// The elements in a random order, by the shuffle of Fisher and Yates.

export function shuffled(random: unknown = () => Math.random()): Step {
  const draw = checkFunction('shuffled', random);
  const isFraction = (n: number): boolean => n >= 0 && n < 1;
  return reordering({ name: 'shuffled' }, gathering, (items) => {
    for (let i = items.length - 1; i > 0; i--) {
      const drawn = checkNumber(
        'shuffled',
        draw(),
        'a number from 0 up to 1 from random',
        isFraction,
      );
      const j = Math.floor(drawn * (i + 1));
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  });
}
