// The one order that every sort, minimum and ranking uses. Two values are equal in it only if they
// can be compared, because a value that is equal to all others would scramble them.
import { checkDepth } from './depth.js';
import { describe } from './describe.js';
import { badArgument, badElement, typeError } from './errors.js';
import { type Column, isPlainColumn, sortedBy } from './merge-sort.js';
import { type Fn, isNullish, isObject, silence } from './values.js';

/** A value, with the key by which it is ordered. */
export interface Ranked {
  key: unknown;
  value: unknown;
}

/** 1 is ascending, and -1 descending. */
export type Sign = 1 | -1;

type Collator = Pick<Intl.Collator, 'compare'>;

const MAX_NESTING = 1000;

/** Each column costs a whole sort, while a comparison mostly looks at the first item alone. */
const MAX_COLUMNS = 4;

/** A value that the drains skip, and the sorts put last. */
export function isMissing(value: unknown): boolean {
  return isNullish(value) || (value instanceof Date && Number.isNaN(value.getTime()));
}

/** Whether a value has no place in the order, and so goes last. */
function isUnordered(value: unknown): boolean {
  return isMissing(value) || Number.isNaN(value);
}

/** A string, not a symbol, so that a key in the state of a fold can be cloned. */
const DESCENDING = '~descending';

/**
 * Reverses the order of one part of a sort key. Missing values still go last.
 * @example
 * Eduction.of('b', 'aa', 'c').sortBy((s) => [s.length, descending(s)]).toArray(); // => ['c', 'b', 'aa']
 */
export function descending(key: unknown): unknown {
  if (typeof key === 'function')
    throw badArgument('descending', 'a key, as in (x) => descending(x.name)', key);
  return isUnordered(key) ? key : { [DESCENDING]: key };
}

function isDescending(key: unknown): key is { [DESCENDING]: unknown } {
  return isObject(key) && key[DESCENDING] !== undefined;
}

export function unorderedLast(a: unknown, b: unknown): number {
  return Number(isUnordered(a)) - Number(isUnordered(b));
}

/** `<` would see every such object as "[object Object]", and so all of them as equal. */
function isOpaque(value: unknown): boolean {
  if (!isObject(value) || Symbol.toPrimitive in value) return typeof value === 'symbol';
  const { toString: text, valueOf: number } = Object.prototype;
  return (value.toString ?? text) === text && (value.valueOf ?? number) === number;
}

export function unorderable(method: string, value: unknown): Error {
  silence(value);
  return badElement(method, 'values that < can compare (choose a key or a comparator)', value);
}

function incomparable(method: string, a: unknown, b: unknown): Error {
  const text = `${describe(a)} and ${describe(b)} cannot be compared. Filter one out, or map it to null.`;
  return typeError('BAD_ELEMENT', method, text);
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export abstract class Order {
  abstract compare(a: unknown, b: unknown): number;

  /** The positions of the keys, in this order. Ties keep theirs. */
  arrange(keys: readonly unknown[]): number[] {
    return positionsOf(keys).sort((i, j) => this.compare(keys[i], keys[j]));
  }
}

function positionsOf(keys: readonly unknown[]): number[] {
  const positions = new Array<number>(keys.length);
  for (let i = 0; i < keys.length; i++) positions[i] = i;
  return positions;
}

/**
 * The order of `<`. Values with no place in it come last in either direction. Two arrays are
 * compared item by item, because `<` would compare them as text.
 */
export class NaturalOrder extends Order {
  constructor(
    readonly method: string,
    readonly sign: Sign,
    readonly collator?: Collator,
  ) {
    super();
  }

  compare(a: unknown, b: unknown, sign: number = this.sign, depth = 0): number {
    if (typeof a === 'number' && typeof b === 'number' && (a < b || a >= b))
      return a < b ? -sign : a > b ? sign : 0;
    if (typeof a === 'string' && typeof b === 'string')
      return sign * (this.collator ? this.collator.compare(a, b) : this.byOperator(a, b));
    if (isUnordered(a) || isUnordered(b)) return unorderedLast(a, b);
    if (isList(a) && isList(b)) return this.byItems(a, b, sign, depth + 1);
    if (isDescending(a) && isDescending(b))
      return this.compare(a[DESCENDING], b[DESCENDING], -sign, depth);
    if (isOpaque(a)) throw unorderable(this.method, a);
    if (isOpaque(b)) throw unorderable(this.method, b);
    return sign * this.byOperator(a as string, b as string);
  }

  /** A stable sort has only one result on plain keys, so they can have a quicker one. */
  override arrange(keys: readonly unknown[]): number[] {
    const columns: Column[] = [];
    if (this.collator || !addColumns(columns, keys, this.sign)) return super.arrange(keys);
    return columns.reduceRight(sortedBy, positionsOf(keys));
  }

  private byOperator(a: string, b: string): number {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a <= b) return 0;
    throw incomparable(this.method, a, b);
  }

  private byItems(
    a: ArrayLike<unknown>,
    b: ArrayLike<unknown>,
    sign: number,
    depth: number,
  ): number {
    checkDepth(this.method, depth, MAX_NESTING);
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = this.compare(a[i], b[i], sign, depth);
      if (order !== 0) return order;
    }
    return sign * (a.length - b.length);
  }
}

/**
 * Adds the columns of some keys, if all are plain in the same way: numbers, strings, such keys
 * `descending`, or arrays of one length that hold those.
 */
function addColumns(
  columns: Column[],
  keys: readonly unknown[],
  sign: number,
  isItem = false,
): boolean {
  const first = keys[0];
  if (isPlainColumn(keys)) return columns.push({ keys, isReversed: sign < 0 }) > 0;
  if (Array.isArray(first)) {
    const { length } = first;
    if (isItem || length > MAX_COLUMNS) return false;
    if (!keys.every((key) => Array.isArray(key) && key.length === length)) return false;
    for (let i = 0; i < length; i++) {
      const items = keys.map((key) => (key as unknown[])[i]);
      if (!addColumns(columns, items, sign, true)) return false;
    }
    return true;
  }
  if (!keys.every(isDescending)) return false;
  const inner = keys.map((key) => key[DESCENDING]);
  return isPlainColumn(inner) && addColumns(columns, inner, -sign);
}

/** The order of a user's comparator. */
export class GivenOrder extends Order {
  constructor(
    readonly method: string,
    readonly comparator: Fn,
    readonly sign: Sign,
  ) {
    super();
  }

  compare(a: unknown, b: unknown): number {
    const { method, comparator } = this;
    const order = comparator(a, b);
    if (typeof order !== 'number') {
      silence(order);
      throw badArgument(method, 'a number from the comparator, such as a - b', order);
    }
    if (!Number.isNaN(order)) return this.sign * order;
    if (isUnordered(a) || isUnordered(b)) return unorderedLast(a, b);
    // `a - b` is NaN for two equal infinities as well, and those are a tie.
    if (Number.isNaN(comparator(a, a)) && Number.isNaN(comparator(b, b))) return 0;
    throw incomparable(method, a, b);
  }
}
