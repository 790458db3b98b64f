import { checkFunction } from '../base/arguments.js';
import { type Fn, holds } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { type Stage, Step } from '../engine/stage.js';
import { testCode } from './filter.js';

const DROP_WHILE = fragment<Stage, DroppingWhile>({
  name: 'dropWhile',
  step(code) {
    const isOpen = code.state('isOpen', 'false');
    return `if (!${isOpen}) {
        ${testCode(code)}
        ${isOpen} = !passes;
      }
      if (${isOpen}) {
        ${code.emit(code.element)}
      }`;
  },
});

/** The elements from the first that fails a test. */
export class DropWhile extends Step {
  readonly name = 'dropWhile';
  override readonly fragment = DROP_WHILE;
  override readonly callback: Fn;

  constructor(predicate: unknown) {
    super();
    this.callback = checkFunction(this.name, predicate);
  }

  build(next: Reducer): Reducer {
    return new DroppingWhile(next, this.callback);
  }
}

class DroppingWhile extends CallingLink {
  isOpen = false;

  override step(acc: unknown, value: unknown): unknown {
    this.isOpen ||= !holds('dropWhile', this.call(value));
    return this.isOpen ? this.next.step(acc, value) : acc;
  }
}
