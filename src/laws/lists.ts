// Generated inputs. Their lengths follow a plan, so that no seed can miss the long ones.
import fc from 'fast-check';
import { Recipe } from './recipe.js';

/** Up to this length a list is short: every split of it is tried, and every element shrunk. */
export const SHORT = 40;

type Values<T> = readonly Recipe<T>[];

/** How the elements of a list relate. Chance alone would seldom repeat one. */
const TEXTURES = ['fresh', 'fresh', 'runs', 'fresh', 'few'] as const;
export type Texture = (typeof TEXTURES)[number];

export interface Plan {
  readonly maxLength: number;
  /** Every third list is the next of these, for as long as they last. */
  readonly long: readonly (readonly [length: number, texture: Texture])[];
}

/** The sizes of the blocks to try: half of the list, a quarter, and so on. */
function* halves(length: number): Generator<number> {
  for (let size = length; size >= 1; size >>= 1) yield size;
}

/** The starts of the blocks of one size. A long list has too many small ones to try them all. */
function blocks(length: number, size: number): number[] {
  const count = Math.ceil(length / size);
  const all = Array.from({ length: count <= 64 ? count : 1 }, (_, i) => i * size);
  return [length - size, ...all.filter((start) => start !== length - size)];
}

export class Lists<T> extends fc.Arbitrary<Values<T>> {
  #generated = 0;

  /** `long` keeps the long lists for the next law, because they take most of the time to make. */
  constructor(
    private readonly element: fc.Arbitrary<T>,
    private readonly plan: Plan,
    private readonly long: Values<T>[] = [],
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Values<T>> {
    const turn = this.#generated++;
    const index = (turn - 1) / 3;
    const planned = this.plan.long[index];
    if (planned) {
      this.long[index] ??= this.#fill(random, undefined, ...planned);
      return listOf(this.long[index]);
    }
    const { maxLength } = this.plan;
    const most = turn % 50 === 49 ? maxLength : turn % 4 === 3 ? SHORT : 10;
    const length = random.nextInt(0, Math.min(most, maxLength));
    return listOf(this.#fill(random, bias, length, TEXTURES[turn % 5] as Texture));
  }

  canShrinkWithoutContext(_: unknown): _ is Values<T> {
    return false;
  }

  shrink(values: Values<T>): fc.Stream<fc.Value<Values<T>>> {
    return fc.stream(this.#simpler(values)).map(listOf);
  }

  #fill(random: fc.Random, bias: number | undefined, length: number, texture: Texture): Values<T> {
    const values: Recipe<T>[] = [];
    const longestRun = Math.max(3, length >> 1);
    while (values.length < length) {
      const earlier = texture === 'few' && values.length >= 3 && values[random.nextInt(0, 2)];
      const value = earlier || Recipe.of(this.element, random, bias);
      const times = texture === 'runs' ? random.nextInt(1, random.nextInt(1, longestRun)) : 1;
      for (let i = 0; i < times && values.length < length; i++) values.push(value);
    }
    return values;
  }

  *#simpler(values: Values<T>): Generator<Values<T>> {
    const { length } = values;
    for (const size of halves(length))
      for (const start of blocks(length, size)) yield values.toSpliced(start, size);

    // Equal elements shrink together, or the repeat that matters would be lost.
    const kinds = new Set(values);
    if (length > SHORT && kinds.size > 1) yield values.map(() => values[0] as Recipe<T>);
    for (const kind of kinds.size <= SHORT ? kinds : [])
      for (const simpler of kind.simpler())
        yield values.map((value) => (value === kind ? simpler : value));
    for (const [i, value] of length <= SHORT && kinds.size < length ? values.entries() : [])
      for (const simpler of value.simpler()) yield values.with(i, simpler);
  }
}

function listOf<T>(values: Values<T>): fc.Value<Values<T>> {
  return new fc.Value(values, undefined);
}
