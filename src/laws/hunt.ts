// The search for an input that breaks one law. This is the only place that runs fast-check.
import fc from 'fast-check';
import { typeError } from '../base/errors.js';
import { Unseen } from './equality.js';
import { type Law, violationOf } from './law.js';

export interface Budget {
  readonly numRuns: number;
  readonly seed: number;
}

/**
 * Global settings are made for the user's own properties. These would let a search end before it
 * has tried its inputs, give it inputs of another shape, or keep it from finding the smallest.
 */
const SETTINGS = {
  path: undefined,
  examples: [],
  skipEqualValues: false,
  ignoreEqualValues: false,
  skipAllAfterTimeLimit: undefined,
  interruptAfterTimeLimit: undefined,
  timeout: undefined,
  endOnFailure: false,
  reporter: undefined,
  asyncReporter: undefined,
  plugins: [],
  noGlobalPlugins: true,
} as object;

/** A synchronous property cannot be made while a global hook is async. */
function withoutAsyncHooks<T>(make: () => T): T {
  const global = fc.readConfigureGlobal();
  const { asyncBeforeEach, asyncAfterEach, ...rest } = global;
  if (!asyncBeforeEach && !asyncAfterEach) return make();
  fc.configureGlobal(rest);
  try {
    return make();
  } finally {
    fc.configureGlobal(global);
  }
}

export class Hunt {
  /** What the last failing input threw. Shrinking ends on that input. */
  #error: unknown;
  /** A value that cannot be judged is no counterexample, so the search for one goes on. */
  #unseen: Unseen | undefined;
  #refusal: Error | undefined;

  constructor(
    private readonly method: string,
    readonly law: Law,
    private readonly budget: Budget,
  ) {}

  run<T>(inputs: fc.Arbitrary<T>, test: (input: T) => void): void {
    const holds = (input: T): void => {
      try {
        if (!this.#refusal) test(input);
      } catch (error) {
        this.#note(error);
      }
    };
    const property = withoutAsyncHooks(() => fc.property(inputs, holds));
    this.#conclude(fc.check(property, { ...SETTINGS, ...this.budget }));
  }

  async runAsync<T>(inputs: fc.Arbitrary<T>, test: (input: T) => Promise<void>): Promise<void> {
    const property = fc.asyncProperty(inputs, async (input) => {
      if (!this.#refusal) await test(input).catch((error) => this.#note(error));
    });
    this.#conclude(await fc.check(property, { ...SETTINGS, ...this.budget }));
  }

  abandon(refusal: Error): never {
    this.#refusal = refusal;
    throw refusal;
  }

  #note(error: unknown): void {
    if (error instanceof Unseen) this.#unseen = error;
    else if (!this.#refusal) {
      if (!fc.PreconditionFailure.isFailure(error)) this.#error = error;
      throw error;
    }
  }

  #conclude<T>({ failed, counterexample }: fc.RunDetails<[T]>): void {
    if (this.#refusal) throw this.#refusal;
    if (counterexample)
      throw violationOf(this.law, this.#error, counterexample[0], this.budget.seed);
    if (this.#unseen) throw this.#unseen;
    if (failed)
      throw typeError(
        'BAD_ARGUMENT',
        this.method,
        `fc.pre skipped too many inputs to judge the law "${this.law.name}". Filter the arbitrary instead.`,
      );
  }
}
