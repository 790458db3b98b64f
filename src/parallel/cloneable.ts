// What structured cloning would do to a value. It silently drops a class, which is refused. It drops
// other things too: marks carry some of them, and the rest keep the value on its own thread.
import { isDeepStrictEqual, types } from 'node:util';
import { byValue, keyedBy } from '../base/by-value.js';
import { describe } from '../base/describe.js';
import { typeError } from '../base/errors.js';
import { lockOf, type Marks } from './marks.js';

const KEPT =
  /^(Object|Array|Map|Set|Date|RegExp|Number|String|Boolean|BigInt|DataView|(Shared)?ArrayBuffer|\w+\d+(Clamped)?Array|\w*Error)$/;
const KEPT_ERRORS = /^(Eval|Range|Reference|Syntax|Type|URI)?Error$/;
/** Cloning recurses, and a message that overflows the stack of its reader is dropped unanswered. */
const MAX_DEPTH = 1000;
/** Listing the keys of a longer array would cost ten times as much as cloning it. */
const MAX_LISTED = 256;
/** What `keyedBy` gives a Map. */
const KEYED = Object.getOwnPropertyNames(keyedBy(byValue(), new Map()));

type Prototype = { constructor?: { name?: string } } | null;

/** By name, because test runners and `vm` have other copies of the built-in classes. */
function builtInName(prototype: Prototype): string | undefined {
  const type = prototype?.constructor;
  if (typeof type !== 'function') return prototype === null ? 'Object' : undefined;
  const isKept =
    type.prototype === prototype && KEPT.test(type.name) && String(type).includes('[native code]');
  return isKept ? type.name : undefined;
}

function hasOwnFields(view: ArrayBufferView & { length?: number }): boolean {
  const { length = 0 } = view;
  if (length <= 16) return Reflect.ownKeys(view).length > length;
  // This compares the other keys without listing the indices.
  const View = Object.getPrototypeOf(view).constructor;
  return !isDeepStrictEqual(view, new View(view.buffer, view.byteOffset, length));
}

function isDetached(object: object): boolean {
  const buffer = ArrayBuffer.isView(object) ? object.buffer : object;
  if (!types.isArrayBuffer(buffer) || buffer.byteLength > 0) return false;
  try {
    new Uint8Array(buffer);
    return false;
  } catch {
    return true;
  }
}

export interface Findings {
  readonly marks: Marks;
  /** The first thing found that no mark can carry. */
  readonly loss?: string;
}

/** Visits in the order of cloning, on which the depth of a graph depends. */
class Survey implements Findings {
  readonly marks: Marks = { bare: [], fields: [], keyed: [], locks: [] };
  loss: string | undefined;
  /** The first function, symbol or instance among the data proper. */
  foreign: string | undefined;
  isTooDeep = false;
  readonly #seen = new Set<object>();
  readonly #names = new Map<Prototype, string | undefined>();
  /** The errors whose cause is being visited. */
  readonly #effects = new Set<object>();

  /** A state is changed after it has crossed, so the value of a getter cannot stand for the getter. */
  constructor(
    root: unknown,
    private readonly isState: boolean,
  ) {
    this.#visit(root, 0, false);
    for (const [, fields] of this.marks.fields)
      for (const [, value] of fields) this.#visit(value, 0, true);
  }

  /** An aside, such as a cause, is often never read, so nothing in it is worth a refusal. */
  #meetForeign(thing: string, isAside: boolean): void {
    if (isAside) this.loss ??= thing;
    else this.foreign ??= thing;
  }

  #visit(value: unknown, depth: number, isAside: boolean): void {
    if (typeof value === 'function' || typeof value === 'symbol')
      this.#meetForeign(`a ${typeof value}`, isAside);
    if (typeof value !== 'object' || value === null) return;
    if (this.#seen.size === this.#seen.add(value).size) {
      if (this.#effects.has(value)) this.loss ??= 'an error that its own cause refers to';
    } else if (depth > MAX_DEPTH) {
      this.isTooDeep = true;
      this.loss ??= `nesting more than ${MAX_DEPTH} deep`;
    } else this.#enter(value, depth + 1, isAside);
  }

  #enter(object: object, depth: number, isAside: boolean): void {
    // A worker thread that cannot send its answer dies, and its error says nothing.
    if (this.isState && types.isProxy(object)) this.#meetForeign('a Proxy', isAside);
    if (this.isState && isDetached(object)) this.#meetForeign('a detached buffer', isAside);
    const prototype: Prototype = Object.getPrototypeOf(object);
    if (!this.#names.has(prototype)) this.#names.set(prototype, builtInName(prototype));
    const name = this.#names.get(prototype);
    if (!name) {
      const thing = `an instance of ${prototype?.constructor?.name ?? describe(object)}`;
      this.#meetForeign(thing, isAside);
      // A thrown value is cloned whatever its class, so its depth still matters.
      for (const value of ArrayBuffer.isView(object) ? [] : Object.values(object))
        this.#visit(value, depth, true);
      return;
    }
    if (ArrayBuffer.isView(object)) {
      if (!prototype || hasOwnFields(object)) this.loss ??= 'a typed array with a property';
      return;
    }
    if (!prototype) this.marks.bare.push(object);
    if (this.isState && !Object.isExtensible(object))
      this.marks.locks.push([object, lockOf(object)]);
    if (Object.getOwnPropertySymbols(object).length > 0) this.loss ??= 'a symbol as a key';

    if (Array.isArray(object)) {
      const values = Object.values(object);
      if (this.isState && values.length <= MAX_LISTED) this.#checkKeys(object, ['length']);
      for (let i = 0; i < values.length; i++)
        this.#visit(values[i], depth, isAside || i >= object.length);
    } else if (name === 'Object') {
      const values = Object.values(object);
      if (this.isState || Object.getOwnPropertyNames(object).length > values.length)
        this.#checkKeys(object, []);
      for (const value of values) this.#visit(value, depth, isAside);
    } else if (types.isMap(object) || types.isSet(object)) {
      const isKeyed = types.isMap(object) && KEYED.every((key) => Object.hasOwn(object, key));
      if (isKeyed) this.marks.keyed.push(object);
      this.#markFields(object, isKeyed ? KEYED : []);
      for (const [key, value] of object.entries()) {
        this.#visit(key, depth, isAside);
        if (value !== key) this.#visit(value, depth, isAside);
      }
    } else if (types.isNativeError(object)) this.#enterError(object, name, depth);
    else if (types.isRegExp(object)) {
      this.#markFields(object, ['lastIndex']);
      if (object.lastIndex !== 0) this.loss ??= 'a RegExp in the middle of a search';
    } else if (types.isStringObject(object)) this.#markFields(object, ['length'], object.length);
    else if (
      types.isDate(object) ||
      types.isBoxedPrimitive(object) ||
      types.isAnyArrayBuffer(object)
    )
      this.#markFields(object, []);
    else this.loss ??= `an object that only inherits from ${name}`;
  }

  #enterError(error: Error, className: string, depth: number): void {
    // The class of the clone is chosen by the name.
    const cloneName = KEPT_ERRORS.test(error.name) ? error.name : 'Error';
    if (cloneName !== className || typeof error.message !== 'string')
      this.loss ??= `an unusual ${className}`;
    this.#markFields(error, ['stack', 'message', 'cause']);
    this.#effects.add(error);
    this.#visit(error.cause, depth, true);
    this.#effects.delete(error);
  }

  /** Only a record or an array is cloned with its properties. The first `indices` are built in. */
  #markFields(object: object, builtIn: string[], indices = 0): void {
    this.#checkKeys(object, builtIn);
    const fields = Object.entries(object).slice(indices);
    if (fields.length > 0) this.marks.fields.push([object, fields]);
  }

  #checkKeys(object: object, builtIn: string[]): void {
    for (const key of Object.getOwnPropertyNames(object)) {
      if (builtIn.includes(key)) continue;
      const property = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
      if (!property.enumerable) this.loss ??= `the non-enumerable property "${key}"`;
      else if (this.isState && 'get' in property) this.loss ??= `the accessor "${key}"`;
    }
  }
}

const CURES = {
  'an element': 'Map the elements to plain data first.',
  'a parameter': 'Pass plain data.',
  'a partial state': 'Give Reduction.create a serialize and a deserialize.',
};

/** Throws if `root` would lose a class or a function. Otherwise it says what else would be lost. */
export function checkCloneable(method: string, root: unknown, what: keyof typeof CURES): Findings {
  const { foreign, loss, marks } = new Survey(root, what === 'a partial state');
  const explain = (thing: string): string =>
    `${what} holds ${thing}, which cannot cross to another thread intact. ${CURES[what]}`;
  if (foreign) throw typeError('NOT_CLONEABLE', method, explain(foreign));
  return { marks, loss: loss && explain(loss) };
}

export function isTooDeep(value: unknown): boolean {
  return new Survey(value, false).isTooDeep;
}

/** For what the platform refuses though it looked like plain data, such as a Proxy. */
export function unsendable(method: string, what: string, cause: unknown): Error {
  const text = `${what} cannot be serialized: ${(cause as Error | undefined)?.message}`;
  return typeError('NOT_CLONEABLE', method, text, { cause });
}
