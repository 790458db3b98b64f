import { badArgument, typeError } from '../base/errors.js';
import { isReduced, unreduced } from '../base/reduced.js';
import { asEntry, type Fn, hasMethod, isObject, isRecord } from '../base/values.js';
import { isTransformer, Transforming } from '../engine/interop.js';
import type { Reducer } from '../engine/protocol.js';

/** How one collection is filled. */
export class Filler {
  constructor(
    private readonly reducer: Reducer,
    private acc: unknown,
  ) {}

  /** False if the collection wants no more. */
  put(value: unknown): boolean {
    const result = this.reducer.step(this.acc, value);
    this.acc = unreduced(result);
    return !isReduced(result);
  }

  complete(): unknown {
    return this.reducer.complete(this.acc);
  }
}

export function isWritable(target: unknown): boolean {
  return hasMethod(target, 'getWriter') || (hasMethod(target, 'write') && hasMethod(target, 'end'));
}

export function fillerOf(target: unknown): Filler {
  if (isTransformer(target)) {
    // A persistent collection is its own seed, so that its elements are kept.
    const acc = hasMethod(target, Symbol.iterator) ? target : target['@@transducer/init']();
    return new Filler(new Transforming(target), acc);
  }
  if (isWritable(target)) {
    throw typeError(
      'BAD_ARGUMENT',
      'into',
      "a stream must be the last drain of an AsyncEduction's run.",
    );
  }
  if (['set', 'get', 'has'].every((key) => hasMethod(target, key)) && !hasMethod(target, 'push')) {
    return new Filler(
      new Adding((own, entry) => {
        const [key, value] = asEntry('into', entry);
        return own.set(key, value);
      }),
      target,
    );
  }
  if (hasMethod(target, 'add'))
    return new Filler(new Adding((own, value) => own.add(value)), target);
  if (hasMethod(target, 'push'))
    return new Filler(new Adding((own, value) => own.push(value)), target);
  const wanted = 'a Reduction, a class such as Object, or a collection with add, push or set';
  throw badArgument('into', wanted, target);
}

type Fillable = Record<'set' | 'add' | 'push', Fn>;

/** A collection's own method adds each element: to the collection, or to a new one that it returns. */
class Adding implements Reducer {
  /** It is known once the method has returned another of its class. */
  private isPersistent: boolean | undefined = undefined;

  constructor(private readonly add: (own: Fillable, value: unknown) => unknown) {}

  step(own: Fillable, value: unknown): unknown {
    const result = this.add(own, value);
    if (result === own || !isObject(result)) return own;
    if (Object.getPrototypeOf(result) !== Object.getPrototypeOf(own)) return own;
    if (isRecord(result) && !Object.keys(own).every((key) => key in result)) return own;
    this.isPersistent ??= isSuccessor(result, own);
    return this.isPersistent ? result : own;
  }

  complete(own: unknown): unknown {
    return own;
  }
}

/**
 * Whether `result` has the element in place of `own`. A tree's `add` also returns another of its
 * class, but that is a child. It is `undefined` if the sizes do not tell.
 */
function isSuccessor(result: object, own: object): boolean | undefined {
  if (!hasMethod(own, Symbol.iterator))
    return Object.keys(own).length > 0 && !refersTo(own, result, 4);
  const growth = [...(result as Iterable<unknown>)].length - [...(own as Iterable<unknown>)].length;
  return growth === 0 ? undefined : growth > 0;
}

function refersTo(holder: unknown, wanted: object, depth: number): boolean {
  if (holder === wanted || !isObject(holder) || depth === 0) return holder === wanted;
  const items =
    holder instanceof Map || holder instanceof Set ? [...holder.values()] : Object.values(holder);
  return items.some((item) => refersTo(item, wanted, depth - 1));
}
