// The elements at the front. The run stops as soon as the last of them has passed.

import { checkCount, checkFunction } from '../base/arguments.js';
import { reduced } from '../base/reduced.js';
import { holds, identity } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import type { Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { stepping } from '../engine/steps.js';
import { STARTS, STOPS, when } from '../engine/traits.js';
import { reindexed, type View } from '../engine/view.js';
import { testCode } from './filter.js';

interface Take extends Step {
  readonly count: number;
}

const TAKE = fragment<Take, { taken: number }>({
  name: 'take',
  step: (code) => `${code.emit(code.element)}
    if (++${code.state('taken', '0')} >= ${code.value('count')}) {
      ${code.stop()}
    }`,
});

function build(this: Take, next: Reducer): Reducer {
  const { count } = this;
  const state = { taken: 0 };
  const step: Reducer['step'] = (acc, value) => {
    const result = next.step(acc, value);
    return ++state.taken < count ? result : reduced(result);
  };
  const reducer = stepping(next, step, state);
  return count > 0 ? reducer : { ...reducer, start: reduced };
}

function seek(this: Take, input: View): View {
  return reindexed(input, () => Math.min(this.count, input.size()), identity, 0);
}

function reads(this: Take, count: number): number {
  return Math.min(this.count, count);
}

export function take(n: unknown): Take {
  const count = checkCount('take', n);
  const traits = when(count < Infinity, STOPS) | when(count === 0, STARTS);
  return {
    name: 'take',
    args: [count],
    traits,
    fragment: count > 0 ? TAKE : undefined,
    count,
    lasts: count,
    build,
    seek,
    reads,
  };
}

const TAKE_WHILE = fragment<Step>({
  name: 'takeWhile',
  step: (code) => `${testCode(code)}
    if (!passes) {
      ${code.stop()}
    }
    ${code.emit(code.element)}`,
});

export function takeWhile(predicate: unknown): Step {
  const callback = checkFunction('takeWhile', predicate);
  return {
    name: 'takeWhile',
    callback,
    traits: STOPS,
    fragment: TAKE_WHILE,
    build(next) {
      const state = { index: 0 };
      const step: Reducer['step'] = (acc, value) =>
        holds('takeWhile', callback(value, state.index++)) ? next.step(acc, value) : reduced(acc);
      return stepping(next, step, state);
    },
  };
}

const TAKE_UNTIL = fragment<Step>({
  name: 'takeUntil',
  step: (code) => `${testCode(code)}
    ${code.emit(code.element)}
    if (passes) {
      ${code.stop()}
    }`,
});

export function takeUntil(predicate: unknown): Step {
  const callback = checkFunction('takeUntil', predicate);
  return {
    name: 'takeUntil',
    callback,
    traits: STOPS,
    fragment: TAKE_UNTIL,
    build(next) {
      const state = { index: 0 };
      const step: Reducer['step'] = (acc, value) => {
        const isLast = holds('takeUntil', callback(value, state.index++));
        const result = next.step(acc, value);
        return isLast ? reduced(result) : result;
      };
      return stepping(next, step, state);
    },
  };
}
