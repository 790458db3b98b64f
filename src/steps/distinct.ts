import { optionalKey } from '../base/arguments.js';
import { isByValue, keysFor } from '../base/by-value.js';
import { type Fn, identity } from '../base/values.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { BUFFERS } from '../engine/traits.js';

const [BY_KEY, BY_ELEMENT] = [true, false].map((hasKey) =>
  fragment<Step, Distinguishing>({
    name: 'distinct',
    step(code) {
      const seen = code.state('seen', 'new Set()');
      return `const key = ${hasKey ? code.call('callback', code.element) : code.element};
        if (!${seen}.has(key)) {
          ${seen}.add(key);
          ${code.emit(code.element)}
        }`;
    },
  }),
);

/** The elements less those that repeat any earlier one. */
export class Distinct extends Step {
  override readonly traits = BUFFERS;
  override readonly callback: Fn | undefined;
  override readonly fragment: Fragment | undefined;

  constructor(
    by: unknown,
    readonly name = 'distinct',
  ) {
    super();
    this.callback = optionalKey(name, by);
    this.fragment = isByValue(by) ? undefined : by ? BY_KEY : BY_ELEMENT;
  }

  build(next: Reducer): Reducer {
    return new Distinguishing(next, this.callback ?? identity);
  }
}

class Distinguishing extends CallingLink {
  readonly seen = new Set<unknown>();
  private readonly keys = keysFor(this.callback);

  override step(acc: unknown, value: unknown): unknown {
    const key = this.keys.idOf(this.call(value));
    if (this.seen.has(key)) return acc;
    this.seen.add(key);
    return this.next.step(acc, value);
  }
}
