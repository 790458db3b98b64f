import { checkKey, optionalFunction } from '../base/arguments.js';
import { isByValue, keyedBy } from '../base/by-value.js';
import { typeError } from '../base/errors.js';
import { asEntry, type Fn, identity } from '../base/values.js';
import type { Drain, Sink } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { STATELESS } from '../engine/traits.js';
import { MapStep } from '../steps/map.js';
import { gathering } from './collections.js';
import { sink } from './sink.js';

// A Map or an object, from entries, or from any elements and a function that gives their keys.

type Entries = Map<unknown, unknown>;

/** The step that makes an entry of each element. */
function entriesBy(name: string, key: unknown, value: unknown): Step | undefined {
  if (key === undefined) return undefined;
  const keyOf = checkKey(name, key);
  const given = optionalFunction(name, value);
  const valueFor: Fn = given ?? identity;
  // A fold looks at the callback to see whether an index is used.
  const callback = valueFor.length > keyOf.length ? valueFor : keyOf;
  const step = new MapStep(
    (element: unknown, index: unknown) => [keyOf(element, index), valueFor(element, index)],
    name,
    'leading',
  );
  return {
    name,
    callback,
    args: [key, value],
    traits: STATELESS,
    printing: 'leading',
    build: (next, run) => step.build(next, run),
  };
}

function toEntries(name: string, toKey: Fn, init: () => Entries): Drain<Entries> {
  return gathering(name, init, (map, entry) => {
    const [key, value] = asEntry(name, entry);
    return map.set(toKey(key), value);
  });
}

export function toMap(key?: unknown, value?: unknown): Sink {
  const drain = toEntries('toMap', identity, () => keyedBy(key, new Map()));
  const deserialize = (data: unknown): Entries => keyedBy(key, new Map(data as Entries));
  return sink(
    isByValue(key) ? { ...drain, objectKeys: undefined, serialize: identity, deserialize } : drain,
    entriesBy('toMap', key, value),
  );
}

export function toObject(key?: unknown, value?: unknown): Sink {
  if (isByValue(key)) {
    const text =
      'the keys of an object are strings, so they cannot be compared by value. Use toMap.';
    throw typeError('BAD_ARGUMENT', 'toObject', text);
  }
  const toKey: Fn = (name) => (typeof name === 'symbol' ? name : String(name));
  const drain = toEntries('toObject', toKey, () => new Map());
  // `fromEntries` defines properties, so `__proto__` is a key like any other.
  const finish = (map: Entries): object => Object.fromEntries(map);
  return sink({ ...drain, finish }, entriesBy('toObject', key, value));
}
