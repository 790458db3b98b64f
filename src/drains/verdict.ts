// Yes or no, as soon as one element decides it.

import { reduced } from '../base/reduced.js';
import { sameValueZero } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { ledBy, Sink } from '../engine/stage.js';
import { STOPS } from '../engine/traits.js';
import { Filter, Reject } from '../steps/filter.js';
import { SimpleDrain } from './simple.js';

const VERDICT = fragment<Verdict>({
  name: 'verdict',
  step: ({ acc, value, stop }) => `${acc} = !${value('ifEmpty')};
    ${stop()}`,
});

/** Answers `ifEmpty` when no element reaches it, and the opposite at the first that does. */
class Verdict extends SimpleDrain<boolean> {
  override readonly traits = STOPS;
  override readonly fragment = VERDICT;

  constructor(
    readonly name: string,
    readonly ifEmpty: boolean,
  ) {
    super();
  }

  init(): boolean {
    return this.ifEmpty;
  }

  step(): unknown {
    return reduced(!this.ifEmpty);
  }

  override combine(left: boolean, right: boolean): boolean {
    return left === this.ifEmpty ? right : left;
  }

  override demand(): number {
    return 1;
  }
}

export const IS_EMPTY: Sink = new Sink(new Verdict('isEmpty', true));
export const IS_NOT_EMPTY: Sink = new Sink(new Verdict('some', false));

export function some(predicate: unknown, name = 'some'): Sink {
  return ledBy(new Filter(predicate, name, 'leading'), IS_NOT_EMPTY.drain);
}

export function every(predicate: unknown, name = 'every'): Sink {
  return ledBy(new Reject(predicate, name, 'leading'), IS_EMPTY.drain);
}

export function none(predicate: unknown, name: string): Sink {
  return ledBy(new Filter(predicate, name, 'leading'), IS_EMPTY.drain);
}

export function includes(wanted: unknown): Sink {
  return ledBy(new Includes(wanted), IS_NOT_EMPTY.drain);
}

class Includes extends Filter {
  constructor(readonly wanted: unknown) {
    super((value: unknown) => sameValueZero(value, wanted), 'includes', 'leading');
  }

  override shown(): unknown[] {
    return [this.wanted];
  }
}
