// A static is the method of its name, called on an empty Transducer.

import { mayRefuseSurplus, meant, meantCallback } from '../base/slips.js';
import { isObject } from '../base/values.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The `length` of these methods does not count all that they take. */
const VARIADIC: ReadonlySet<string> = new Set([
  'concat',
  'interleave',
  'multiplex',
  'prepend',
  'scan',
  'zip',
  'zipExact',
  'zipLongest',
]);

/** The position from which these take optional callbacks, where a stray index may land. */
const CALLBACKS_FROM: Readonly<Record<string, number>> = {
  hasEqualElements: 1,
  toMap: 0,
  toObject: 0,
};

/** What a static hands on. In `fns.map(Transducer.map)`, the index must not pass for options. */
function argumentsFor(name: string, count: number, receiver: unknown, args: unknown[]): unknown[] {
  if (VARIADIC.has(name)) return args;
  if ((name === 'map' || name === 'collect') && isObject(args[1]) && 'pure' in args[1])
    return [args[0], { pure: args[1].pure }];
  const from = CALLBACKS_FROM[name] ?? count;
  const own = args.slice(0, count).map((arg, i) => (i < from ? arg : meantCallback(receiver, arg)));
  return mayRefuseSurplus(name) ? [...own, meant(receiver, args.slice(count))] : own;
}

function staticOf(name: string, method: Method, empty: () => unknown): Method {
  const { length } = method;
  const plain = CALLBACKS_FROM[name] ?? length;
  let start: unknown;
  function made(this: unknown, ...args: unknown[]): unknown {
    start ??= empty();
    return method.apply(start, args.length > plain ? argumentsFor(name, length, this, args) : args);
  }
  return Object.defineProperties(made, { name: { value: name }, length: { value: length } });
}

/** Gives `Class` a static for each method that `Methods` itself declares, but for `pipe`. */
export function withStatics(
  Class: object,
  Methods: { readonly prototype: object },
  empty: () => unknown,
): unknown {
  for (const [name, own] of Object.entries(Object.getOwnPropertyDescriptors(Methods.prototype))) {
    if (name === 'constructor' || name === 'pipe') continue;
    Object.defineProperty(Class, name, { ...own, value: staticOf(name, own.value, empty) });
  }
  return Class;
}
