import { checkFunction, checkNumber } from '../base/arguments.js';
import type { Fn } from '../base/values.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS } from '../engine/traits.js';
import { Reordering } from './reorder.js';

/** The elements in a random order, by the shuffle of Fisher and Yates. */
export class Shuffled extends Step {
  readonly name = 'shuffled';
  override readonly traits = EXPANDS | BUFFERS;
  readonly random: Fn;

  constructor(random: unknown = () => Math.random()) {
    super();
    this.random = checkFunction(this.name, random);
  }

  build(out: Outlet): Reducer {
    return new Reordering(out, (items) => shuffle(items, this.random));
  }

  override get needsEnd(): boolean {
    return true;
  }
}

function shuffle(items: unknown[], draw: Fn): unknown[] {
  const isFraction = (n: number): boolean => n >= 0 && n < 1;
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
}
