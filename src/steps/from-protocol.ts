import { checkFunction } from '../base/arguments.js';
import { isReduced, reduced, unreduced } from '../base/reduced.js';
import type { Fn } from '../base/values.js';
import { checkTransformer, Transforming, toTransformer } from '../engine/interop.js';
import { Link, Stepping } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { Custom } from './custom.js';

/** A step of another library, in the `@@transducer` protocol. */
export class FromProtocol extends Custom {
  constructor(xf: unknown) {
    const wrap = checkFunction('fromProtocol', xf);
    super((next: Reducer) => new Translating(next, wrap), { name: 'fromProtocol' });
  }
}

/**
 * Their steps get a token for an accumulator, as Ramda fails on `undefined`. Some `cat`s swallow a
 * stop, and Ramda's completes after each inner list, so both are seen to here.
 */
class Translating extends Link {
  private readonly token = {};
  private readonly theirs: Reducer;
  private acc: unknown;

  constructor(next: Reducer, wrap: Fn) {
    super(next);
    const { token } = this;
    const forward = (_: unknown, value: unknown): unknown => {
      if (!isReduced(this.acc)) this.acc = next.step(this.acc, value);
      return isReduced(this.acc) ? reduced(token) : token;
    };
    const inner = toTransformer(new Stepping(forward), () => token);
    this.theirs = new Transforming(checkTransformer('fromProtocol', wrap(inner)));
  }

  override step(acc: unknown, value: unknown): unknown {
    this.acc = acc;
    return isReduced(this.theirs.step(this.token, value)) ? reduced(this.acc) : this.acc;
  }

  override complete(acc: unknown): unknown {
    this.acc = isReduced(this.acc) ? reduced(acc) : acc;
    this.theirs.complete(this.token);
    return super.complete(unreduced(this.acc));
  }
}
