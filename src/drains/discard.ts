import { checkFunction, optionalFunction } from '../base/arguments.js';
import { fragment } from '../engine/fragment.js';
import { ledBy, Sink } from '../engine/stage.js';
import { Tap } from '../steps/tap.js';
import { SimpleDrain } from './simple.js';

/** No result: the elements are run for a callback's effects. */
class Discard extends SimpleDrain<void> {
  readonly name = 'forEach';
  override readonly fragment = fragment({ name: 'discard', step: () => '' });

  init(): void {}

  step(): void {}

  override combine(): void {}

  override get needsEnd(): boolean {
    return false;
  }
}

export const DISCARD: Sink = new Sink(new Discard());

export function forEach(fn: unknown, name = 'forEach'): Sink {
  return ledBy(new Tap(fn, name, 'leading'), DISCARD.drain);
}

export function separatedBy(block: unknown, separator: unknown): Sink {
  const each = checkFunction('do', block);
  const between = optionalFunction('do', separator);
  if (!between) return forEach(each, 'do');
  return forEach((value: unknown, index: number) => {
    if (index > 0) between();
    each(value, index);
  }, 'do');
}
