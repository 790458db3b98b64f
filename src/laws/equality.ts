// Deep equality. Where it cannot look inside two values, it says so, and does not guess.
import { checkNumber } from '../base/arguments.js';
import { describe } from '../base/describe.js';
import { hasMethod, isObject, sameValueZero } from '../base/values.js';
import { gettersOf, hasHiddenState, prototypesOf, viewsOf } from './hidden.js';

export type Equals = (a: unknown, b: unknown) => boolean;

type Thing = Record<PropertyKey, unknown>;
type Pair = readonly [unknown, unknown];

/** Two values differ in nothing that can be seen, and some of them cannot be seen. */
export class Unseen extends TypeError {
  readonly code: string = 'EDUCTION_BAD_ARGUMENT';

  /** `isAlike`: all that is unseen is in closures of one text, or far down an endless collection. */
  constructor(
    value: unknown,
    readonly isAlike: boolean,
  ) {
    const what =
      typeof value === 'function'
        ? 'a closure'
        : isAlike
          ? 'all of an endless collection'
          : describe(value);
    super(
      `equals: the check cannot look inside ${what}. Pass the option equals, or give it a getter or a toJSON.`,
    );
  }
}

/** An endless collection is compared this far. */
const MAX_ITEMS = 100_000;

/** The object of which each was made again. What two such twins hide is taken to be the same. */
export const origins: WeakMap<object, object> = new WeakMap();

const areTwins = (a: object, b: object): boolean => (origins.get(a) ?? a) === (origins.get(b) ?? b);

function isUnordered(collection: object): boolean {
  const isBag = hasMethod(collection, 'occurrencesOf') && hasMethod(collection, 'asEduction');
  return isBag || /[ .](Set|Map)]$/.test(Object.prototype.toString.call(collection));
}

/** An iterator can be read only once, and may be compared many times. */
const contents = new WeakMap<object, unknown[]>();

function itemsOf(iterable: object): unknown[] {
  if (Array.isArray(iterable)) return iterable;
  const items = contents.get(iterable) ?? [];
  if (contents.has(iterable)) return items;
  if (isUnordered(iterable)) return [...(iterable as Iterable<unknown>)];
  for (const item of iterable as Iterable<unknown>) if (items.push(item) === MAX_ITEMS) break;
  if (hasMethod(iterable, 'next')) contents.set(iterable, items);
  return items;
}

function bytesOf(object: object): Uint8Array | undefined {
  if (object instanceof DataView)
    return new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
  const isBuffer = /ArrayBuffer]$/.test(Object.prototype.toString.call(object));
  return isBuffer ? new Uint8Array(object as ArrayBuffer) : undefined;
}

/** Own properties, and the getters of the class, behind which private fields may lie. */
function keysOf(object: object): PropertyKey[] {
  const own = Reflect.ownKeys(object).filter(
    (key) => key !== 'stack' || !(object instanceof Error),
  );
  return [...own, ...gettersOf(object)];
}

/** What is likely to be the same in two equal items of a set or a map. */
function hintOf(item: unknown): unknown {
  const first = isObject(item) ? Object.values(item)[0] : item;
  return isObject(first) ? undefined : first;
}

function inAnyOrder(left: unknown[], right: unknown[], equal: Equals): boolean {
  const unmatched = new Map<unknown, unknown[]>();
  for (const item of right.toReversed()) {
    const alike = unmatched.get(hintOf(item)) ?? [];
    alike.push(item);
    unmatched.set(hintOf(item), alike);
  }
  const takeFrom = (items: unknown[], item: unknown): boolean => {
    const index = items.findLastIndex((other) => equal(item, other));
    return index >= 0 && items.splice(index, 1).length > 0;
  };
  return left.every(
    (item) =>
      takeFrom(unmatched.get(hintOf(item)) ?? [], item) ||
      [...unmatched.values()].some((items) => takeFrom(items, item)),
  );
}

/** One comparison. It keeps a list of pairs, because a state may be a long linked list. */
class Comparison {
  unseen: Unseen | undefined;
  readonly #open = new Map<object, object>();

  constructor(
    private readonly numbers: (a: number, b: number) => boolean,
    private readonly isUnordered: (collection: object) => boolean,
  ) {}

  equal(a: unknown, b: unknown): boolean {
    const pairs: Pair[] = [[a, b]];
    const opened: object[] = [];
    let isEqual = true;
    for (let pair = pairs.pop(); pair && isEqual; pair = pairs.pop()) {
      const [x, y] = pair;
      if (!isObject(x) || !isObject(y)) isEqual = this.#leaves(x, y);
      else if (x !== y && this.#open.get(x) !== y) {
        this.#open.set(x, y);
        opened.push(x);
        isEqual = this.#objects(x, y, pairs);
      }
    }
    for (const object of opened) this.#open.delete(object);
    return isEqual;
  }

  #leaves(a: unknown, b: unknown): boolean {
    if (sameValueZero(a, b)) return true;
    if (typeof a === 'number' && typeof b === 'number') return this.numbers(a, b);
    if (typeof a !== 'function' || typeof b !== 'function' || `${a}` !== `${b}`) return false;
    if (!areTwins(a, b)) this.unseen ??= new Unseen(a, true);
    return true;
  }

  /** False if they differ on the surface. What lies below is added to `pairs`. */
  #objects(a: Thing, b: Thing, pairs: Pair[]): boolean {
    const pairUp = (left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean => {
      for (let i = 0; i < left.length; i++)
        if (left[i] !== right[i]) pairs.push([left[i], right[i]]);
      return left.length === right.length;
    };
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (hasMethod(a, Symbol.iterator)) {
      const [left, right] = [itemsOf(a), itemsOf(b)];
      if (left.length === MAX_ITEMS && !Array.isArray(a) && !isUnordered(a))
        this.unseen ??= new Unseen(a, true);
      if (!this.isUnordered(a)) return pairUp(left, right);
      return left.length === right.length && inAnyOrder(left, right, (x, y) => this.equal(x, y));
    }
    const bytes = bytesOf(a);
    if (bytes) return pairUp(bytes, bytesOf(b) as Uint8Array);
    const keys = keysOf(a);
    if (keys.length !== keysOf(b).length || !keys.every((key) => key in b)) return false;
    const valuesOf = (object: Thing): unknown[] => keys.map((key) => object[key]);
    if (prototypesOf(a).length === 0) return pairUp(valuesOf(a), valuesOf(b));
    const isHidden = hasHiddenState(a) || (keys.length === 0 && Symbol.asyncIterator in a);
    if (isHidden && !areTwins(a, b) && (!this.unseen || this.unseen.isAlike))
      this.unseen = new Unseen(a, false);
    // A conversion may round, so it is asked only of an object that has nothing else to show.
    const isBare = keys.length === 0 || /#[\w$]/.test(`${a.constructor}`);
    return pairUp(valuesOf(a), valuesOf(b)) && (!isBare || pairUp(viewsOf(a), viewsOf(b)));
  }
}

/** For the law that ignores order: a collection that answers `has` is then taken for a set too. */
const lenient = new WeakMap<Equals, Equals>();

export function leniently(equals: Equals): Equals {
  return lenient.get(equals) ?? equals;
}

const isSetLike = (collection: object): boolean =>
  isUnordered(collection) || (hasMethod(collection, 'has') && !hasMethod(collection, 'push'));

export function deeply(numbers: (a: number, b: number) => boolean): Equals {
  const by =
    (unordered: (collection: object) => boolean): Equals =>
    (a, b) => {
      const comparison = new Comparison(numbers, unordered);
      const isEqual = comparison.equal(a, b);
      if (isEqual && comparison.unseen) throw comparison.unseen;
      return isEqual;
    };
  const equals = by(isUnordered);
  lenient.set(equals, by(isSetLike));
  return equals;
}

export const exactly: Equals = deeply(() => false);

/**
 * Makes a deep `equals` that allows for rounding. Two numbers agree if they differ by at most
 * `tolerance` times the larger of them, or by `tolerance` itself near zero.
 * @example
 * approximately(1e-9)({ sum: 0.1 + 0.2 }, { sum: 0.3 }); // => true
 */
export function approximately(tolerance = 1e-9): (a: unknown, b: unknown) => boolean {
  checkNumber('approximately', tolerance, 'a tolerance of 0 or more', (n) => n >= 0);
  return deeply(
    (a, b) =>
      Number.isFinite(a - b) &&
      Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a), Math.abs(b)),
  );
}
