// The elements with the least or the greatest keys. Missing keys are skipped, and the first wins a tie.

import { checkCount, checkFunction, optionalKey } from '../base/arguments.js';
import { isMissing, NaturalOrder, type Order, type Ranked, type Sign } from '../base/order.js';
import { type Fn, identity } from '../base/values.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Drain } from '../engine/stage.js';
import { BUFFERS, when } from '../engine/traits.js';
import { append } from './simple.js';

/** Turns away the usual loser, a number that fails to beat a number, and leaves the rest to the drain. */
const [SMALLEST, LARGEST] = ['>=', '<='].map((loses) =>
  fragment<Top, Ranking>({
    name: 'top',
    step({ acc, element, call, state, stage }) {
      const bar = state('bar', 'undefined');
      return `const key = ${call('keyOf', element)};
        if (!(typeof key === 'number' && typeof ${bar} === 'number' && key ${loses} ${bar})) {
          ${bar} = ${stage}.offer(${acc}, ${bar}, key, ${element});
        }`;
    },
  }),
);

/** `smallest` and `largest`. It gathers up to twice `count` candidates, then sorts and cuts them. */
export class Top extends Drain<Ranked[]> {
  override readonly traits: number;
  override readonly fragment: Fragment | undefined;
  override readonly callback: Fn | undefined;
  readonly count: number;
  readonly keyOf: Fn;
  readonly order: Order;

  constructor(
    readonly name: string,
    sign: Sign,
    n: unknown,
    by: unknown,
  ) {
    super();
    this.count = checkCount(name, n);
    this.callback = optionalKey(name, by);
    this.keyOf = this.callback ?? identity;
    this.order = new NaturalOrder(name, sign);
    this.traits = when(this.count > 1, BUFFERS);
    this.fragment = sign > 0 ? SMALLEST : LARGEST;
  }

  override shown(): unknown[] {
    return [this.count, this.callback];
  }

  init(): Ranked[] {
    return [];
  }

  open(run: Run): Reducer {
    return new Ranking(this, run.indexed(this.keyOf));
  }

  /**
   * Adds an element unless it fails to beat `bar`, and gives the new bar: the key of the worst
   * element that made the last cut, if there has been one.
   */
  offer(items: Ranked[], bar: unknown, key: unknown, value: unknown): unknown {
    if (isMissing(key) || (bar !== undefined && this.order.compare(key, bar) >= 0)) return bar;
    return items.push({ key, value }) < 2 * this.count ? bar : this.cut(items).at(-1)?.key;
  }

  override combine(left: Ranked[], right: Ranked[]): Ranked[] {
    return append(left, right).length >= 2 * this.count ? this.cut(left) : left;
  }

  /** A stored state is always sorted and cut. */
  override serialize(items: Ranked[]): Ranked[] {
    return this.cut(items);
  }

  override finish(items: Ranked[]): unknown {
    return this.cut(items.slice()).map((item) => item.value);
  }

  private cut(items: Ranked[]): Ranked[] {
    const all = items.splice(0);
    const positions = this.order.arrange(all.map((item) => item.key));
    return append(
      items,
      positions.slice(0, this.count).map((i) => all[i] as Ranked),
    );
  }
}

/** Settles the usual case, a number against a number or against nothing. */
const [MIN_BY, MAX_BY] = ['<', '>'].map((beats) =>
  fragment<Top, Ranking>({
    name: 'extremeBy',
    step({ acc, element, call, state, stage }) {
      const bar = state('bar', 'undefined');
      return `const key = ${call('keyOf', element)};
        if (typeof key !== 'number' || key !== key || (typeof ${bar} !== 'number' && ${bar} !== undefined) || ${bar} !== ${bar}) {
          ${bar} = ${stage}.offer(${acc}, ${bar}, key, ${element});
        } else if (${bar} === undefined || key ${beats} ${bar}) {
          ${acc} = [{ key: ${bar} = key, value: ${element} }];
        }`;
    },
  }),
);

/** `minBy` and `maxBy`. Its state is never more than the best element so far. */
export class ExtremeBy extends Top {
  override readonly fragment: Fragment | undefined;

  constructor(name: string, sign: Sign, by: unknown) {
    super(name, sign, 1, checkFunction(name, by));
    this.fragment = sign > 0 ? MIN_BY : MAX_BY;
  }

  override shown(): unknown[] {
    return [this.callback];
  }

  override offer(items: Ranked[], bar: unknown, key: unknown, value: unknown): unknown {
    if (isMissing(key) || (bar !== undefined && this.order.compare(key, bar) >= 0)) return bar;
    items[0] = { key, value };
    return key;
  }

  override finish(items: Ranked[]): unknown {
    return items[0]?.value;
  }
}

class Ranking implements Reducer {
  index = 0;
  bar: unknown = undefined;

  constructor(
    private readonly drain: Top,
    private readonly keyOf: Fn,
  ) {}

  step(items: Ranked[], value: unknown): unknown {
    const { keyOf } = this;
    this.bar = this.drain.offer(items, this.bar, keyOf(value, this.index++), value);
    return items;
  }

  complete(items: unknown): unknown {
    return items;
  }
}
