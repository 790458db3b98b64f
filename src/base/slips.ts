// Calls that JavaScript would accept, and that surely mean something else than they would do.
// Stray arguments and shared option objects are normal, so only what is listed here is refused.
import { describe } from './describe.js';
import { typeError } from './errors.js';
import { type Fn, isObject } from './values.js';

type Test = (value: unknown) => boolean;

const isFunction: Test = (value) => typeof value === 'function';
const isNumber: Test = (value) => typeof value === 'number';
const isThing: Test = (value) => isObject(value) || isFunction(value);

/** For a method: what its first surplus argument may be, and what was then probably meant. */
const SURPLUS: Readonly<Record<string, readonly (readonly [Test, string])[]>> = {
  first: [
    [isFunction, 'find(predicate)'],
    [isNumber, 'take(n)'],
  ],
  last: [
    [isFunction, 'findLast(predicate)'],
    [isNumber, 'takeLast(n)'],
  ],
  exactlyOne: [[isFunction, 'filter(predicate).exactlyOne()']],
  isEmpty: [[isFunction, '!some(predicate)']],
  includes: [[(from) => isNumber(from) && from !== 0, 'drop(n).includes(value)']],
  countBy: [[isThing, 'groupBy(by, reduction)']],
  into: [[isThing, 'pipe(transducer).into(target)']],
  from: [[isFunction, 'from(source).map(fn)']],
  pipe: [[isThing, 'pipe(a).pipe(b)']],
  union: [[isObject, 'union(a).union(b)']],
  intersection: [[isObject, 'intersection(a).intersection(b)']],
  difference: [[isObject, 'difference(a).difference(b)']],
  permutations: [[isNumber, 'combinations(source, k).flatMap(Eduction.permutations)']],
  chunk: [[isNumber, 'window(size, stride)']],
  slice: [[(stride) => isNumber(stride) && stride !== 1, 'slice(start, end).takeNth(n)']],
  sort: [[(direction) => direction === 'desc', "sortBy(by, 'desc')"]],
  innerJoin: [[isFunction, 'innerJoin(…).map(([left, right]) => …)']],
  leftJoin: [[isFunction, 'leftJoin(…).map(([left, right]) => …)']],
  fullJoin: [[isFunction, 'fullJoin(…).map(([left, right]) => …)']],
};

function slip(method: string, what: string, meant: string): Error {
  return typeError('BAD_ARGUMENT', method, `${what}. Did you mean ${meant}?`);
}

/** Refuses an argument past a method's last parameter, if another library takes it there. */
export function checkSurplus(method: string, surplus?: unknown, ...more: unknown[]): void {
  if (surplus !== undefined && !isFromArrayMethod([surplus, ...more])) refuseSlip(method, surplus);
}

export function mayRefuseSurplus(method: string): boolean {
  return Object.hasOwn(SURPLUS, method);
}

/** A method that is itself a callback, as in `ids.filter(e.includes, e)`, gets an index and a list. */
function isFromArrayMethod(surplus: readonly unknown[]): boolean {
  const [index, list] = surplus.slice(-2);
  return isNumber(index) && isObject(list) && isNumber(list.length);
}

function refuseSlip(method: string, surplus: unknown): void {
  const meant = SURPLUS[method]?.find(([isSlip]) => isSlip(surplus))?.[1];
  if (meant) throw slip(method, `would ignore the argument ${describe(surplus)}`, meant);
}

/**
 * The surplus argument of a static. One that is called apart from its class, as in
 * `sizes.map(Transducer.chunk)`, gets an index or an element that nobody meant it to have.
 */
export function meant(receiver: unknown, surplus: readonly unknown[]): unknown {
  return typeof receiver === 'function' ? surplus[0] : undefined;
}

/** The same for an optional callback of a static, which counts however the static is called. */
export function meantCallback(receiver: unknown, given: unknown): unknown {
  return isFunction(given) ? given : meant(receiver, [given]);
}

/** A function is a source, but one that wants two arguments is meant to combine the elements. */
export function checkNoCombiner(method: string, sources: readonly unknown[]): void {
  const last = sources.at(-1);
  if (typeof last !== 'function' || last.length < 2) return;
  throw slip(method, 'takes no function to combine with', `${method}(…).map(([a, b]) => …)`);
}

/** For an option: its names elsewhere, each with the values whose loss would change the result. */
const ELSEWHERE: Readonly<Record<string, Readonly<Record<string, Test>>>> = {
  complete: { finish: isFunction, finisher: isFunction, result: isFunction },
  combine: { merge: isFunction },
  direction: { order: (order) => order === 'desc', descending: Boolean, reverse: Boolean },
  collator: { locale: Boolean, numeric: Boolean },
  population: { ddof: (n) => n === 0, sample: (is) => is === false, bias: (is) => is === true },
  encoding: { charset: (name) => !/^utf-?8$/i.test(String(name)) },
  skip: { skipLines: Boolean, skipRows: Boolean },
  append: { flag: (flag) => /^a/.test(String(flag)), flags: (flag) => /^a/.test(String(flag)) },
};

/** Whether at most `edits` letters must be added, dropped, changed or swapped to make `a` of `b`. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b || edits === 0) return a === b;
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1));
  const [restA, restB] = [a.slice(1), b.slice(1)];
  return (
    isWithin(edits - 1, restA, b) ||
    isWithin(edits - 1, a, restB) ||
    isWithin(edits - 1, restA, restB) ||
    isWithin(edits - 1, a.charAt(1) + a.charAt(0) + a.slice(2), b)
  );
}

/** Short words lie close to others, as `stop` does to `skip` and `speed` to `seed`. */
function isMisspelt(key: string, name: string): boolean {
  const [typed, real] = [key.toLowerCase(), name.toLowerCase()];
  if (real.length > 5) return isWithin(2, typed, real);
  return isWithin(1, typed, real) && typed.slice(0, 2) === real.slice(0, 2);
}

/** Refuses a key that stands in for one of the `known` options, unless that option is given too. */
export function checkSpelling(
  method: string,
  options: Record<string, unknown>,
  known: readonly string[],
  couldBeOption: Test = (value) => value !== undefined,
): void {
  for (const key of Object.keys(options)) {
    if (known.includes(key) || !couldBeOption(options[key])) continue;
    const name = known.find(
      (name) =>
        !(name in options) && (isMisspelt(key, name) || ELSEWHERE[name]?.[key]?.(options[key])),
    );
    if (name) throw slip(method, `would ignore the option ${key}`, name);
  }
}

/** The same for an object of methods, whose other members may be its own data. */
export function checkMethodNames(method: string, own: object, known: readonly string[]): void {
  checkSpelling(method, own as Record<string, unknown>, known, isFunction);
}

/** Calls a function that is to make something. A class, given in its place, cannot be called. */
export function callMaker(method: string, make: Fn, instead: string, ...args: unknown[]): unknown {
  try {
    return make(...args);
  } catch (error) {
    const isClass = Object.getOwnPropertyDescriptor(make, 'prototype')?.writable === false;
    // Each engine words this in its own way, but all of them name the keyword or the constructor.
    if (!isClass || !(error instanceof TypeError) || !/\bnew\b|constructor/i.test(error.message))
      throw error;
    throw slip(
      method,
      `cannot call the class ${describe(make)}`,
      instead.replace('%', describe(make)),
    );
  }
}

/** The fluent classes are made by their statics. Anything else would be an empty shell. */
export function refuseConstruction(name: string): never {
  const text = `is made by its statics, and cannot be extended. For a class of your own, extend Collection.`;
  throw typeError('BAD_ARGUMENT', name, text);
}
