// An immutable list of steps, linked from the last to the first. Adding one is one allocation, and
// a run builds its reducing functions in this order too.

import { rangeError } from '../base/errors.js';
import { INNER_TAG } from '../base/inner.js';
import { OPAQUE, type Shape, type Token } from './shape.js';

/** Each step is a frame or a few on the stack. */
const MAX_STEPS = 1000;

export type Printing = 'hidden' | 'leading' | undefined;

/** As much of a step as the list needs. */
interface Listed {
  readonly name: string;
  readonly printing?: Printing;
  readonly traits?: number;
  readonly fragment?: Token | undefined;
  absorb?(earlier: Listed): Listed | undefined;
}

export function checkLength(method: string, count: number): void {
  if (count <= MAX_STEPS) return;
  const text = `a pipeline holds at most ${MAX_STEPS} steps. Merge some, or split it with toArray().`;
  throw rangeError('TOO_MANY_STEPS', method, text);
}

/** Apart from `append`, so that V8 finds that small enough to inline. */
function checkRoom<Step extends Listed>(list: List<Step>, step: Step): void {
  checkLength(step.name, visible([...list.toArray(), step]).length);
}

export class List<Step extends Listed> {
  readonly #shape: Shape;

  /** The empty list has no `previous` and no `last`. `traits` are those of all its steps. */
  constructor(
    readonly previous: List<Step>,
    readonly last: Step,
    readonly length: number,
    readonly traits: number,
    shape: Shape,
  ) {
    this.#shape = shape;
  }

  /** Whether it is a list of this copy of the package, and no proxy of one. */
  static isBare(list: object): boolean {
    return #shape in list;
  }

  get [Symbol.toStringTag](): string {
    return INNER_TAG;
  }

  get shape(): Shape {
    return this.#shape;
  }

  append(step: Step): List<Step> {
    const { length } = this;
    if (length >= MAX_STEPS) checkRoom(this, step);
    const shape = this.#shape.after(step.fragment ?? OPAQUE);
    return new List(this, step, length + 1, this.traits | (step.traits ?? 0), shape);
  }

  /** `append`, for a step that may absorb the one before it. */
  join(step: Step): List<Step> {
    const both = this.length > 0 ? (step.absorb?.(this.last) as Step | undefined) : undefined;
    return both ? this.previous.append(both) : this.append(step);
  }

  concat(other: List<Step>): List<Step> {
    if (other.length === 0) return this;
    if (this.length === 0) return other;
    return this.concat(other.previous).join(other.last);
  }

  /** Whether any of its steps has any of these traits. */
  has(traits: number): boolean {
    return (this.traits & traits) !== 0;
  }

  some(test: (step: Step) => unknown): boolean {
    for (let list: List<Step> = this; list.length > 0; list = list.previous)
      if (test(list.last)) return true;
    return false;
  }

  toArray(): Step[] {
    const steps = new Array<Step>(this.length);
    for (let list: List<Step> = this; list.length > 0; list = list.previous)
      steps[list.length - 1] = list.last;
    return steps;
  }
}

/** The steps that a user wrote as methods. */
export function visible<S extends Listed>(steps: readonly S[]): S[] {
  return steps.filter(
    (step, i) => step.printing !== 'hidden' && steps[i - 1]?.printing !== 'leading',
  );
}
