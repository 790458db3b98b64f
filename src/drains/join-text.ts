import { badArgument } from '../base/errors.js';
import { BUFFERS } from '../engine/traits.js';
import { SimpleDrain, stepCode } from './simple.js';

/** It is `undefined` until there is an element. */
type Joined = string | undefined;

const JOIN_TEXT = stepCode('join');

/** `join`. As in `Array.prototype.join`, `null` and `undefined` are empty. */
export class JoinText extends SimpleDrain<Joined> {
  readonly name = 'join';
  override readonly traits = BUFFERS;
  override readonly fragment = JOIN_TEXT;

  constructor(readonly separator = ',') {
    super();
    if (typeof separator !== 'string') throw badArgument(this.name, 'a string', separator);
  }

  override shown(): unknown[] {
    return [this.separator];
  }

  init(): undefined {}

  step(text: Joined, value: unknown): Joined {
    return this.combine(text, `${value ?? ''}`);
  }

  override combine(left: Joined, right: Joined): Joined {
    return left === undefined || right === undefined
      ? (left ?? right)
      : left + this.separator + right;
  }

  override finish(text: Joined): string {
    return text ?? '';
  }
}
