import { optionalKey } from '../base/arguments.js';
import { describe } from '../base/describe.js';
import { rangeError } from '../base/errors.js';
import { NaturalOrder, type Ranked } from '../base/order.js';
import { type Fn, identity } from '../base/values.js';
import type { Endless } from '../engine/endless.js';
import { DONE, isElement, type Outlet, type Producer, type Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { EXPANDS } from '../engine/traits.js';
import { Consulting, type Reply } from './consulting.js';

/** Two sorted sources as one. Of equal elements, those of the input come first. */
export class MergeSorted extends Step {
  readonly name = 'mergeSorted';
  override readonly traits = EXPANDS;
  override readonly callback: Fn | undefined;
  private readonly endless: Endless;

  constructor(
    readonly other: Producer,
    by: unknown,
  ) {
    super();
    this.callback = optionalKey(this.name, by);
    this.endless = other.endless ?? 0;
  }

  override isEndless(input: Endless): Endless {
    return Math.max(input, this.endless);
  }

  build(out: Outlet, run: Run): Reducer {
    return new Merging(out, run, this);
  }
}

const ORDER = new NaturalOrder('mergeSorted', 1);

/** Gives the key of each element of one side, and refuses one that is out of order. */
function keysOf(side: string, keyOf: Fn = identity): Fn {
  let prior: unknown;
  let index = 0;
  return (value) => {
    const key = keyOf(value, index);
    if (index > 0 && ORDER.compare(prior, key) > 0) {
      const text = `${side} is not sorted: ${describe(key)} at index ${index} comes after ${describe(prior)}. Sort it first.`;
      throw rangeError('BAD_ELEMENT', 'mergeSorted', text);
    }
    index++;
    prior = key;
    return key;
  };
}

class Merging extends Consulting {
  private readonly keyOf: Fn;
  private readonly otherKeyOf: Fn;
  /** The other's next element, once it has been read. */
  private head: Ranked | undefined = undefined;

  constructor(out: Outlet, run: Run, { other, callback }: MergeSorted) {
    super(out, run, [other]);
    this.keyOf = keysOf('the input', callback);
    this.otherKeyOf = keysOf('the other source', callback);
  }

  protected answer(value: unknown): Reply {
    let own: Ranked | undefined = { key: this.keyOf(value), value };
    return () => {
      if (!own) return DONE;
      const earlier = this.rest(own);
      if (earlier !== DONE) return earlier;
      own = undefined;
      return value;
    };
  }

  /** Takes the other's next element, unless it belongs after `bound`. */
  protected override rest(bound?: Ranked): unknown {
    if (!this.head) {
      const value = this.read();
      if (!isElement(value)) return value;
      this.head = { key: this.otherKeyOf(value), value };
    }
    const { key, value } = this.head;
    if (bound && ORDER.compare(key, bound.key) >= 0) return DONE;
    this.head = undefined;
    return value;
  }
}
