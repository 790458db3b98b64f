// Checks made when a method is called. Each returns the argument in the form that the engine uses.
import { describe } from './describe.js';
import { badArgument, expected, rangeError, typeError } from './errors.js';
import { GivenOrder, NaturalOrder, type Order, type Sign } from './order.js';
import { callMaker, checkSpelling } from './slips.js';
import { type Fn, isObject } from './values.js';

export function checkFunction(method: string, fn: unknown): Fn {
  if (typeof fn !== 'function') throw badArgument(method, 'a function', fn);
  return fn as Fn;
}

export function optionalFunction(method: string, fn: unknown): Fn | undefined {
  return fn === undefined ? fn : checkFunction(method, fn);
}

export function checkNumber(
  method: string,
  value: unknown,
  wanted: string,
  isValid: (n: number) => boolean,
): number {
  if (typeof value !== 'number') throw badArgument(method, wanted, value);
  if (!isValid(value)) throw rangeError('BAD_ARGUMENT', method, expected(wanted, value));
  return value;
}

const isCount = (n: number): boolean => n > -1;
const isSize = (n: number): boolean => Number.isInteger(n) && n > 0;
const isLimit = (n: number): boolean => n === Infinity || isSize(n);

/** A count as iterator helpers take it: a fraction is truncated, and `Infinity` is fine. */
export function checkCount(method: string, count: unknown): number {
  return Math.trunc(checkNumber(method, count, 'a count of 0 or more', isCount)) || 0;
}

export function checkSize(method: string, size: unknown, name = 'size'): number {
  return checkNumber(method, size, `a positive integer as ${name}`, isSize);
}

export function checkLimit(method: string, limit: unknown, name: string): number {
  return checkNumber(method, limit, `a positive integer or Infinity as ${name}`, isLimit);
}

export function checkChoice<T>(method: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const error = typeof value === typeof choices[0] ? rangeError : typeError;
  throw error('BAD_ARGUMENT', method, expected(choices.map(describe).join(' or '), value));
}

const NO_OPTIONS = {};

/** The options with these names. Others are ignored, unless they look like a slip for one. */
export function checkOptions<Name extends string>(
  method: string,
  options: unknown,
  ...names: Name[]
): Readonly<Record<Name, unknown>> {
  if (options === undefined) return NO_OPTIONS as Record<Name, unknown>;
  if (!isObject(options)) throw badArgument(method, 'an object of options', options);
  checkSpelling(method, options, names);
  return options as Record<Name, unknown>;
}

/** The order of a comparator, or of `<` if there is none. */
export function checkOrder(method: string, comparator: unknown, sign: Sign): Order {
  const fn = optionalFunction(method, comparator);
  if (!fn) return new NaturalOrder(method, sign);
  if (fn.length !== 1) return new GivenOrder(method, fn, sign);
  const text = `got a function of one parameter, not a comparator (a, b). Use ${method}By.`;
  throw typeError('BAD_ARGUMENT', method, text);
}

/** A function that gives a key. Each promise of an async one would be a key unlike any other. */
export function checkKey(method: string, by: unknown): Fn {
  const fn = checkFunction(method, by);
  if ((fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] !== 'AsyncFunction') return fn;
  const text = "a key is not awaited. Work it out first, with AsyncEduction's map.";
  throw typeError('UNAWAITED_PROMISE', method, text);
}

export function optionalKey(method: string, by: unknown): Fn | undefined {
  return by === undefined ? by : checkKey(method, by);
}

/** A seed that is kept for many runs, as a factory. */
export function checkSeed(method: string, seed: unknown): () => unknown {
  if (typeof seed === 'function') return () => callMaker(method, seed as Fn, '() => new %()');
  if (!isObject(seed)) return () => seed;
  const factory = Array.isArray(seed) ? '() => []' : '() => ({}), or another factory';
  const text = `every run would share the seed ${describe(seed)}. Write ${factory}.`;
  throw typeError('SHARED_STATE', method, text);
}

/** The step of an accumulation. `Math.min` and `Math.max` would take the index for a value. */
export function checkAccumulator(method: string, step: unknown): Fn {
  const fn = checkFunction(method, step);
  return step === Math.min || step === Math.max ? (a, b) => fn(a, b) : fn;
}
