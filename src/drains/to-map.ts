// A Map or an object, from entries, or from any elements and a function that gives their keys.

import { optionalFunction, optionalKey } from '../base/arguments.js';
import { isByValue, keyedBy } from '../base/by-value.js';
import { typeError } from '../base/errors.js';
import { asEntry, define, type Fn, identity, wider } from '../base/values.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import { BUFFERS } from '../engine/traits.js';
import { IndexedDrain, stepCode } from './simple.js';
import { objectKeys } from './to-set.js';

type Entries = Map<unknown, unknown>;

const FROM_ENTRIES = stepCode('toMap');

const FROM_KEYS = fragment<ToMap>({
  name: 'toMap',
  step: ({ acc, element, stage, value, index }) => `const index = ${index()};
    ${stage}.put(${acc}, ${value('keyOf')}(${element}, index), ${value('valueFor')}(${element}, index));`,
});

export class ToMap extends IndexedDrain<Entries> {
  override readonly traits = BUFFERS;
  override readonly fragment: Fragment;
  override readonly callback: Fn | undefined;
  readonly keyOf: Fn | undefined;
  readonly valueFor: Fn;

  constructor(
    key?: unknown,
    value?: unknown,
    readonly name = 'toMap',
  ) {
    super();
    this.keyOf = optionalKey(name, key);
    this.valueFor = (this.keyOf && optionalFunction(name, value)) ?? identity;
    this.fragment = this.keyOf ? FROM_KEYS : FROM_ENTRIES;
    this.callback =
      this.valueFor === identity ? this.keyOf : wider(this.keyOf as Fn, this.valueFor);
  }

  override shown(): unknown[] {
    return [this.keyOf, this.valueFor === identity ? undefined : this.valueFor];
  }

  init(): Entries {
    return keyedBy(this.keyOf, new Map());
  }

  step(map: Entries, element: unknown, index: unknown): Entries {
    const { keyOf, valueFor } = this;
    if (keyOf) return this.put(map, keyOf(element, index), valueFor(element, index));
    const [key, value] = asEntry(this.name, element);
    return this.put(map, key, value);
  }

  put(map: Entries, key: unknown, value: unknown): Entries {
    return map.set(key, value);
  }

  override combine(left: Entries, right: Entries): Entries {
    for (const [key, value] of right) left.set(key, value);
    return left;
  }

  override objectKeys(map: Entries): Iterable<unknown[]> {
    return isByValue(this.keyOf) ? [] : objectKeys(map);
  }

  override deserialize(map: Entries): Entries {
    return isByValue(this.keyOf) ? keyedBy(this.keyOf, new Map(map)) : map;
  }
}

export class ToObject extends ToMap {
  constructor(key?: unknown, value?: unknown) {
    if (isByValue(key)) {
      const text =
        'the keys of an object are strings, so they cannot be compared by value. Use toMap.';
      throw typeError('BAD_ARGUMENT', 'toObject', text);
    }
    super(key, value, 'toObject');
  }

  override put(map: Entries, key: unknown, value: unknown): Entries {
    return map.set(typeof key === 'string' || typeof key === 'symbol' ? key : String(key), value);
  }

  override finish(map: Entries): object {
    const record = {};
    for (const [key, value] of map) define(record, key as string, value);
    return record;
  }
}
