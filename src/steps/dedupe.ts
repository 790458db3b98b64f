import { optionalKey } from '../base/arguments.js';
import { isByValue, neighboursFor } from '../base/by-value.js';
import { type Fn, identity, sameValueZero } from '../base/values.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';

const [BY_KEY, BY_ELEMENT] = [true, false].map((hasKey) =>
  fragment<Step, Deduping>({
    name: 'dedupe',
    step(code) {
      const [isFirst, prior] = [code.state('isFirst', 'true'), code.state('prior', '0')];
      return `const key = ${hasKey ? code.call('callback', code.element) : code.element};
        if (${isFirst} || (key !== ${prior} && (key === key || ${prior} === ${prior}))) {
          ${isFirst} = false;
          ${prior} = key;
          ${code.emit(code.element)}
        }`;
    },
  }),
);

/** The elements less those that repeat the one before. */
export class Dedupe extends Step {
  readonly name = 'dedupe';
  override readonly callback: Fn | undefined;
  override readonly fragment: Fragment | undefined;

  constructor(by: unknown) {
    super();
    this.callback = optionalKey(this.name, by);
    this.fragment = isByValue(by) ? undefined : by ? BY_KEY : BY_ELEMENT;
  }

  build(next: Reducer): Reducer {
    return new Deduping(next, this.callback ?? identity);
  }
}

class Deduping extends CallingLink {
  isFirst = true;
  prior: unknown = undefined;
  private readonly idOf = neighboursFor(this.callback);

  override step(acc: unknown, value: unknown): unknown {
    const key = this.idOf(this.call(value));
    if (!this.isFirst && sameValueZero(key, this.prior)) return acc;
    this.isFirst = false;
    this.prior = key;
    return this.next.step(acc, value);
  }
}
