import { optionalFunction } from '../base/arguments.js';
import { rangeError } from '../base/errors.js';
import { reduced } from '../base/reduced.js';
import { endlessError } from '../engine/endless.js';
import { fragment } from '../engine/fragment.js';
import { fromEnd } from '../engine/from-end.js';
import { after, type Soon } from '../engine/later.js';
import type { View } from '../engine/protocol.js';
import { type Drain, ledBy, Sink } from '../engine/stage.js';
import { SKIPS, STOPS } from '../engine/traits.js';
import { isPresent } from '../engine/view.js';
import { Filter } from '../steps/filter.js';
import { SimpleDrain, stepCode } from './simple.js';

/** At most one element, which may itself be `undefined`. */
type Box = unknown[];

export function boxAt(view: View, index: number): Soon<Box> {
  return after(view.at(index, 1, 1), (value) => (isPresent(value) ? [value] : []));
}

/** The element that is so many places before the last. */
export function boxFromEnd(method: string, view: View, places: number): Soon<Box> {
  const backwards = fromEnd(method, view, -1);
  if (!backwards) throw endlessError(method);
  return boxAt(backwards, places);
}

const TAKE_FIRST = fragment({
  name: 'first',
  step: ({ acc, element, stop }) => `${acc} = [${element}];
    ${stop()}`,
});

class First extends SimpleDrain<Box> {
  readonly name = 'first';
  override readonly traits = STOPS;
  override readonly fragment = TAKE_FIRST;
  override readonly limit = 1;

  /** `ifNone` gives the result when there is no element. */
  constructor(readonly ifNone?: () => unknown) {
    super();
  }

  init(): Box {
    return [];
  }

  step(_: Box, value: unknown): unknown {
    return reduced([value]);
  }

  override seek(input: View): Soon<Box> {
    return boxAt(input, 0);
  }

  override combine(left: Box, right: Box): Box {
    return left.length > 0 ? left : right.slice();
  }

  override finish(box: Box): unknown {
    const { ifNone } = this;
    return box.length > 0 ? box[0] : ifNone?.();
  }
}

class Last extends SimpleDrain<Box> {
  readonly name = 'last';
  override readonly traits = SKIPS;
  override readonly fragment = stepCode(this.name);

  init(): Box {
    return [];
  }

  step(box: Box, value: unknown): Box {
    box[0] = value;
    return box;
  }

  override seek(input: View): Soon<Box> {
    return boxFromEnd(this.name, input, 0);
  }

  override combine(left: Box, right: Box): Box {
    return right.length > 0 ? right.slice() : left;
  }

  override finish(box: Box): unknown {
    return box[0];
  }
}

export const FIRST: Sink = new Sink(new First());
export const LAST: Sink = new Sink(new Last());

export function find(predicate: unknown, name = 'find', first = FIRST.drain): Sink {
  return ledBy(new Filter(predicate, name, 'leading'), first);
}

/** The first element, or what `ifNone` gives. With no `ifNone`, it refuses to find nothing. */
export function firstOr(ifNone: unknown): Drain {
  return new First(optionalFunction('detect', ifNone) ?? refuseNone);
}

function refuseNone(): never {
  throw rangeError('NOT_FOUND', 'detect', 'no element matches. Pass ifNone, or use find.');
}

export function findLast(predicate: unknown): Sink {
  return ledBy(new Filter(predicate, 'findLast', 'leading'), LAST.drain);
}
