// The elements, put in a new instance of a class or in an existing collection.

import { badArgument } from '../base/errors.js';
import { reduced } from '../base/reduced.js';
import { type Fn, isObject } from '../base/values.js';
import { isTransformer } from '../engine/interop.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Drain, Sink } from '../engine/stage.js';
import { BUFFERS } from '../engine/traits.js';
import { type Filler, fillerOf, isWritable } from './filler.js';
import { JoinText } from './join-text.js';
import { append } from './simple.js';
import { TO_ARRAY } from './to-array.js';
import { ToMap, ToObject } from './to-map.js';
import { TO_SET } from './to-set.js';

/**
 * Nothing is known of how two instances would merge. So a fold gathers `items`, and fills one
 * instance when it finishes, while any other run fills its instance as it goes.
 */
interface Contents {
  items: unknown[];
  filler?: Pick<Filler, 'put' | 'complete'>;
}

class Into extends Drain<Contents> {
  readonly name = 'into';
  override readonly traits = BUFFERS;
  override readonly isShared: boolean;
  override readonly stream: unknown;

  constructor(readonly target: unknown) {
    super();
    this.isShared = typeof target !== 'function';
    this.stream = !isTransformer(target) && isWritable(target) ? target : undefined;
  }

  override shown(): unknown[] {
    return [this.target];
  }

  init(): Contents {
    return { items: [] };
  }

  open(run: Run): Reducer {
    return new Filling(run.folding ? undefined : this.newFiller());
  }

  override combine(left: Contents, right: Contents): Contents {
    return { items: append(left.items, right.items) };
  }

  override finish({ items, filler = this.newFiller() }: Contents): unknown {
    items.every((item) => filler.put(item));
    return filler.complete();
  }

  private newFiller(): Filler {
    return fillerOf(this.isShared ? this.target : new (this.target as new () => unknown)());
  }

  /** A collection that exists already can be looked at while it fills, or stop the run. */
  override get needsEnd(): boolean {
    return !this.isShared && !isTransformer((this.target as Fn).prototype);
  }
}

class Filling implements Reducer {
  constructor(private readonly filler: Filler | undefined) {}

  step(acc: Contents, value: unknown): unknown {
    if (this.filler) return this.filler.put(value) ? acc : reduced(acc);
    acc.items.push(value);
    return acc;
  }

  complete(acc: unknown): unknown {
    return this.filler ? { items: [], filler: this.filler } : acc;
  }
}

const BUILT_IN = new Map<unknown, Sink>([
  [Array, TO_ARRAY],
  [Set, TO_SET],
  [Map, new Sink(new ToMap())],
  [Object, new Sink(new ToObject())],
  [String, new Sink(new JoinText(''))],
]);

function intoClass(Class: Fn): Sink {
  if (!Class.prototype)
    throw badArgument(
      'into',
      'a Reduction or a class (call what makes one, or use forEach)',
      Class,
    );
  if (!('BYTES_PER_ELEMENT' in Class)) return new Sink(new Into(Class));
  // Calling `new Buffer` is deprecated.
  return TO_ARRAY.with({ completion: (Class as unknown as { from: Fn }).from.bind(Class) });
}

/** `known` is the reduction for a class that the caller knows better. */
export function into(target: unknown, known = BUILT_IN.get(target)): Sink {
  if (typeof target === 'function')
    return (known ?? intoClass(target as Fn)).shownAs('into', [target]);
  if (!(isObject(target) && isWritable(target)) && !isTransformer(target)) fillerOf(target);
  return new Sink(new Into(target));
}

/** The state of an `into` whose target has been filled by other means. */
export function filled(target: unknown): unknown {
  return { items: [], filler: { complete: () => target } };
}
