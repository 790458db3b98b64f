// What the library makes of the values that pass through a run.
import { badElement, ignore, typeError } from './errors.js';

export type Fn = (...args: unknown[]) => unknown;

/** Stands for "no element yet" where any value, `undefined` too, may be an element. */
export const NONE: unique symbol = Symbol.for('eduction.none');

export function identity<T>(value: T): T {
  return value;
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** An object literal, or one with no prototype, from any realm. */
export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return !isNullish(value) && typeof (value as Record<PropertyKey, unknown>)[key] === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** For a promise about to be refused: its rejection must not report the slip again, unhandled. */
export function silence(value: unknown): void {
  if (value instanceof Promise) value.catch(ignore);
}

/** Refuses a promise from a callback. `awaiting` is the method of AsyncEduction that awaits. */
export function refusePromise(method: string, result: unknown, awaiting: string): void {
  if (!isThenable(result)) return;
  silence(result);
  const text = `the callback returned a promise that nothing awaits. Use AsyncEduction's ${awaiting}.`;
  throw typeError('UNAWAITED_PROMISE', method, text);
}

const AWAITED_PREDICATES = ['filter', 'select', 'reject', 'find', 'some', 'every'];

/** Whether a predicate's answer is yes. A promise would always be, so it is refused. */
export function holds(method: string, answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  if (isObject(answer)) {
    refusePromise(method, answer, AWAITED_PREDICATES.includes(method) ? method : 'map or filter');
  }
  return Boolean(answer);
}

/** True for a number, false for a missing value, and an error for anything else. */
export function isNumber(method: string, value: unknown): value is number {
  if (typeof value === 'number') return true;
  if (isNullish(value)) return false;
  throw badElement(method, 'a number, null or undefined', value);
}

export function asEntry(method: string, value: unknown): readonly [unknown, unknown] {
  if (!Array.isArray(value)) throw badElement(method, 'a [key, value] entry', value);
  return value as [unknown, unknown];
}

/** Whether indexing a value yields what iterating it would. */
export function isPlainArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

/** Gives a new record a field of its own, even one such as `__proto__`. */
export function define(record: object, key: PropertyKey, value: unknown): void {
  if (key in record) {
    Object.defineProperty(record, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else (record as Record<PropertyKey, unknown>)[key] = value;
}

/** Of two callbacks, the one with more parameters. A fold looks at it to see if an index is wanted. */
export function wider(first: Fn, second: Fn): Fn {
  return second.length > first.length ? second : first;
}
