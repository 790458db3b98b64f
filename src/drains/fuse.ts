// Several reductions in one pass, which stops when all of them have.

import { badArgument } from '../base/errors.js';
import { reduced } from '../base/reduced.js';
import { isObject } from '../base/values.js';
import { type Code, fragment } from '../engine/fragment.js';
import {
  deserialize,
  emptyPartial,
  merge,
  objectKeysIn,
  type PartialState,
  seal,
  serialize,
} from '../engine/partial.js';
import type { Drain, Sink } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import { startsEarly } from '../engine/steps.js';
import { BUFFERS, SHARED, STARTS, when } from '../engine/traits.js';
import { sinkIn, stepsIn } from '../engine/versions.js';
import { sink } from './sink.js';

function stopIfAll<T>(runs: readonly { stopped: boolean }[], acc: T): unknown {
  return runs.every((run) => run.stopped) ? reduced(acc) : acc;
}

/** Steps a chain that the engine has opened. */
export function pushCode(code: Code<never>, chain: string): string {
  return `if (!${chain}.stopped) {
    const result = ${chain}.head.step(${chain}.acc, ${code.element});
    if (${code.isReduced('result')}) ${chain}.accept(result);
    else ${chain}.acc = result;
  }`;
}

type Fusing = Code<Drain, { chains: Chain[] }>;

const chainOf = (code: Fusing, i: number): string =>
  code.local(`chain${i}`, `${code.shared('chains')}[${i}]`);
const accOf = (code: Fusing, i: number): string => code.local(`acc${i}`, `${chainOf(code, i)}.acc`);

/** A part that can stand in place runs on an accumulator that hides the outer one. */
const FUSE = fragment({
  name: 'fuse',
  step(code: Fusing) {
    const steps = code.parts.map((step, i) =>
      step
        ? `{
          let ${code.acc} = ${accOf(code, i)};
          ${step(code.element)}
          ${accOf(code, i)} = ${code.acc};
        }`
        : pushCode(code, chainOf(code, i)),
    );
    const stopped = code.parts.map((step, i) => (step ? 'false' : `${chainOf(code, i)}.stopped`));
    return `${steps.join('\n')}
      if (${stopped.join(' && ')}) {
        ${code.stop()}
      }`;
  },
  flush: (code: Fusing) =>
    code.parts
      .map((step, i) => (step ? `${chainOf(code, i)}.acc = ${accOf(code, i)};` : ''))
      .join('\n'),
});

export function fuse(reductions: unknown, partOf: (reduction: unknown) => Sink): Sink {
  const isTuple = Array.isArray(reductions);
  const isFlow = sinkIn(reductions) || stepsIn(reductions);
  if (!isObject(reductions) || isFlow || (!isTuple && Symbol.iterator in reductions)) {
    throw badArgument('fuse', 'a record or an array of Reductions', reductions);
  }
  const keys = Object.keys(reductions);
  const parts = keys.map((key) => partOf(reductions[key]));
  const each = <T>(states: unknown, fn: (part: Sink, partial: PartialState, i: number) => T): T[] =>
    parts.map((part, i) => fn(part, (states as PartialState[])[i] as PartialState, i));

  const starts = parts.length === 0 || parts.some(startsEarly);
  const inherited = parts.reduce(
    (all, { steps, drain }) => all | steps.traits | (drain.traits ?? 0),
    0,
  );

  return sink<PartialState[]>({
    name: 'fuse',
    args: isTuple ? [reductions] : keys,
    // The fragment reaches into the reducer, which a chain hides once it has stopped.
    fragment: starts ? undefined : FUSE,
    parts,
    traits: (inherited & (BUFFERS | SHARED)) | when(starts, STARTS),
    init: () => parts.map(emptyPartial),
    open(run, inner) {
      const chains = inner.map((part) => openSink(part, run));
      return {
        state: { chains },
        start: (acc) => stopIfAll(chains, acc),
        step(acc, value) {
          let wanted = false;
          for (const chain of chains) wanted = chain.push(value) || wanted;
          return wanted ? acc : reduced(acc);
        },
        complete: () => chains.map(seal),
      };
    },
    combine(left, right, isFront) {
      const merged = each(left, (part, partial, i) =>
        merge(part, partial, right[i] as PartialState, isFront),
      );
      return stopIfAll(merged, merged);
    },
    finish(states, run) {
      const results = each(states, (part, { state }) => run.finish(part, state));
      return isTuple ? results : Object.fromEntries(keys.map((key, i) => [key, results[i]]));
    },
    objectKeys: (states) => each(states, objectKeysIn).flatMap((paths) => [...paths]),
    serialize: (states) => each(states, serialize),
    deserialize: (states) => each(states, deserialize),
  });
}
