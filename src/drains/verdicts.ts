// Yes or no, as soon as one element decides it.

import { reduced } from '../base/reduced.js';
import { sameValueZero } from '../base/values.js';
import type { Drain, Sink } from '../engine/protocol.js';
import { STOPS } from '../engine/traits.js';
import { Filter, Reject } from '../steps/filter.js';
import { simple, sink } from './sink.js';

/** Answers `ifEmpty` when no element reaches it, and the opposite at the first that does. */
function emptiness(name: string, ifEmpty: boolean): Drain<boolean> {
  return simple<boolean>({
    name,
    traits: STOPS,
    init: () => ifEmpty,
    step: () => reduced(!ifEmpty),
    combine: (left, right) => (left === ifEmpty ? right : left),
  });
}

export const NONE_REACH = emptiness('isEmpty', true);
const SOME_REACH = emptiness('some', false);

export function isEmpty(): Sink {
  return sink(NONE_REACH);
}

export function isNotEmpty(): Sink {
  return sink(SOME_REACH);
}

export function some(predicate: unknown, name = 'some'): Sink {
  return sink(SOME_REACH, new Filter(predicate, name, 'leading'));
}

export function every(predicate: unknown, name = 'every'): Sink {
  return sink(NONE_REACH, new Reject(predicate, name, 'leading'));
}

export function none(predicate: unknown, name: string): Sink {
  return sink(NONE_REACH, new Filter(predicate, name, 'leading'));
}

export function includes(wanted: unknown): Sink {
  return sink(SOME_REACH, new Includes(wanted));
}

class Includes extends Filter {
  constructor(readonly wanted: unknown) {
    super((value: unknown) => sameValueZero(value, wanted), 'includes', 'leading');
  }

  override shown(): unknown[] {
    return [this.wanted];
  }
}
