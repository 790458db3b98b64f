// From what a user passes as a source to what the engine reads.

import { describe } from '../base/describe.js';
import { expected, typeError } from '../base/errors.js';
import { hasMethod, isObject, isPlainArray, isThenable, silence } from '../base/values.js';
import { branded, PIPELINE } from '../engine/brands.js';
import type { Producer } from '../engine/protocol.js';
import type { Flow } from '../engine/steps.js';
import { sinkIn, stepsIn } from '../engine/versions.js';
import { Deferred } from './deferred.js';
import { Indexed } from './indexed.js';
import { generated, Iterated } from './iterated.js';

export type Adapter = (method: string, value: unknown) => Producer;

export function isAsyncSource(value: unknown): boolean {
  const isAsync = hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader');
  return isAsync && !hasMethod(value, Symbol.iterator);
}

/** `cure` is the advice for a source that has to be waited for. */
export function toSource(
  method: string,
  value: unknown,
  cure = 'Use AsyncEduction.from',
): Producer {
  if (isPlainArray(value)) return new Indexed(value);
  if (typeof value === 'string') return generated(describe(value), () => value[Symbol.iterator]());
  if (hasMethod(value, Symbol.iterator)) {
    if (ArrayBuffer.isView(value)) return new Indexed(value as Uint8Array);
    const flow = branded<Flow>(value, PIPELINE);
    if (flow) return flow.with(flow.steps);
    const size = value instanceof Set || value instanceof Map ? value.size : undefined;
    return new Iterated(value as object, size);
  }
  if (typeof value === 'function') {
    return new Deferred(value, () => toSource(method, value(), cure));
  }
  if (isAsyncSource(value) || isThenable(value)) {
    silence(value);
    const text = `${expected('a synchronous source', value)} ${cure}.`;
    throw typeError('ASYNC_SOURCE', method, text);
  }
  const next = (value as Partial<Iterator<unknown>> | undefined)?.next;
  if (typeof next === 'function') return new Iterated(value as object, undefined, next);
  const isOurs = stepsIn(value) ?? sinkIn(value);
  const hint = isObject(value) && !isOurs ? ' For its properties, use Eduction.entries.' : '';
  throw typeError('BAD_SOURCE', method, expected('an iterable or a function', value) + hint);
}

export interface HasElements {
  elements(): unknown;
}

function elementsOf(owner: HasElements): Producer {
  return toSource('elements', owner.elements(), 'Extend AsyncEnumerable');
}

/** The source of a Collection or an Enumerable. */
export function toElements(owner: HasElements): Producer {
  return new Deferred(owner, elementsOf);
}

/** Refuses a string where one is nearly always meant as a single element. */
export function noString(method: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const hint = ' Write [text] for one element, or [...text] for its characters.';
  throw typeError('BAD_SOURCE', method, expected('a source', value) + hint);
}
