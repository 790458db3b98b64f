// The public `combine` and `finish`. Neither changes a partial, so combining has to copy its left
// side, and doing that for each of n shards would take quadratic time. So large states are only
// tied together, and are merged when they have doubled in size, or when someone looks.

import { badArgument } from '../base/errors.js';
import { isObject } from '../base/values.js';
import { deserialize, emptyPartial, merge, type PartialState, serialize } from './partial.js';
import { Run } from './run.js';
import type { Drain, Sink } from './stage.js';

/** Partials in order, as a tree. Its leaves are copies that nothing else refers to. */
interface Rope {
  readonly content: PartialState | [Rope, Rope];
  readonly weight: number;
  /** The weight of its heaviest leaf. */
  readonly heaviest: number;
}

/** A state of fewer values than this costs less to copy than to tie. */
const LIGHT = 1000;

const ropes = new WeakMap<object, Rope>();

/** About how many values a merge copies. Elements may be cyclic, so it looks only so deep. */
function weigh(state: unknown, depth: number): number {
  if (!isObject(state) || depth === 0) return 1;
  let weight = 1;
  const isContainer = state instanceof Map || state instanceof Set;
  for (const item of isContainer ? state.values() : Object.values(state))
    weight += weigh(item, depth - 1);
  return weight;
}

function depthOf({ parts = [] }: Drain): number {
  return 2 + Math.max(0, ...parts.map((part) => depthOf(part.drain)));
}

/** A user's combiner may change or keep either side, so its calls are never put off or repeated. */
function isBuiltIn(sink: Sink): boolean {
  return !sink.isForeign && (sink.drain.parts ?? []).every(isBuiltIn);
}

function leaf(sink: Sink, content: PartialState): Rope {
  const weight = weigh(content.state, depthOf(sink.drain));
  return { content, weight, heaviest: weight };
}

function flatten(sink: Sink, rope: Rope): PartialState {
  let total = emptyPartial(sink);
  const stack = [rope];
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (Array.isArray(top.content)) stack.push(top.content[1], top.content[0]);
    else total = merge(sink, total, top.content);
  }
  return total;
}

function received(method: string, sink: Sink, partial: unknown): PartialState {
  if (!isObject(partial) || typeof partial.stopped !== 'boolean') {
    throw badArgument(method, '{ state, stopped }, as partial gives', partial);
  }
  return deserialize(sink, partial as unknown as PartialState);
}

function copied(sink: Sink, partial: unknown): PartialState {
  const given = received('combine', sink, partial);
  return sink.isForeign ? given : merge(sink, emptyPartial(sink), given);
}

function tie(sink: Sink, left: Rope, right: Rope): Rope {
  const weight = left.weight + right.weight;
  const heaviest = Math.max(left.heaviest, right.heaviest);
  const both: Rope = { content: [left, right], weight, heaviest };
  return weight < 2 * heaviest ? both : leaf(sink, flatten(sink, both));
}

/** A partial that is worked out when it is first read, cloned or stored. */
function lazily(sink: Sink, rope: Rope): PartialState {
  let merged: PartialState | undefined;
  const read = (): PartialState => {
    merged ??= serialize(sink, flatten(sink, rope));
    return merged;
  };
  const partial = {
    get state() {
      return read().state;
    },
    get stopped() {
      return read().stopped;
    },
  };
  ropes.set(partial, rope);
  return partial;
}

export function combinePartials(sink: Sink, left: unknown, right: unknown): PartialState {
  if (!isBuiltIn(sink)) {
    return serialize(sink, merge(sink, copied(sink, left), received('combine', sink, right)));
  }
  const ropeOf = (partial: unknown): Rope =>
    ropes.get(partial as object) ?? leaf(sink, copied(sink, partial));
  const rope = tie(sink, ropeOf(left), ropeOf(right));
  return rope.weight < LIGHT ? serialize(sink, flatten(sink, rope)) : lazily(sink, rope);
}

export function finishPartial(sink: Sink, partial: unknown): unknown {
  const { state } = received('finish', sink, partial);
  const run = new Run(undefined, true);
  run.begin(sink);
  return run.attempt(() => run.finish(sink, state));
}
