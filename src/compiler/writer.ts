// Fragments nested into one piece of code, each around the ones after it.

import { REDUCED } from '../base/reduced.js';
import type { Code, Fragment } from '../engine/fragment.js';
import { NO_INDEX } from '../engine/run.js';
import type { Module } from './module.js';

/** A stage with a fragment, and the expressions by which generated code reaches it. */
export interface Place {
  readonly fragment: Fragment;
  readonly stage: string;
  /** The reducer that it takes over from, if a run is under way. */
  readonly reducer?: string | undefined;
  /** For each reduction inside it: its stages, if they can stand in place. */
  readonly parts?: readonly (readonly Place[] | undefined)[] | undefined;
}

/** What lies around the fragments. */
export interface Surroundings {
  /** Callbacks get no index. */
  readonly folding: boolean;
  /** The statement that stops. */
  readonly stop: string;
  /** Takes what the last fragment emits. */
  emit(value: string): string;
  /** Takes a source that the last fragment pours. */
  pour(source: string, adapt: string): string;
}

export interface Written {
  /** Declares the variables. */
  readonly start: string;
  /** May come before a loop. */
  readonly prepare: string;
  readonly step: string;
  readonly flush: string;
}

/** What the stages before a fragment tell of its elements. */
interface Known {
  readonly size?: string | undefined;
  readonly position?: string | undefined;
}

export function isReducedCode(module: Module, value: string): string {
  return `typeof ${value} === 'object' && ${value}?.[${module.use('REDUCED', REDUCED)}] === true`;
}

/** The code of some stages, for an element in the variable `element`. */
export function write(module: Module, places: readonly Place[], around: Surroundings): Written {
  const prefixes = new Map<Place, string>();
  const variables = new Map<string, string>();

  function codeFor(chain: readonly Place[], element: string, known: Known): Code<never, never> {
    const [place, ...rest] = chain as [Place, ...Place[]];
    const { fragment, stage, reducer } = place;
    if (!prefixes.has(place)) prefixes.set(place, module.name(fragment.name));
    const declare = (keyword: string, key: string, initial: string): string => {
      const name = `${prefixes.get(place)}_${key}`;
      variables.set(name, `${keyword} ${name} = ${initial};`);
      return name;
    };
    const state = (key: string, initial: string): string =>
      declare('let', key, reducer ? `${reducer}.state.${key}` : initial);
    const index = (): string => {
      if (around.folding) return module.use('NO_INDEX', NO_INDEX);
      return (!reducer && known.position) || `${state('index', '0')}++`;
    };
    const code: Code<never, never> = {
      stage,
      element,
      acc: 'acc',
      size: reducer ? undefined : known.size,
      stopped: 'stopped',
      parts: (place.parts ?? []).map((part) => part && ((value) => stepOf(part, value, {}))),
      stop: () => around.stop,
      stopIfReduced: () => `if (${isReducedCode(module, 'acc')}) {
        acc = acc.value;
        ${around.stop}
      }`,
      isReduced: (value) => isReducedCode(module, value),
      run: () => 'run',
      value: (key) => declare('const', key, `${stage}.${key}`),
      state,
      index,
      shared: (key) => declare('const', key, `next.state.${key}`),
      name: (hint) => module.name(hint),
      local: (name, initial) => declare('let', name, initial),
      use: (name, value) => module.use(name, value),
      call: (key, ...args) => `${code.value(key)}(${[...args, index()].join(', ')})`,
      emit(value, position) {
        const isName = /^\w+$/.test(value);
        const name = isName ? value : module.name('value');
        const following =
          rest.length > 0
            ? stepOf(rest, name, knownAfter(code, fragment, known, position))
            : around.emit(name);
        return `${isName ? '' : `const ${name} = ${value};`}\n${following}`;
      },
      pour: (source) => around.pour(source, `${stage}.flowOf`),
    };
    return code;
  }

  function stepOf(chain: readonly Place[], element: string, known: Known): string {
    return `{\n${(chain[0] as Place).fragment.step(codeFor(chain, element, known))}\n}`;
  }

  const step = places.length > 0 ? stepOf(places, 'element', {}) : around.emit('element');
  const [prepares, flushes]: [string[], string[]] = [[], []];
  let known: Known = {};
  for (const [i, { fragment }] of places.entries()) {
    const code = codeFor(places.slice(i), '', known);
    const flush = fragment.flush?.(code);
    if (flush) flushes.push(`read: {\n${flush}\n}`);
    prepares.push(fragment.prepare?.(code) ?? '');
    known = knownAfter(code, fragment, known);
  }
  return {
    start: [...variables.values()].join('\n'),
    prepare: prepares.join('\n'),
    step,
    flush: flushes.join('\n'),
  };
}

function knownAfter(
  code: Code<never, never>,
  fragment: Fragment,
  known: Known,
  position?: string,
): Known {
  return fragment.oneToOne ? known : { size: fragment.size?.(code), position };
}
