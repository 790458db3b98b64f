// What an object held when it was generated: enough to see a change, to undo it, and to make a copy.

import { isObject } from '../base/values.js';
import { gettersOf, hasInnerState, viewsOf } from './hidden.js';
import { snapshot } from './report.js';

/** An element may lead to a large graph. Only this many objects of it are watched, the nearest first. */
const MAX_PARTS = 1000;

const NONE: readonly unknown[] = [];

function contentsOf(object: object): readonly unknown[] {
  if (object instanceof Map) return [...object].flat();
  if (object instanceof Set) return [...object];
  return object instanceof Date ? [object.getTime()] : NONE;
}

/** What the getters and conversions of an object say of its inner state. */
function looksOf(object: object, accessors: PropertyKey[]): string {
  try {
    const shown = [...accessors, ...gettersOf(object)].map((key) => Reflect.get(object, key));
    const bytes = object instanceof ArrayBuffer ? new Uint8Array(object) : undefined;
    return snapshot([shown, viewsOf(object), bytes]);
  } catch {
    return '';
  }
}

export class Imprint {
  /** A method that is stored in a field may be bound to this very object. */
  readonly isCopyable: boolean;
  readonly #keys: PropertyKey[];
  readonly #fields: PropertyDescriptor[];
  readonly #contents: readonly unknown[];
  /** Its own accessors, if it has state that they and the getters of its class alone can show. */
  readonly #accessors: PropertyKey[] | undefined;
  #looks = '';

  constructor(readonly object: object) {
    this.#keys = typeof object === 'function' ? [] : Reflect.ownKeys(object);
    this.#fields = this.#keys.map((key) => Reflect.getOwnPropertyDescriptor(object, key) ?? {});
    this.#contents = contentsOf(object);
    const accessors = this.#keys.filter(
      (_, i) => this.#fields[i]?.get && this.#fields[i].enumerable,
    );
    if (accessors.length > 0 || (isObject(object) && hasInnerState(object)))
      this.#accessors = accessors;
    if (this.#accessors) this.#looks = looksOf(object, accessors);
    this.isCopyable =
      !this.#accessors && !this.#fields.some(({ value }) => typeof value === 'function');
  }

  get values(): unknown[] {
    return [...this.#fields.map(({ value }) => value), ...this.#contents];
  }

  get looksTheSame(): boolean {
    return !this.#accessors || looksOf(this.object, this.#accessors) === this.#looks;
  }

  get isIntact(): boolean {
    const { object } = this;
    if (typeof object === 'function') return true;
    const [keys, contents] = [Reflect.ownKeys(object), contentsOf(object)];
    const isKept = (field: PropertyDescriptor, i: number): boolean =>
      keys[i] === this.#keys[i] &&
      (!('value' in field) || Object.is(Reflect.get(object, keys[i] as string), field.value));
    return (
      keys.length === this.#keys.length &&
      this.#fields.every(isKept) &&
      contents.length === this.#contents.length &&
      contents.every((value, i) => Object.is(value, this.#contents[i])) &&
      this.looksTheSame
    );
  }

  /** Undoes what can be undone. */
  restore(): void {
    this.fill(this.object, (value) => value);
    if (this.#accessors) this.#looks = looksOf(this.object, this.#accessors);
  }

  /** An empty object to fill. It gets its class last, whose own `add` or `set` may do more. */
  blank(): object {
    const { object } = this;
    const Kind = [Array, Map, Set, Date].find((Kind) => object instanceof Kind) ?? Object;
    return Reflect.construct(Kind, []);
  }

  fill(target: object, own: (value: unknown) => unknown): void {
    if (target instanceof Date) target.setTime(this.#contents[0] as number);
    if (target instanceof Map || target instanceof Set) target.clear();
    const contents = this.#contents.map(own);
    for (const [i, value] of contents.entries())
      if (target instanceof Set) target.add(value);
      else if (target instanceof Map && i % 2) target.set(contents[i - 1], value);
    for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key);
    for (const [i, field] of this.#fields.entries())
      Reflect.defineProperty(
        target,
        this.#keys[i] as string,
        'value' in field ? { ...field, value: own(field.value) } : field,
      );
    Reflect.setPrototypeOf(target, Object.getPrototypeOf(this.object));
  }
}

const isPart = (value: unknown): value is object => isObject(value) || typeof value === 'function';

/** The imprints of a value, and of the objects that it leads to. */
export function imprintsOf(value: unknown): Imprint[] {
  if (!isPart(value)) return [];
  const imprints: Imprint[] = [];
  const parts = new Set([value]);
  for (const part of parts) {
    const imprint = new Imprint(part);
    imprints.push(imprint);
    for (const next of imprint.values) if (isPart(next) && parts.size < MAX_PARTS) parts.add(next);
  }
  return imprints;
}
