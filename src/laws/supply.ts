// Each run of a subject gets elements of its own. Most subjects change none, and copies would cost
// time and lose their identity. So runs share an element until one is seen to change it. The change
// is then undone, and the test is made again, with a copy of that element for each run.

import { origins } from './equality.js';
import { mayChangeUnseen } from './hidden.js';
import { type Imprint, imprintsOf } from './imprint.js';
import { Recipe } from './recipe.js';

/** Between two runs, only so many elements are looked at. All are when the test has ended. */
const GLANCE = 64;

interface Client {
  readonly isWary: boolean;
  refuse(wanted: string, got: unknown): never;
}

export class Supply {
  readonly #changed = new WeakSet<object>();
  readonly #used = new Set<readonly Imprint[]>();
  #changes = 0;

  constructor(private readonly client: Client) {}

  /** How many objects are known to get changed. */
  get changes(): number {
    return this.#changes;
  }

  /** Makes a test, and makes it again for as long as it changes elements that its runs share. */
  watch(test: () => void): void {
    for (let known = -1; known < this.#changes; ) {
      known = this.#changes;
      this.#used.clear();
      let thrown: [unknown] | undefined;
      try {
        test();
      } catch (error) {
        thrown = [error];
      }
      this.#inspect(Infinity);
      if (thrown && known === this.#changes) throw thrown[0];
    }
  }

  /** A run is about to get these objects. */
  lend(imprints: readonly Imprint[]): void {
    this.#inspect(GLANCE);
    if (imprints.length > 0) this.#used.add(imprints);
  }

  /** The element itself while no run changes it, and otherwise one like it. */
  own<T>(recipe: Recipe<T>, isAlwaysNew: boolean): T {
    const { imprints, value } = recipe;
    const changed = this.#leadingToChange(imprints);
    const isSuspect = isAlwaysNew || imprints.some(({ object }) => mayChangeUnseen(object));
    if (!isSuspect && changed.every(({ isCopyable }) => isCopyable)) return copy(value, changed);

    const twin = recipe.again();
    const parts = imprintsOf(twin);
    for (const [i, { object }] of this.client.isWary ? [] : parts.entries())
      origins.set(object, imprints[i]?.object ?? object);
    // An arbitrary may give the same object again, as `fc.constant` does.
    const constants = this.#leadingToChange(parts);
    if (constants.every(({ isCopyable }) => isCopyable)) return copy(twin, constants);
    return this.client.refuse(
      'an arbitrary that makes each element anew, since the subject changes them',
      twin,
    );
  }

  #inspect(most: number): void {
    for (const imprints of this.#used)
      for (const imprint of imprints.length > most ? imprints.slice(0, most) : imprints) {
        if (imprint.isIntact) continue;
        imprint.restore();
        if (!this.#changed.has(imprint.object)) this.#changes++;
        this.#changed.add(imprint.object);
      }
  }

  #leadingToChange(imprints: readonly Imprint[]): Imprint[] {
    const found = imprints.filter(({ object }) => this.#changed.has(object));
    for (const { object } of found)
      found.push(...imprints.filter((one) => !found.includes(one) && one.values.includes(object)));
    return found;
  }
}

/** A value with copies in the place of some of its objects. */
function copy<T>(value: T, imprints: readonly Imprint[]): T {
  if (imprints.length === 0) return value;
  const copies = new Map<unknown, object>(imprints.map((one) => [one.object, one.blank()]));
  const own = (part: unknown): unknown => copies.get(part) ?? part;
  for (const one of imprints) one.fill(own(one.object) as object, own);
  return own(value) as T;
}

/** A generated list. */
export class Input<T = unknown> {
  #imprints: Imprint[] | undefined;
  /** The elements themselves, and how many changes were known when all could still be shared. */
  #shared: readonly [values: T[], changes: number] | undefined;

  constructor(
    private readonly recipes: readonly Recipe<T>[],
    private readonly supply: Supply,
    private readonly isAlwaysNew = false,
  ) {}

  get length(): number {
    return this.recipes.length;
  }

  /** The elements for one run. It is the same array each time, for as long as that is safe. */
  own(): T[] {
    const { recipes, supply } = this;
    this.#imprints ??= [...new Set(recipes)].flatMap(({ imprints }) => imprints);
    supply.lend(this.#imprints);
    if (this.#shared?.[1] === supply.changes) return this.#shared[0];
    const isPlain = this.#imprints.length === 0;
    const values = recipes.map((one) => (isPlain ? one.value : supply.own(one, this.isAlwaysNew)));
    if (recipes.every(({ value }, i) => Object.is(value, values[i])))
      this.#shared = [values, supply.changes];
    return values;
  }
}

/** A counterexample, with the elements as the arbitrary gave them. */
export function asGenerated(input: unknown): unknown {
  if (input instanceof Input) return input.own();
  if (input instanceof Recipe) return input.again();
  if (Array.isArray(input) && input[0] instanceof Input) return input.map(asGenerated);
  const { elements } = (input ?? {}) as { elements?: unknown };
  return elements instanceof Input ? { ...(input as object), elements: elements.own() } : input;
}
