// What the drains of numbers share. Missing values are skipped, and other non-numbers refused.

import { isNumber } from '../base/values.js';
import { type Code, fragment } from '../engine/fragment.js';
import type { Stage } from '../engine/stage.js';
import { SimpleDrain } from './simple.js';

/** An accumulator that is known to be a number stays out of the heap. */
export function unbox({ acc }: Code<unknown>): string {
  return `${acc} = +${acc};`;
}

export function ifNumber({ element, use, value }: Code<Stage>): string {
  return `if (typeof ${element} === 'number' || ${use('isNumber', isNumber)}(${value('name')}, ${element}))`;
}

const NUMERIC = fragment<Stage>({
  name: 'numeric',
  step: (code) => `${ifNumber(code)} ${code.stage}.add(${code.acc}, ${code.element});`,
});

/** A drain that adds each number to its state. */
export abstract class NumericDrain<State> extends SimpleDrain<State> {
  override readonly fragment = NUMERIC;

  constructor(readonly name: string) {
    super();
  }

  abstract add(state: State, x: number): void;

  step(state: State, x: unknown): State {
    if (isNumber(this.name, x)) this.add(state, x);
    return state;
  }
}
