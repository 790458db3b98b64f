// Distinct elements, in order of first appearance. The other source is read only as far as each
// element needs, so it may be endless wherever the meaning allows.

import { optionalKey } from '../base/arguments.js';
import { type KeyIds, keysFor } from '../base/by-value.js';
import { checkSurplus } from '../base/slips.js';
import { type Fn, identity, sameValueZero } from '../base/values.js';
import {
  isElement,
  type Outlet,
  PENDING,
  type Producer,
  type Reducer,
} from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { BUFFERS, EXPANDS, STOPS, when } from '../engine/traits.js';
import { Consulting, NOTHING, type Reply } from './consulting.js';

/** `lists.map(Transducer.union)` passes an index here, and lodash takes another source. */
export function setKey(name: string, by: unknown): Fn | undefined {
  checkSurplus(name, by);
  return typeof by === 'number' ? undefined : optionalKey(name, by ?? undefined);
}

abstract class Membership extends Step {
  override readonly traits: number;
  override readonly callback: Fn | undefined;

  constructor(
    readonly name: string,
    readonly wanted: boolean,
    readonly other: Producer,
    by: unknown,
  ) {
    super();
    this.callback = setKey(name, by);
    this.traits = EXPANDS | BUFFERS | when(wanted, STOPS);
  }

  build(out: Outlet, run: Run): Reducer {
    return new Matching(out, run, this);
  }
}

/** The elements that the other source has too. */
export class Intersection extends Membership {
  constructor(other: Producer, by: unknown) {
    super('intersection', true, other, by);
  }
}

/** Those that it lacks. */
export class Difference extends Membership {
  constructor(other: Producer, by: unknown) {
    super('difference', false, other, by);
  }
}

class Matching extends Consulting {
  private readonly keyOf: Fn;
  private readonly keys: KeyIds;
  private readonly wanted: boolean;
  private index = 0;
  private otherIndex = 0;
  /** For each key of either source: whether it is settled, or yet to be seen in the input. */
  private readonly settled = new Map<unknown, boolean>();
  private unsettled = 0;
  private isRead = false;
  /** The key of an element that waits for the other source. */
  private waiting: unknown = undefined;
  private isWaiting = false;

  constructor(out: Outlet, run: Run, { other, callback, wanted }: Membership) {
    super(out, run, [other]);
    this.keyOf = callback ?? identity;
    this.keys = keysFor(callback);
    this.wanted = wanted;
  }

  protected answer(value: unknown): Reply {
    const { keyOf, keys, settled, wanted } = this;
    const id = this.isWaiting ? this.waiting : keys.idOf(keyOf(value, this.index++));
    const known = settled.get(id);
    if (known) return NOTHING;
    const isMember = known === false || this.readUpTo(id);
    this.waiting = id;
    this.isWaiting = isMember === undefined;
    if (this.isWaiting) return PENDING;
    if (isMember) this.unsettled--;
    if (isMember || !wanted) settled.set(id, true);
    this.isOver = wanted && this.isRead && this.unsettled === 0;
    return isMember === wanted ? [value] : NOTHING;
  }

  /** Whether the rest of the other source has a key, or `undefined` if that has to be waited for. */
  private readUpTo(id: unknown): boolean | undefined {
    const { keyOf, keys, settled } = this;
    while (!this.isRead) {
      const member = this.read();
      if (isElement(member)) {
        const memberId = keys.idOf(keyOf(member, this.otherIndex++));
        if (settled.has(memberId)) continue;
        settled.set(memberId, false);
        this.unsettled++;
        if (sameValueZero(memberId, id)) return true;
      } else if (member === PENDING) return undefined;
      else this.isRead = true;
    }
    return false;
  }
}
