// What Enumerable and AsyncEnumerable share.

import { badArgument } from '../base/errors.js';

export function checkBase(mixin: string, base: unknown): new () => object {
  if (typeof base !== 'function' || !base.prototype) throw badArgument(mixin, 'a class', base);
  return base as new () => object;
}

/** What the `species` of an object makes of some elements, if it has one. */
export function inKind(own: object, elements: unknown): unknown {
  const { species } = own as { species?: unknown };
  // A class of animals may well have a field of this name.
  return typeof species === 'function' ? species.call(own, elements) : elements;
}
