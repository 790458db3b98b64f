// One call of a check: its options, its inputs, and its way to compare.
import fc from 'fast-check';
import { checkFunction, checkNumber, checkOptions, checkSize } from '../base/arguments.js';
import { badArgument, ignore, tooOld } from '../base/errors.js';
import { hasMethod } from '../base/values.js';
import { approximately, type Equals, exactly, leniently, Unseen } from './equality.js';
import { type Budget, Hunt } from './hunt.js';
import { planFor } from './landmarks.js';
import { fail, type Law } from './law.js';
import { Lists } from './lists.js';
import { type Recipe, Recipes } from './recipe.js';
import type { Side } from './report.js';
import { Input, Supply } from './supply.js';

/** The options of every check. */
export interface LawOptions {
  /** Compares two results. By default they must be deeply equal. See `approximately`. */
  equals?(a: unknown, b: unknown): boolean;
  /** How many inputs each law is tried on. By default fast-check's global number, or 100. */
  numRuns?: number;
  /** The longest input. By default 3,100 elements, or twice the largest count in the flow. */
  maxLength?: number;
  /** Replays a failure. */
  seed?: number;
}

const A_VERDICT = 'an equals that gives true or false at once, such as approximately(1e-9)';

export class Checker {
  private readonly equals: Equals;
  private readonly budget: Budget;
  private readonly maxLength: number | undefined;
  private readonly supply = new Supply(this);
  private hunt: Hunt | undefined;

  constructor(
    private readonly method: string,
    options: unknown,
  ) {
    if (!(Number.parseInt(fc.__version, 10) >= 3)) throw tooOld(method, 'fast-check', '3');
    const global = fc.readConfigureGlobal();
    const {
      equals = exactly,
      // With no runs at all, everything would pass.
      numRuns = Math.max(1, Math.ceil(global.numRuns ?? 100)),
      seed = global.seed ?? Math.floor(Math.random() * 2 ** 31),
      maxLength,
    } = checkOptions(method, options, 'equals', 'numRuns', 'seed', 'maxLength');
    this.maxLength =
      maxLength === undefined ? maxLength : checkSize(method, maxLength, 'maxLength');
    if (equals === approximately) throw badArgument(method, A_VERDICT, equals);
    this.equals = checkFunction(method, equals) as Equals;
    this.budget = {
      numRuns: checkSize(method, numRuns, 'numRuns'),
      seed: checkNumber(method, seed, 'an integer as seed', Number.isInteger),
    };
  }

  arbitrary<T>(given: fc.Arbitrary<T>): fc.Arbitrary<T> {
    if (!hasMethod(given, 'generate'))
      throw badArgument(this.method, 'a fast-check arbitrary', given);
    return given;
  }

  /** Gives a generator of inputs for each law. They share their long lists. */
  lists<T>(
    given: fc.Arbitrary<T>,
    landmarks: readonly number[],
    maxLength = this.maxLength,
  ): () => fc.Arbitrary<Input<T>> {
    const element = this.arbitrary(given);
    const plan = planFor(landmarks, maxLength);
    const long: Recipe<T>[][] = [];
    return () => new Lists(element, plan, long).map((recipes) => new Input(recipes, this.supply));
  }

  /** Gives inputs of a few values, which are made anew for each use. */
  values<T>(given: fc.Arbitrary<T>, count: number): fc.Arbitrary<Input<T>> {
    const recipe = new Recipes(this.arbitrary(given));
    return fc
      .tuple(...Array.from({ length: count }, () => recipe))
      .map((recipes) => new Input(recipes, this.supply, true));
  }

  get isWary(): boolean {
    return this.hunt?.law.isWary ?? false;
  }

  get hasOwnEquals(): boolean {
    return leniently(this.equals) === this.equals;
  }

  /** Ends the check with an error that blames its arguments, and no law. */
  refuse(wanted: string, got: unknown): never {
    return (this.hunt as Hunt).abandon(badArgument(this.method, wanted, got));
  }

  agree(a: unknown, b: unknown): boolean {
    let verdict: unknown;
    try {
      verdict = (this.hunt?.law.ignoresOrder ? leniently(this.equals) : this.equals)(a, b);
    } catch (error) {
      if (error instanceof Unseen && error.isAlike && this.hunt?.law.repeats) return true;
      throw error;
    }
    if (hasMethod(verdict, 'then')) Promise.resolve(verdict).catch(ignore);
    else if (typeof verdict !== 'function') return Boolean(verdict);
    return this.refuse(A_VERDICT, verdict);
  }

  same(left: Side, right: Side, input?: unknown): void {
    if (!this.agree(left[1], right[1])) fail(left, right, input);
  }

  /** The search for an input that breaks a law. */
  against(law: Law): Hunt {
    this.hunt = new Hunt(this.method, law, this.budget);
    return this.hunt;
  }

  check<T>(law: Law, inputs: fc.Arbitrary<T>, test: (input: T) => void): void {
    this.against(law).run(inputs, (input) => this.supply.watch(() => test(input)));
  }
}
