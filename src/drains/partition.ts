import { checkFunction } from '../base/arguments.js';
import { type Fn, holds } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Stage } from '../engine/stage.js';
import { BUFFERS } from '../engine/traits.js';
import { testCode } from '../steps/filter.js';
import { append, IndexedDrain } from './simple.js';

type Sides = [unknown[], unknown[]];

const PARTITION = fragment<Stage>({
  name: 'partition',
  step: (code) => `${testCode(code)}
    ${code.acc}[passes ? 0 : 1].push(${code.element});`,
});

/** The elements that pass a test, and those that fail it. */
export class Partition extends IndexedDrain<Sides> {
  readonly name = 'partition';
  override readonly traits = BUFFERS;
  override readonly fragment = PARTITION;
  override readonly callback: Fn;

  constructor(predicate: unknown) {
    super();
    this.callback = checkFunction(this.name, predicate);
  }

  init(): Sides {
    return [[], []];
  }

  step(sides: Sides, value: unknown, index: unknown): Sides {
    const { callback } = this;
    sides[holds(this.name, callback(value, index)) ? 0 : 1].push(value);
    return sides;
  }

  override combine(left: Sides, right: Sides): Sides {
    return [append(left[0], right[0]), append(left[1], right[1])];
  }
}
