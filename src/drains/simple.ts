// The bases of most drains.

import { type Fragment, fragment } from '../engine/fragment.js';
import type { Reducer } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Drain, ledBy, Sink, type Stage } from '../engine/stage.js';
import { MapStep } from '../steps/map.js';

/** Calls the drain's own `step`. A drain with a fragment of its own gets loops of its own. */
export function stepCode(name: string, stops = false): Fragment {
  return fragment<Stage>({
    name,
    step: (code) => `${code.acc} = ${code.stage}.step(${code.acc}, ${code.element});
      ${stops ? code.stopIfReduced() : ''}`,
  });
}

/** It keeps nothing but its state, so it is its own reducer. */
export abstract class SimpleDrain<State> extends Drain<State> implements Reducer {
  abstract step(state: State, value: unknown): unknown;

  open(): Reducer {
    return this;
  }

  complete(state: unknown): unknown {
    return state;
  }
}

/** It also needs the index of each element, for a callback. */
export abstract class IndexedDrain<State> extends Drain<State> {
  abstract step(state: State, value: unknown, index: unknown): unknown;

  open(run: Run): Reducer {
    return new Numbering(this, run);
  }
}

class Numbering implements Reducer {
  index = 0;

  constructor(
    private readonly drain: IndexedDrain<unknown>,
    private readonly run: Run,
  ) {}

  step(state: unknown, value: unknown): unknown {
    return this.drain.step(state, value, this.run.indexAt(this.index++));
  }

  complete(state: unknown): unknown {
    return state;
  }
}

/** A drain that takes what `by` makes of each element, if there is a `by`. */
export function sinkBy(by: unknown, drain: Drain): Sink {
  return by === undefined ? new Sink(drain) : ledBy(new MapStep(by, drain.name, 'leading'), drain);
}

export function append<T>(left: T[], right: Iterable<T>): T[] {
  for (const item of right) left.push(item);
  return left;
}
