import { checkChoice, checkKey, checkOptions } from '../base/arguments.js';
import { badArgument } from '../base/errors.js';
import { NaturalOrder } from '../base/order.js';
import { Sorter } from '../base/sorter.js';
import { type Fn, hasMethod, identity, isObject } from '../base/values.js';
import { type Code, emitAll, type Fragment, fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS, SKIPS } from '../engine/traits.js';
import { Indexed } from '../sources/indexed.js';

const sorterOf = (code: Code<Sort, Sorting>): string =>
  code.state('sorter', `${code.stage}.newSorter()`);

const SORT_BY = fragment<Sort, Sorting>({
  name: 'sortBy',
  size: (code) => code.size && `Math.min(${code.size}, ${code.value('limit')})`,
  step: (code) =>
    `${sorterOf(code)}.offer(${code.call('callback', code.element)}, ${code.element});`,
  flush: (code) => emitAll(code, `${sorterOf(code)}.sorted()`),
});

/** A stable sort by keys. With a `limit`, it keeps only that many of the first elements. */
export class Sort extends Step {
  override readonly traits = EXPANDS | BUFFERS | SKIPS;
  override readonly fragment: Fragment | undefined;

  /** With no callback, each element is its own key. */
  constructor(
    readonly name: string,
    readonly given: unknown,
    readonly order: NaturalOrder,
    override readonly callback?: Fn,
    override readonly limit = Infinity,
  ) {
    super();
    this.fragment = callback && SORT_BY;
  }

  newSorter(): Sorter {
    return new Sorter(this.order, this.limit);
  }

  override shown(): unknown[] {
    return [this.callback, this.given];
  }

  build(out: Outlet): Reducer {
    return new Sorting(out, this.callback ?? identity, this.newSorter());
  }

  /** That needs an order that is consistent, which a collator of a user's making may not be. */
  override limitTo(count: number): Step {
    const { name, given, order, callback, limit } = this;
    if (count >= limit || (order.collator && !(order.collator instanceof Intl.Collator)))
      return this;
    return new Sort(name, given, order, callback, count);
  }

  override get needsEnd(): boolean {
    return true;
  }
}

const [ASCENDING, DESCENDING] = [new NaturalOrder('sortBy', 1), new NaturalOrder('sortBy', -1)];

export function sortBy(by: unknown, order: unknown = 'asc'): Step {
  const callback = checkKey('sortBy', by);
  return new Sort(
    'sortBy',
    order,
    order === 'asc' ? ASCENDING : order === 'desc' ? DESCENDING : orderOf(order),
    callback,
  );
}

function orderOf(given: unknown): NaturalOrder {
  const options = isObject(given) && !Array.isArray(given) ? given : { direction: given };
  const { direction = 'asc', collator } = checkOptions('sortBy', options, 'direction', 'collator');
  if (hasMethod(given, 'compare'))
    throw badArgument('sortBy', 'options, such as { collator }', given);
  if (collator !== undefined && !hasMethod(collator, 'compare'))
    throw badArgument('sortBy', 'an Intl.Collator as collator', collator);
  const sign = checkChoice('sortBy', direction, ['asc', 'desc']) === 'asc' ? 1 : -1;
  return new NaturalOrder('sortBy', sign, collator as Intl.Collator | undefined);
}

class Sorting extends CallingLink<Outlet> {
  constructor(
    out: Outlet,
    keyOf: Fn,
    readonly sorter: Sorter,
  ) {
    super(out, keyOf);
  }

  override step(acc: unknown, value: unknown): unknown {
    this.sorter.offer(this.call(value), value);
    return acc;
  }

  override complete(acc: unknown): unknown {
    return super.complete(this.next.emit(acc, new Indexed(this.sorter.sorted())));
  }
}
