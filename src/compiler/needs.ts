// What a fragment needs of the code around it. It is found by a dry run, so none can misstate it.

import type { Code, Fragment } from '../engine/fragment.js';

export interface Needs {
  /** It stops, so it must stand in a loop that it can leave. */
  stops: boolean;
  /** It holds something in the run, or works with its drain's own reducer. */
  engine: boolean;
  /** It pours sources, so what follows it must be a reducing function, and not more code. */
  pours: boolean;
  /** It does something after the last element. */
  flushes: boolean;
}

const known = new WeakMap<Fragment, Needs>();

export function needsOf(fragment: Fragment): Needs {
  const cached = known.get(fragment);
  if (cached) return cached;
  const needs = { stops: false, engine: false, pours: false, flushes: false };
  const nothing = (): string => '';
  const noting = (need: keyof Needs) => (): string => {
    needs[need] = true;
    return '';
  };
  const code: Code<never, never> = {
    stage: '',
    element: '',
    acc: '',
    size: undefined,
    parts: [undefined],
    stopped: '',
    stop: noting('stops'),
    stopIfReduced: noting('stops'),
    run: noting('engine'),
    shared: noting('engine'),
    pour: noting('pours'),
    isReduced: nothing,
    value: nothing,
    state: nothing,
    name: nothing,
    local: nothing,
    use: nothing,
    index: nothing,
    call: nothing,
    emit: nothing,
  };
  fragment.step(code);
  needs.flushes = Boolean(fragment.flush?.(code));
  known.set(fragment, needs);
  return needs;
}

/** Whether it can stand anywhere, even inside another fragment. */
export function isPlain(fragment: Fragment | undefined): boolean {
  return fragment !== undefined && !Object.values(needsOf(fragment)).includes(true);
}

/** Whether it emits at most once for each element, and needs no driver to pause or close it. */
export function isLinear(fragment: Fragment | undefined): boolean {
  if (!fragment) return false;
  const { engine, pours, flushes } = needsOf(fragment);
  return !engine && !pours && !flushes;
}
