import { type Endless, mostEndless } from '../engine/endless.js';
import {
  DONE,
  isElement,
  type Outlet,
  PENDING,
  type Producer,
  type Reducer,
} from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { EXPANDS } from '../engine/traits.js';
import { Consulting, type Reply } from './consulting.js';

/** Tuples of one element from each source, until all have ended. */
export class ZipLongest extends Step {
  readonly name = 'zipLongest';
  override readonly traits = EXPANDS;
  private readonly endless: Endless;

  constructor(readonly sources: readonly Producer[]) {
    super();
    this.endless = mostEndless(sources);
  }

  override isEndless(input: Endless): Endless {
    return Math.max(input, this.endless);
  }

  build(out: Outlet, run: Run): Reducer {
    return new ZippingToEnd(out, run, this.sources);
  }
}

export class ZippingToEnd extends Consulting {
  /** How many tuples it has made. */
  protected length = 0;
  private round: unknown[] | undefined = undefined;

  protected answer(value: unknown): Reply {
    const tuple = this.tupleAfter(value);
    return tuple === PENDING ? PENDING : [tuple];
  }

  protected override rest(): unknown {
    return this.tupleAfter(DONE);
  }

  /** The tuple for a round in which `DONE` stands for each source that has ended. */
  protected uneven(round: unknown[]): unknown[] {
    return round.map((value) => (isElement(value) ? value : undefined));
  }

  private tupleAfter(first: unknown): unknown {
    const round = this.round ?? [first];
    this.round = round;
    while (round.length <= this.sources.length) {
      const other = this.read(round.length - 1);
      if (other === PENDING) return PENDING;
      round.push(other);
    }
    this.round = undefined;
    if (!round.some(isElement)) return DONE;
    const tuple = round.every(isElement) ? round : this.uneven(round);
    this.length++;
    return tuple;
  }
}
