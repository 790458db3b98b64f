// A whole pipeline as one reader, for when nothing in it has to be paused but one poured source.

import { checkDepth } from '../base/depth.js';
import { quietly } from '../base/errors.js';
import { Queue } from '../base/queue.js';
import { reduced } from '../base/reduced.js';
import type { Fn } from '../base/values.js';
import type { Fragment } from '../engine/fragment.js';
import { Stepping } from '../engine/link.js';
import { DONE, isElement, type Producer, type Reader } from '../engine/protocol.js';
import { pour } from '../engine/push.js';
import { Run } from '../engine/run.js';
import type { StepList } from '../engine/stage.js';
import type { Flow } from '../engine/steps.js';
import { findInner, innerFinder, isArrayCode } from './attempt.js';
import { Module } from './module.js';
import { MAX_SPAN, placesOf, type Span } from './places.js';
import { type Place, type Surroundings, write } from './writer.js';

/** Opens a source for reading through the steps, as a `Puller` would. */
export type Pull = (source: Producer, steps: StepList, depth: number) => Reader;

/** From the steps after a pour: this element gave no output. */
const SKIP: unique symbol = Symbol('skip');

const pours = (fragment: Fragment): boolean => fragment.needs.pours;
const isLinear = (fragment?: Fragment): boolean => fragment?.needs.isLinear === true;

export function canPull(steps: readonly (Fragment | undefined)[]): steps is Fragment[] {
  const others = steps.filter((fragment) => !isLinear(fragment));
  const [only] = others;
  if (steps.length >= MAX_SPAN || others.length > 1) return false;
  return others.length === 0 || (only !== undefined && pours(only) && !only.needs.flushes);
}

/** A reader whose elements have been through the steps after the pour already. */
interface Passed extends Reader {
  readonly isPassed?: true;
}

/** A source that cannot pause is pushed through those steps now, because they may stop it. */
function openInner(flow: Flow, depth: number, pass: Fn, isEnded: () => boolean): Passed {
  const source = flow.resolve?.() ?? flow;
  if (!source.pushOnly) return source.open(undefined, checkDepth('run', depth + 1));
  const output = new Queue<unknown>();
  let ending = (): unknown => DONE;
  const step = (_: unknown, value: unknown): unknown => {
    const answer = pass(value);
    if (answer !== SKIP) output.push(answer);
    return isEnded() ? reduced() : undefined;
  };
  try {
    pour(source, new Stepping(step), undefined, new Run(undefined, false, depth));
  } catch (error) {
    ending = () => {
      throw error;
    };
  }
  return { isPassed: true, poll: () => (output.size > 0 ? output.shift() : ending()), close() {} };
}

/** Closes the inner source and then the outer one. After an error, no other is reported. */
function closeBoth(failed: boolean, inner: Reader | undefined, outer: Reader | undefined): void {
  if (failed) {
    for (const reader of [inner, outer]) quietly(() => reader?.close(true));
    return;
  }
  try {
    inner?.close(false);
  } catch (error) {
    quietly(() => outer?.close(true));
    throw error;
  }
  outer?.close(false);
}

function answering(stop: string, pour: Surroundings['pour']): Surroundings {
  return { folding: false, stop: () => stop, emit: (value) => `answer = ${value};`, pour };
}

/** The code that reads on in a poured source, through the steps after it. */
function nested(module: Module, places: readonly Place[]) {
  const skip = module.use('SKIP', SKIP);
  const { start, step } = write(module, places, answering('ended = true;\nbreak read;', String));
  const finder = innerFinder(isLinear, generatePull);
  const pour: Surroundings['pour'] = (given, adapt) => {
    const [find, open] = findInner(module, 'poured', adapt, finder);
    const general = `${module.use('openInner', openInner)}(flow, depth, pass, isEnded)`;
    return `const poured = ${given};
      if (${isArrayCode(module, 'poured')}) {
        items = poured;
        at = 0;
      } else {
        ${find}
        inner = ${open} === undefined ? ${general} : ${open}(flow.source, flow.steps, 0);
      }`;
  };
  return {
    pour,
    start: `${start}
      let items;
      let at = 0;
      const isEnded = () => ended;
      const pass = (element) => {
        let answer = ${skip};
        read: {
          ${step}
        }
        return answer;
      };`,
    read: `if (items !== undefined && !ended) {
        if (at < items.length) answer = pass(items[at++]);
        else items = undefined;
        continue;
      }
      if (inner !== undefined && (!ended || inner.isPassed)) {
        const element = inner.poll();
        if (${module.use('isElement', isElement)}(element)) answer = inner.isPassed ? element : pass(element);
        else inner = undefined;
        continue;
      }`,
  };
}

/** A source that can be read in place is, and any other through its reader. */
export function generatePull(span: Span): Pull {
  const module = new Module();
  const source = span.source?.template.single;
  const places = placesOf({ ...span, source });
  const split = places.findIndex(({ fragment }) => pours(fragment)) + 1;
  const tail = split > 0 ? nested(module, places.slice(split)) : undefined;
  const head = write(
    module,
    tail ? places.slice(0, split) : places,
    answering('stopped = true;\nbreak read;', tail?.pour ?? String),
  );
  const skip = module.use('SKIP', SKIP);
  const poll = `reader ??= source.open(undefined, depth + 1);
    const element = reader.poll();
    if (!${module.use('isElement', isElement)}(element)) break;`;
  return module.generate(
    'source, steps, depth',
    `let reader;
    let inner;
    let stopped = false;
    let ended = false;
    ${head.start}
    ${tail?.start ?? ''}
    const close = (failed) => {
      const open = inner;
      const outer = reader;
      inner = reader = undefined;
      stopped = ended = true;
      ${module.use('closeBoth', closeBoth)}(failed, open, outer);
    };
    return {
      close,
      poll() {
        let answer = ${skip};
        try {
          while (typeof answer === 'symbol' && answer === ${skip}) {
            ${tail?.read ?? ''}
            if (stopped || ended) break;
            ${source ? '' : poll}
            read: {
              ${head.step}
            }
          }
        } catch (error) {
          close(true);
          throw error;
        }
        if (typeof answer !== 'symbol' || answer !== ${skip}) return answer;
        close(false);
        return ${module.use('DONE', DONE)};
      },
    };`,
  );
}
