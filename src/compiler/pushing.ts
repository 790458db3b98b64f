// Spans as functions that push: a whole run, a loop into a reducer, or a reducer of their own.

import { reduced } from '../base/reduced.js';
import type { Fragment } from '../engine/fragment.js';
import type { Producer, Reader, Reducer } from '../engine/protocol.js';
import { pour } from '../engine/push.js';
import type { Run } from '../engine/run.js';
import type { Drain, StepList } from '../engine/stage.js';
import { findInner, innerFinder, isArrayCode } from './attempt.js';
import { Module } from './module.js';
import { MAX_SPAN, placesOf, type Span } from './places.js';
import { isReducedCode, type Surroundings, write } from './writer.js';

/** Runs a whole flow, and gives the drain's state. */
export type Whole = (source: Producer, steps: StepList, drain: Drain, run: Run) => unknown;

/** Reads a source through a span into `next`, as `pour` would, and flushes the span. */
export type Loop = (
  source: Producer,
  steps: StepList,
  acc: unknown,
  next: Reducer,
  run: Run,
  drain?: Drain,
  reducers?: readonly Reducer[],
  reader?: Reader,
) => unknown;

/** Makes one reducing function that does the work of a span. */
export type Fused = (
  steps: StepList,
  next: Reducer,
  run: Run,
  drain: Drain | undefined,
  reducers?: readonly Reducer[],
) => Reducer;

/** The variable `stopped` is 0, or the position of the stage that has stopped. This is that of `next`. */
const NEXT = MAX_SPAN + 3;

const stop = (position: number): string => `stopped = ${position};
  break read;`;

function intoNext(module: Module, folding: boolean, isLoop: boolean): Surroundings {
  const checked = (result: string): string => `acc = ${result};
    if (${isReducedCode(module, 'acc')}) {
      acc = acc.value;
      ${stop(NEXT)}
    }`;
  const emit = (value: string): string => checked(`next.step(acc, ${value})`);
  const pourAll = (given: string, adapt: string): string => {
    const fits = (fragment: Fragment): boolean => !fragment.needs.pours && !fragment.needs.usesRun;
    const finder = innerFinder(fits, (span) => generateLoop(span, false, 'refused'));
    const [find, inner] = findInner(module, 'poured', adapt, finder);
    const general = `${module.use('pour', pour)}(flow, next, acc, run)`;
    return `const poured = ${given};
      if (${isArrayCode(module, 'poured')}) {
        for (let j = 0; j < poured.length; j++) {
          ${emit('poured[j]')}
        }
      } else {
        ${find}
        ${checked(`${inner} === undefined ? ${general} : ${inner}(flow.source, flow.steps, acc, next)`)}
      }`;
  };
  return { folding, isLoop, stop, emit, pour: pourAll };
}

function loopCode(module: Module, span: Span, folding: boolean): string {
  const { start, prepare, step, flush } = write(
    module,
    placesOf(span),
    intoNext(module, folding, true),
  );
  return `let stopped = 0;
    ${start}
    ${prepare}
    read: ${step}
    ${flush}`;
}

export function generateWhole(span: Span): Whole {
  const module = new Module();
  return module.generate(
    'source, steps, drain, run',
    `let acc = drain.init();
    ${loopCode(module, span, false)}
    return acc;`,
  );
}

/** An inner eduction's own stop ends only itself, so its loop reports only what `next` refused. */
export function generateLoop(
  span: Span,
  folding: boolean,
  reports: 'stopped' | 'refused' = 'stopped',
): Loop {
  const module = new Module();
  const parameters = `source, steps, acc, next${reports === 'stopped' ? ', run, drain, reducers, reader' : ''}`;
  return module.generate(
    parameters,
    `${loopCode(module, span, folding)}
    return ${reports === 'stopped' ? 'stopped' : `stopped === ${NEXT}`} ? ${module.use('reduced', reduced)}(acc) : acc;`,
  );
}

export function generateFused(span: Span, folding: boolean): Fused {
  const module = new Module();
  const { start, step, flush } = write(module, placesOf(span), intoNext(module, folding, false));
  return module.generate(
    'steps, next, run, drain, reducers',
    `let stopped = next.refuses ? ${NEXT} : 0;
    ${start}
    return {
      step(acc, element) {
        stopped = 0;
        read: {
          ${step}
        }
        return stopped ? ${module.use('reduced', reduced)}(acc) : acc;
      },
      complete(acc) {
        ${flush}
        return next.complete(acc);
      },
    };`,
  );
}
