import { badArgument } from '../base/errors.js';
import { reduced } from '../base/reduced.js';
import { define, isObject } from '../base/values.js';
import { canStandInside } from '../compiler/places.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import {
  deserialize,
  emptyPartial,
  merge,
  objectKeysIn,
  type PartialState,
  serialize,
} from '../engine/partial.js';
import type { Reducer } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import type { Run } from '../engine/run.js';
import { Drain, type Sink, type Stage } from '../engine/stage.js';
import { BUFFERS, has, STARTS, when } from '../engine/traits.js';
import { sinkIn, stepsIn } from '../engine/versions.js';

const FUSE = fragment<Stage>({
  name: 'fuse',
  step({ acc, partCount, part, stop }) {
    const parts = Array.from({ length: partCount }, (_, i) => part(i, `${acc}[${i}]`, 'one'));
    const stops = parts.map(({ stopped }) => stopped);
    return `${parts.map(({ step }) => step).join('\n')}
      ${stops.every(Boolean) ? `if (${stops.join(' && ')}) {\n${stop()}\n}` : ''}`;
  },
});

/** Several reductions in one pass, which stops when all of them have. */
export class Fuse extends Drain<PartialState[]> {
  readonly name = 'fuse';
  override readonly traits: number;
  override readonly fragment: Fragment | undefined;
  override readonly isShared: boolean;
  override readonly parts: readonly Sink[];
  /** The names of the results, or nothing for a tuple. */
  readonly keys: readonly string[] | undefined;

  constructor(reductions: unknown, partOf: (reduction: unknown) => Sink) {
    super();
    const isTuple = Array.isArray(reductions);
    const isFlow = sinkIn(reductions) || stepsIn(reductions);
    if (!isObject(reductions) || isFlow || (!isTuple && Symbol.iterator in reductions)) {
      throw badArgument('fuse', 'a record or an array of Reductions', reductions);
    }
    const keys = Object.keys(reductions);
    const parts = keys.map((key) => partOf(reductions[key]));
    const starts = parts.length === 0 || parts.some((part) => part.startsEarly);
    const buffers = parts.some(({ steps, drain }) => steps.has(BUFFERS) || has(drain, BUFFERS));
    this.traits = when(buffers, BUFFERS) | when(starts, STARTS);
    this.fragment = !starts && parts.every(canStandInside) ? FUSE : undefined;
    this.isShared = parts.some((part) => part.drain.isShared);
    this.parts = parts;
    this.keys = isTuple ? undefined : keys;
  }

  override shown(): readonly unknown[] {
    return this.keys ?? [this.parts];
  }

  init(): PartialState[] {
    return this.parts.map(emptyPartial);
  }

  open(run: Run): Reducer {
    return new Fusing(this.parts, run);
  }

  override combine(left: PartialState[], right: PartialState[], isFront: boolean): unknown {
    const merged = this.each(left, (part, partial, i) =>
      merge(part, partial, right[i] as PartialState, isFront),
    );
    return stopIfAll(merged, merged);
  }

  override finish(states: PartialState[], run: Run): unknown {
    const { keys, parts } = this;
    if (!keys) return this.each(states, (part, { state }) => run.finish(part, state));
    const record = {};
    for (let i = 0; i < keys.length; i++)
      define(
        record,
        keys[i] as string,
        run.finish(parts[i] as Sink, (states[i] as PartialState).state),
      );
    return record;
  }

  override objectKeys(states: PartialState[]): unknown[][] {
    return this.each(states, objectKeysIn).flatMap((paths) => [...paths]);
  }

  override serialize(states: PartialState[]): PartialState[] {
    return this.each(states, serialize);
  }

  override deserialize(states: PartialState[]): PartialState[] {
    return this.each(states, deserialize);
  }

  private each<T>(
    states: PartialState[],
    fn: (part: Sink, partial: PartialState, i: number) => T,
  ): T[] {
    return this.parts.map((part, i) => fn(part, states[i] as PartialState, i));
  }

  override get needsEnd(): boolean {
    return this.parts.some((part) => part.needsEnd);
  }
}

function stopIfAll(partials: readonly PartialState[], acc: unknown): unknown {
  return partials.every((partial) => partial.stopped) ? reduced(acc) : acc;
}

class Fusing implements Reducer {
  private chains: Chain[] = [];

  constructor(
    private readonly parts: readonly Sink[],
    private readonly run: Run,
  ) {}

  start(seeds: PartialState[]): unknown {
    this.chains = this.parts.map((part, i) =>
      openSink(part, this.run, part.steps, undefined, seeds[i]),
    );
    return stopIfAll(this.chains, seeds);
  }

  step(acc: unknown, value: unknown): unknown {
    let wanted = false;
    for (const chain of this.chains) wanted = chain.push(value) || wanted;
    return wanted ? acc : reduced(acc);
  }

  complete(): unknown {
    return this.chains.map((chain) => chain.seal());
  }
}
