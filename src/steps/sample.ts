import { checkFunction, checkNumber } from '../base/arguments.js';
import { Filter } from './filter.js';

/** Each element, with a probability. */
export class Sample extends Filter {
  constructor(
    readonly chance: number,
    random: unknown = () => Math.random(),
  ) {
    checkNumber('sample', chance, 'a number from 0 to 1', (p) => p >= 0 && p <= 1);
    const draw = checkFunction('sample', random);
    super(() => (draw() as number) < chance, 'sample');
  }

  override shown(): unknown[] {
    return [this.chance];
  }
}
