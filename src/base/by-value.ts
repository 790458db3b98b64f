import { optionalKey } from './arguments.js';
import { checkDepth } from './depth.js';
import { describeCall } from './describe.js';
import { type Fn, identity, isObject, isRecord, NONE, sameValueZero } from './values.js';

// Keys that are equal by value. A key is spelt out as a list of tokens, and two keys are equal if
// their tokens are, as in `Set`. Nothing is turned into text, so nothing can be confused.

const BY_VALUE: unique symbol = Symbol.for('eduction.byValue');
const MAX_NESTING = 1000;

/** No key can hold these tokens. */
const [ARRAY, RECORD, DATE] = [{}, {}, {}];

/**
 * Marks a key function, so that its keys are compared by value: arrays item by item, plain records
 * field by field in any order, Dates by time, and all else as in `Set`. With no function, the key
 * is the element itself. A Map that is made with such keys finds equal ones in `get` and `has`.
 * @example
 * Eduction.of('ab', 'ab').countBy(byValue((s) => [s[0], s[1]])).get(['a', 'b']); // => 2
 */
export function byValue(): <T>(value: T) => T;
export function byValue<T, Key extends [] | NonNullable<unknown> | null | undefined>(
  by: (value: T, index: number) => Key,
): (value: T, index: number) => Key;
export function byValue(by?: unknown): unknown {
  // A bound copy keeps the number of parameters, by which a fold knows whether the index is used.
  const marked = (optionalKey('byValue', by) ?? identity).bind(undefined);
  Object.defineProperty(marked, 'name', { value: describeCall('byValue', [by]) });
  return Object.assign(marked, { [BY_VALUE]: true });
}

export function isByValue(by: unknown): boolean {
  return typeof by === 'function' && BY_VALUE in by;
}

function fieldsOf(record: object): PropertyKey[] {
  const names = Object.keys(record);
  const isSorted = names.every((name, i) => i === 0 || (names[i - 1] as string) < name);
  if (!isSorted) names.sort();
  const symbols = Object.getOwnPropertySymbols(record);
  if (symbols.length === 0) return names;
  const shown = symbols.filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(record, symbol),
  );
  return [...names, ...shown.sort((a, b) => String(a).localeCompare(String(b)))];
}

/**
 * Folds the tokens of a key. Each container says how many items it has, so the tokens of one key
 * never begin another's.
 */
function spell<Acc>(
  key: unknown,
  start: Acc,
  take: (acc: Acc, token: unknown) => Acc,
  depth = 0,
): Acc {
  if (!isObject(key)) return take(start, key);
  checkDepth('byValue', depth, MAX_NESTING);
  if (Array.isArray(key)) {
    let acc = take(take(start, ARRAY), key.length);
    for (let i = 0; i < key.length; i++) acc = spell(key[i], acc, take, depth + 1);
    return acc;
  }
  if (key instanceof Date) return take(take(start, DATE), key.getTime());
  if (!isRecord(key)) return take(start, key);
  const fields = fieldsOf(key);
  let acc = take(take(start, RECORD), fields.length);
  for (const field of fields) acc = spell(key[field], take(acc, field), take, depth + 1);
  return acc;
}

/** A node of a trie. Most have one child, and are spared a Map. */
class Node {
  token: unknown = NONE;
  child: Node | undefined = undefined;
  others: Map<unknown, Node> | undefined = undefined;
  /** What is kept for the key that is spelt as the path to here. */
  value: unknown = undefined;
}

function childOf(node: Node | undefined, token: unknown): Node | undefined {
  return node && (token === node.token ? node.child : node.others?.get(token));
}

function ensureChild(node: Node, token: unknown): Node {
  const known = childOf(node, token);
  if (known) return known;
  const child = new Node();
  // Only a Map finds NaN again.
  if (node.child || Number.isNaN(token)) {
    node.others ??= new Map();
    node.others.set(token, child);
  } else {
    node.token = token;
    node.child = child;
  }
  return child;
}

function listed(tokens: unknown[], token: unknown): unknown[] {
  tokens.push(token);
  return tokens;
}

/** As much of a Map as it takes to look a key up by value. */
export class Lookup<Value> {
  readonly #root = new Node();

  get(key: unknown): Value | undefined {
    return spell<Node | undefined>(key, this.#root, childOf)?.value as Value | undefined;
  }

  set(key: unknown, value: Value): void {
    spell(key, this.#root, ensureChild).value = value;
  }
}

/** Gives equal keys one stand-in, which an ordinary Set or Map can hold. */
export interface KeyIds {
  /** The stand-in, which holds even if the key is changed later. */
  idOf(key: unknown): unknown;
  /** The same, but a key that it has not seen is not remembered, and matches nothing. */
  findId(key: unknown): unknown;
  /** The first key that was equal to this one. */
  firstOf(key: unknown): unknown;
}

class KeysByValue implements KeyIds {
  readonly #root = new Node();

  idOf(key: unknown): unknown {
    if (!isObject(key)) return key;
    const node = spell(key, this.#root, ensureChild);
    node.value ??= key;
    return node;
  }

  findId(key: unknown): unknown {
    if (!isObject(key)) return key;
    return spell<Node | undefined>(key, this.#root, childOf) ?? key;
  }

  firstOf(key: unknown): unknown {
    return keyFor(this.idOf(key));
  }
}

const keyFor = (id: unknown): unknown => (id instanceof Node ? id.value : id);

const AS_IN_SET: KeyIds = { idOf: identity, findId: identity, firstOf: identity };

/** For one run. Keys are compared by value if any of the key functions asks for it. */
export function keysFor(...by: unknown[]): KeyIds {
  return by.some(isByValue) ? new KeysByValue() : AS_IN_SET;
}

/** `idOf` for an operator that compares each key only with the one before, in constant memory. */
export function neighboursFor(by: unknown): (key: unknown) => unknown {
  if (!isByValue(by)) return identity;
  let prior: unknown[] = [];
  return (key) => {
    const tokens = spell(key, [], listed);
    if (tokens.length !== prior.length || !tokens.every((t, i) => sameValueZero(t, prior[i]))) {
      prior = tokens;
    }
    return prior;
  };
}

/**
 * Makes a Map take equal keys, if `by` asks for it. It stays a plain Map, which can be cloned and
 * compared as any other, and it hashes its keys only once it is asked for one.
 */
export function keyedBy<Value>(by: unknown, map: Map<unknown, Value>): Map<unknown, Value> {
  if (!isByValue(by) || Object.hasOwn(map, 'has')) return map;
  let index: KeyIds | undefined;
  const keys = (): KeyIds => {
    if (!index) {
      index = new KeysByValue();
      for (const key of map.keys()) index.idOf(key);
    }
    return index;
  };
  const method = (name: 'get' | 'has' | 'delete' | 'set'): PropertyDescriptor => {
    const plain = Map.prototype[name] as Fn;
    const value: Fn = (key, given) =>
      plain.call(map, name === 'set' ? keys().firstOf(key) : keyFor(keys().findId(key)), given);
    return { value, writable: true, configurable: true };
  };
  for (const name of ['get', 'has', 'delete', 'set'] as const)
    Object.defineProperty(map, name, method(name));
  return Object.defineProperty(map, '__v_raw', ADOPTED_BY_VUE);
}

/** Hands a call of the prototype's method on to the Map's own. */
const DELEGATING: object = Object.create(Map.prototype, {
  has: {
    value(this: Map<unknown, unknown>, key: unknown): boolean {
      return this.has(key);
    },
  },
});

/**
 * Vue's proxy of a Map asks the prototype whether it has a key. Deep equality compares prototypes,
 * so a Map gets another only when Vue looks for this property, as it does before it makes a proxy.
 */
const ADOPTED_BY_VUE: PropertyDescriptor = {
  configurable: true,
  get(this: object): undefined {
    if (Object.hasOwn(this, 'has')) Reflect.setPrototypeOf(this, DELEGATING);
  },
};
