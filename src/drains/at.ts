import { checkNumber } from '../base/arguments.js';
import { reduced } from '../base/reduced.js';
import { after, type Soon } from '../engine/later.js';
import { Stepping } from '../engine/link.js';
import type { Reducer, View } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Drain, Sink } from '../engine/stage.js';
import { BUFFERS, SKIPS, STOPS } from '../engine/traits.js';
import { boxAt, boxFromEnd } from './first.js';
import { append, SimpleDrain } from './simple.js';

/** The element at an index. A negative one counts from the back. */
export function at(position: unknown): Sink {
  const index = Math.trunc(checkNumber('at', position, 'an index', (n) => !Number.isNaN(n)));
  return new Sink(index < 0 ? new AtBack(index) : new At(index));
}

/** A chunk of a fold cannot tell which of its elements is wanted, so it keeps every candidate. */
class At extends Drain<unknown[]> {
  readonly name = 'at';
  override readonly traits = STOPS | SKIPS;
  override readonly limit: number;

  constructor(readonly index: number) {
    super();
    this.limit = index + 1;
  }

  override shown(): unknown[] {
    return [this.index];
  }

  init(): unknown[] {
    return [];
  }

  open(run: Run): Reducer {
    let passed = 0;
    return new Stepping((items, value) => {
      if (run.folding) return this.combine(items as unknown[], [value], false);
      return passed++ < this.index ? items : reduced(this.found(value));
    });
  }

  override seek(input: View): Soon<unknown[]> {
    return after(boxAt(input, this.index), ([value]) => this.found(value));
  }

  override combine(left: unknown[], right: unknown[], isFront: boolean): unknown {
    const { index, limit } = this;
    const length = left.length + right.length;
    // At the front, only the number of the elements that have gone by is of use.
    if (isFront)
      return length > index ? reduced(this.found(right[index - left.length])) : { length };
    append(left, right);
    return length > index ? reduced(left.slice(0, limit)) : left;
  }

  override finish(items: unknown[]): unknown {
    return items[this.index];
  }

  /** One property, as an array with a gap before it could not reach every index. */
  private found(value: unknown): unknown[] {
    return { [this.index]: value } as unknown[];
  }
}

class AtBack extends SimpleDrain<unknown[]> {
  readonly name = 'at';
  override readonly traits = BUFFERS | SKIPS;

  constructor(readonly index: number) {
    super();
  }

  override shown(): unknown[] {
    return [this.index];
  }

  init(): unknown[] {
    return [];
  }

  step(items: unknown[], value: unknown): unknown[] {
    return this.combine(items, [value]);
  }

  /** `at` is all that `finish` looks at. */
  override seek(input: View): Soon<unknown[]> {
    return after(
      boxFromEnd(this.name, input, -1 - this.index),
      ([value]) => ({ at: () => value }) as never,
    );
  }

  override combine(left: unknown[], right: unknown[]): unknown[] {
    return append(left, right).length > -2 * this.index ? left.slice(this.index) : left;
  }

  override finish(items: unknown[]): unknown {
    return items.at(this.index);
  }
}
