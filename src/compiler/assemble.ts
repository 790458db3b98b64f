// Fragments put together as functions.
import { pour } from '../engine/pour.js';
import type { Reducer, Source, Stage } from '../engine/protocol.js';
import { isReduced, reduced } from '../engine/reduced.js';
import { NO_INDEX, type Run } from '../engine/run.js';
import { holds, isNumber, isPlainArray } from '../engine/values.js';
import { FRAGMENTS, type Fragment, LOOPS, type Slot, stopIfReduced } from './fragments.js';

/** Reads a source through some of `stages` into `next`, as `pour` would, and flushes them. */
export type Loop = (
  stages: readonly Stage[],
  next: Reducer,
  run: Run,
  source: Source,
  acc: unknown,
) => unknown;

/** One reducing function that does the work of some of `stages`. */
export type Fused = (stages: readonly Stage[], next: Reducer, run: Run) => Reducer;

/** Neighbouring stages that all have fragments: `stages[from]` up to, but not, `stages[to]`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

let serial = 0;

function generate<T>(parameters: string, body: string): T {
  const helpers = { holds, isNumber, isPlainArray, isReduced, reduced, pour, NO_INDEX };
  // The serial number makes the text unique. V8 would share type feedback between equal texts.
  const text = `'use strict';return function eduction${serial++}(${parameters}){${body}}`;
  return new Function(...Object.keys(helpers), text)(...Object.values(helpers));
}

function write(stages: readonly Stage[], { from, to }: Span, folding: boolean) {
  const locals = new Map<string, string>();
  const stop = 'stopped=true;break out';
  const fragmentAt = (i: number): Fragment => FRAGMENTS[stages[i]?.fragment as string] as Fragment;

  const slotAt = (i: number, value: string): Slot => {
    const stage = `stages[${i}]`;
    const local = (name: string, initial: string): string => {
      locals.set(`${name}_${i}`, initial);
      return `${name}_${i}`;
    };
    const index = (): string => (folding ? 'NO_INDEX' : `${local('index', '0')}++`);
    return {
      stage,
      value,
      stop,
      parts: stages[i]?.parts?.length ?? 0,
      local,
      call: (args) => `${local('fn', `${stage}.callback`)}(${args},${index()})`,
      emit: (expression) => `{const v${i}=${expression};${stepsFrom(i + 1, `v${i}`)}}`,
    };
  };
  const stepsFrom = (i: number, value: string): string =>
    i === to
      ? `acc=next.step(acc,${value});${stopIfReduced(stop)}`
      : `{${fragmentAt(i).step(slotAt(i, value))}}`;

  const step = stepsFrom(from, 'v');
  let flush = '';
  for (let i = from; i < to; i++) flush += `out:{${fragmentAt(i).flush?.(slotAt(i, '')) ?? ''}}`;
  const declare = [...locals].map(([name, initial]) => `let ${name}=${initial};`).join('');
  return { declare, step, flush };
}

const RESULT = 'return stopped?reduced(acc):acc';

export function assembleLoop(
  stages: readonly Stage[],
  span: Span,
  folding: boolean,
  loop: string,
): Loop {
  const { declare, step, flush } = write(stages, span, folding);
  const body = `let stopped=false;${declare}${LOOPS[loop]?.(step)}${flush}${RESULT}`;
  return generate('stages,next,run,source,acc', body);
}

export function assembleFused(stages: readonly Stage[], span: Span, folding: boolean): Fused {
  const { declare, step, flush } = write(stages, span, folding);
  return generate(
    'stages,next,run',
    `${declare}return{step(acc,v){let stopped=false;out:{${step}}${RESULT}},` +
      `complete(acc){let stopped;${flush}return next.complete(acc)}}`,
  );
}
