import { optionalFunction } from '../base/arguments.js';
import { type Fn, identity, isNullish } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import { CallingLink } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { CallingStep } from '../engine/stage.js';
import { STATELESS } from '../engine/traits.js';

const KEEP = fragment<Keep, Keeping>({
  name: 'keep',
  step(code) {
    const kept = code.name('kept');
    return `const ${kept} = ${code.call('callback', code.element)};
      if (${kept} !== null && ${kept} !== undefined) {
        ${code.emit(kept)}
      }`;
  },
});

/** What a function makes of each element, unless that is null or undefined. */
export class Keep extends CallingStep {
  readonly name = 'keep';
  override readonly traits = STATELESS;
  override readonly fragment = KEEP;
  override readonly callback: Fn;

  constructor(readonly fn: unknown) {
    super();
    this.callback = optionalFunction(this.name, fn) ?? identity;
  }

  override shown(): unknown[] {
    return [this.fn];
  }

  build(next: Reducer, run: Run, callback = this.callback): Reducer {
    return new Keeping(next, run.indexed(callback));
  }
}

class Keeping extends CallingLink {
  override step(acc: unknown, value: unknown): unknown {
    const result = this.call(value);
    return isNullish(result) ? acc : this.next.step(acc, result);
  }
}
