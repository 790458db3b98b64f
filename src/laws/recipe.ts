// A generated element that can be made again, whatever its class.
import fc from 'fast-check';
import { isObject } from '../base/values.js';
import { type Imprint, imprintsOf } from './imprint.js';

export class Recipe<T> {
  readonly value: T;
  #imprints: Imprint[] | undefined;

  constructor(
    private readonly arbitrary: fc.Arbitrary<T>,
    private readonly made: fc.Value<T>,
    private readonly remake: () => fc.Value<T>,
  ) {
    this.value = made.value;
  }

  static of<T>(arbitrary: fc.Arbitrary<T>, random: fc.Random, bias: number | undefined): Recipe<T> {
    const start = random.clone();
    return new Recipe(arbitrary, arbitrary.generate(random, bias), () =>
      arbitrary.generate(start.clone(), bias),
    );
  }

  /** They are taken before the value is first used. */
  get imprints(): Imprint[] {
    this.#imprints ??= imprintsOf(this.value);
    return this.#imprints;
  }

  again(): T {
    return this.remake().value;
  }

  *simpler(): Generator<Recipe<T>> {
    const shrinks = ({ value_, context }: fc.Value<T>) => this.arbitrary.shrink(value_, context);
    let count = 0;
    // A run may have changed the object, and with it what the arbitrary made it from.
    for (const made of shrinks(isObject(this.value) ? this.remake() : this.made)) {
      const index = count++;
      yield new Recipe(
        this.arbitrary,
        made,
        () => shrinks(this.remake()).drop(index).next().value ?? made,
      );
    }
  }
}

export class Recipes<T> extends fc.Arbitrary<Recipe<T>> {
  constructor(private readonly element: fc.Arbitrary<T>) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Recipe<T>> {
    return new fc.Value(Recipe.of(this.element, random, bias), undefined);
  }

  canShrinkWithoutContext(_: unknown): _ is Recipe<T> {
    return false;
  }

  shrink(recipe: Recipe<T>): fc.Stream<fc.Value<Recipe<T>>> {
    return fc.stream(recipe.simpler()).map((simpler) => new fc.Value(simpler, undefined));
  }
}
