// No result: the elements are run for a callback's effects.

import { checkFunction, optionalFunction } from '../base/arguments.js';
import { ignore } from '../base/errors.js';
import { fragment } from '../engine/fragment.js';
import type { Sink } from '../engine/protocol.js';
import { Tap } from '../steps/tap.js';
import { simple, sink } from './sink.js';

export const DISCARD = simple<void>({
  name: 'forEach',
  fragment: fragment({ name: 'discard', step: () => '' }),
  init: ignore,
  step: ignore,
  combine: ignore,
});

export function forEach(fn: unknown, name = 'forEach'): Sink {
  return sink(DISCARD, new Tap(fn, name, 'leading'));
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
