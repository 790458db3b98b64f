// Fragments nested into one piece of code, each around the ones after it.

import { REDUCED } from '../base/reduced.js';
import type { Code, Fragment, PartCode } from '../engine/fragment.js';
import { NO_INDEX } from '../engine/run.js';
import type { Module } from './module.js';

/** A stage with a fragment, and the expressions by which generated code reaches it. */
export interface Place {
  readonly fragment: Fragment;
  readonly stage: string;
  /** The reducer that it takes over from, if a run is under way. */
  readonly reducer?: string | undefined;
  /** For each reduction inside it: its stages. */
  readonly parts?: readonly (readonly Place[])[] | undefined;
}

/** What lies around the fragments. */
export interface Surroundings {
  /** Callbacks get no index. */
  readonly folding: boolean;
  /** `acc` is there before the first element, and after the last. */
  readonly isLoop?: boolean;
  /** The statement by which the stage at a position, from 1 on, stops. */
  stop(position: number): string;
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

/** Where some stages keep their variables, and how they stop. */
interface Home {
  readonly acc: string;
  variable(name: string, initial: string): string;
  /** What to read and assign in place of a property, for the length of the run. */
  cached(property: string): string;
  stop(position: number): string;
}

export function isReducedCode(module: Module, value: string): string {
  return `typeof ${value} === 'object' && ${value}?.[${module.use('REDUCED', REDUCED)}] === true`;
}

/** The code of some stages, for an element in the variable `element`. */
export function write(module: Module, places: readonly Place[], around: Surroundings): Written {
  const prefixes = new Map<Place, string>();
  const variables = new Map<string, string>();
  const caches = new Map<string, string>();

  const declare = (keyword: string, name: string, initial: string): string => {
    variables.set(name, `${keyword} ${name} = ${initial};`);
    return name;
  };

  const top: Home = {
    acc: 'acc',
    variable: (name, initial) => declare('let', name, initial),
    // A number in a variable stays out of the heap.
    cached(property) {
      if (!around.isLoop) return property;
      if (!caches.has(property))
        caches.set(property, declare('let', module.name('part'), property));
      return caches.get(property) as string;
    },
    stop: around.stop,
  };

  /** The variables of one of many runs are fields of its partial state. */
  function partOf(
    chain: readonly Place[],
    element: string,
    partial: string,
    outer?: Home,
  ): PartCode {
    const fields = new Map<string, string>();
    const field = (name: string, initial: string): string => {
      fields.set(name, `, ${name}: ${initial}`);
      return `${partial}.${name}`;
    };
    const { variable, cached } = outer ?? { variable: field, cached: String };
    const label = module.name('part');
    let stopped: string | undefined;
    const stop = (): string => {
      stopped = cached(`${partial}.stopped`);
      return `${stopped} = true;\nbreak ${label};`;
    };
    const home = { acc: cached(`${partial}.state`), variable, cached, stop };
    const step = stepOf(chain, element, {}, home);
    const drain = codeFor(chain.slice(-1), '', {}, home).stage;
    return {
      step: stopped ? `${label}: if (!${stopped}) ${step}` : step,
      stopped,
      fresh: `{ state: ${drain}.init(), stopped: false${[...fields.values()].join('')} }`,
    };
  }

  function codeFor(
    chain: readonly Place[],
    element: string,
    known: Known,
    home: Home,
  ): Code<never, never> {
    const [place, ...rest] = chain as [Place, ...Place[]];
    const { fragment, reducer, parts = [] } = place;
    if (!prefixes.has(place)) prefixes.set(place, module.name(fragment.template.name));
    const prefix = prefixes.get(place) as string;
    const position = places.indexOf(place) + 1;
    const { acc } = home;
    const local = (name: string, initial: string): string =>
      home.variable(`${prefix}_${name}`, initial);
    const state = (key: string, initial: string): string =>
      local(key, reducer ? `${reducer}.${key}` : initial);
    const index = (): string => {
      if (around.folding) return module.use('NO_INDEX', NO_INDEX);
      return (!reducer && known.position) || `${state('index', '0')}++`;
    };
    const code: Code<never, never> = {
      get stage() {
        return declare('const', prefix, place.stage);
      },
      element,
      acc,
      size: reducer ? undefined : known.size,
      partCount: parts.length,
      stopped: 'stopped',
      isRefused: `stopped > ${position}`,
      stop: () => home.stop(position),
      stopIfReduced: () => `if (${isReducedCode(module, acc)}) {
        ${acc} = ${acc}.value;
        ${code.stop()}
      }`,
      isReduced: (value) => isReducedCode(module, value),
      run: () => 'run',
      value: (key) => declare('const', `${prefix}_${key}`, `${place.stage}.${key}`),
      state,
      index,
      local,
      part: (i, partial, runs) =>
        partOf(parts[i] as Place[], element, partial, runs === 'one' ? home : undefined),
      name: (hint) => module.name(hint),
      use: (name, value) => module.use(name, value),
      call: (key, ...args) => `${code.value(key)}(${[...args, index()].join(', ')})`,
      emit(value, at) {
        const isName = /^\w+$/.test(value);
        const name = isName ? value : module.name('value');
        const following =
          rest.length > 0
            ? stepOf(rest, name, knownAfter(code, fragment, known, at), home)
            : around.emit(name);
        return `${isName ? '' : `const ${name} = ${value};`}\n${following}`;
      },
      pour: (source) => around.pour(source, `${code.stage}.flowOf`),
    };
    return code;
  }

  function stepOf(chain: readonly Place[], element: string, known: Known, home: Home): string {
    const code = codeFor(chain, element, known, home);
    return `{\n${(chain[0] as Place).fragment.template.step(code)}\n}`;
  }

  const step = places.length > 0 ? stepOf(places, 'element', {}, top) : around.emit('element');
  const [prepares, flushes]: [string[], string[]] = [[], []];
  let known: Known = {};
  for (const [i, { fragment }] of places.entries()) {
    const code = codeFor(places.slice(i), '', known, top);
    const flush = fragment.template.flush?.(code);
    if (flush) flushes.push(`read: {\n${flush}\n}`);
    prepares.push(fragment.template.prepare?.(code) ?? '');
    known = knownAfter(code, fragment, known);
  }
  for (const [property, name] of caches) flushes.push(`${property} = ${name};`);
  return {
    start: [...variables.values()].join('\n'),
    prepare: prepares.join('\n'),
    step,
    flush: flushes.join('\n'),
  };
}

function knownAfter(
  code: Code<never, never>,
  { template }: Fragment,
  known: Known,
  position?: string,
): Known {
  return template.oneToOne ? known : { size: template.size?.(code), position };
}
