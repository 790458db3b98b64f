// The elements, put in a new instance of a class or in an existing collection.

import { badArgument, typeError } from '../base/errors.js';
import { isReduced, reduced, unreduced } from '../base/reduced.js';
import { asEntry, type Fn, hasMethod, isObject } from '../base/values.js';
import { isTransformer, Transforming } from '../engine/interop.js';
import type { Drain, Reducer, Sink } from '../engine/protocol.js';
import { publicFace } from '../engine/push.js';
import { BUFFERS, SHARED, when } from '../engine/traits.js';
import { join, TO_ARRAY, toArray, toSet } from './collections.js';
import { append, reducer, sink } from './sink.js';
import { toMap, toObject } from './to-map.js';

interface Filled extends Drain {
  readonly stream?: unknown;
}

/** How one collection is filled. */
interface Filler extends Reducer {
  acc: unknown;
}

function isWritable(target: unknown): boolean {
  return hasMethod(target, 'getWriter') || (hasMethod(target, 'write') && hasMethod(target, 'end'));
}

function fillerOf(target: unknown): Filler {
  if (isTransformer(target)) {
    // A persistent collection is its own seed, so that its elements are kept.
    const acc = hasMethod(target, Symbol.iterator) ? target : target['@@transducer/init']();
    return { ...publicFace(new Transforming(target)), acc };
  }
  if (isWritable(target)) {
    throw typeError(
      'BAD_ARGUMENT',
      'into',
      "a stream must be the last drain of an AsyncEduction's run.",
    );
  }
  const own = target as Record<'set' | 'add' | 'push', Fn>;
  const filling = (put: (value: unknown) => unknown): Filler => ({
    ...reducer((acc, value) => {
      put(value);
      return acc;
    }),
    acc: target,
  });
  if (['set', 'get', 'has'].every((key) => hasMethod(target, key)) && !hasMethod(target, 'push')) {
    return filling((entry) => {
      const [key, value] = asEntry('into', entry);
      own.set(key, value);
    });
  }
  if (hasMethod(target, 'add')) return filling((value) => own.add(value));
  if (hasMethod(target, 'push')) return filling((value) => own.push(value));
  const wanted = 'a Reduction, a class such as Object, or a collection with add, push or set';
  throw badArgument('into', wanted, target);
}

/**
 * Nothing is known of how two instances would merge. So a fold gathers `items`, and fills one
 * instance when it finishes, while any other run fills its instance as it goes.
 */
interface Filling {
  items: unknown[];
  filler?: Filler;
}

function filling(create: () => unknown, shared: boolean): Drain<Filling> {
  return {
    name: 'into',
    traits: BUFFERS | when(shared, SHARED),
    init: () => ({ items: [] }),
    open(run) {
      const filler = run.folding ? undefined : fillerOf(create());
      return {
        step(acc, value) {
          if (!filler) (acc as Filling).items.push(value);
          return filler && !put(filler, value) ? reduced(acc) : acc;
        },
        complete: (acc) => (filler ? { items: [], filler } : acc),
      };
    },
    combine: (left, right) => ({ items: append(left.items, right.items) }),
    finish({ items, filler = fillerOf(create()) }) {
      items.every((item) => put(filler, item));
      return filler.complete(filler.acc);
    },
  };
}

function put(filler: Filler, value: unknown): boolean {
  const result = filler.step(filler.acc, value);
  filler.acc = unreduced(result);
  return !isReduced(result);
}

function intoClass(Class: Fn & (new (items?: unknown[]) => unknown)): Sink {
  const known = [Array, Set, Map, Object, String].indexOf(Class as never);
  const builtIn = [toArray, toSet, toMap, toObject, () => join('')][known];
  if (builtIn) return builtIn();
  if (!Class.prototype)
    throw badArgument(
      'into',
      'a Reduction or a class (call what makes one, or use forEach)',
      Class,
    );
  if (!('BYTES_PER_ELEMENT' in Class)) return sink(filling(() => new Class(), false));
  // Calling `new Buffer` is deprecated.
  const from = (Class as unknown as { from: Fn }).from.bind(Class);
  return sink({ ...TO_ARRAY, finish: (items: unknown[]) => from(items) });
}

/** `known` is the drain for a class that the caller knows better. */
export function into(target: unknown, known?: Sink): Sink {
  if (
    typeof target !== 'function' &&
    !(isObject(target) && isWritable(target)) &&
    !isTransformer(target)
  ) {
    fillerOf(target);
  }
  const { steps, drain } =
    known ??
    (typeof target === 'function' ? intoClass(target as never) : sink(filling(() => target, true)));
  const stream = !isTransformer(target) && isWritable(target) ? target : undefined;
  const named: Filled = { ...drain, name: 'into', args: [target], stream };
  return { steps, drain: named };
}

/** The state of an `into` whose target has been filled by other means. */
export function filled(target: unknown): unknown {
  return { items: [], filler: { acc: target, complete: () => target } };
}

/** The stream that a drain is to write to, if it has one. */
export function streamOf(drain: Filled): unknown {
  return drain.stream;
}
