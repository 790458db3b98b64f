// An override is called beside the method that it overrides.

import { hasMethod } from '../base/values.js';
import { callsFor, delayed, type Message } from './calls.js';
import { fail } from './law.js';
import { show } from './report.js';
import { ENOUGH, type Methods, read, type Specimen, type Trial } from './specimen.js';

/** These are the class's own affair, are random, or cannot be compared at once. */
const FREE: readonly PropertyKey[] = [
  'constructor',
  'toString',
  'explain',
  'toAsync',
  'cursor',
  'shuffled',
];

/** What answers as the specimen would without its overrides. It fails on an endless one. */
function plainOf(it: Specimen): Methods {
  const bounded = it.flow.tap((_, i) => {
    if (i > 20 * ENOUGH) throw new RangeError('It may be endless.');
  });
  if (it.isFlow) return bounded as never;
  return Object.create(it.base as object, { elements: { value: () => bounded }, species: {} });
}

const isLazy = (value: unknown): boolean => hasMethod(value, 'fuse') || hasMethod(value, 'next');

const isIterable = (value: unknown): boolean =>
  hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator);

/** Gives whether the inherited method has an answer. If so, the override must give the same. */
function* compare(
  it: Specimen,
  name: PropertyKey,
  [text, ...args]: Message,
  seen: unknown[],
): Trial<boolean> {
  let inherited: unknown;
  let most = Infinity;
  try {
    inherited = yield plainOf(it)[name]?.(...args);
    if (isLazy(inherited)) most = ENOUGH;
    if (isLazy(inherited)) inherited = yield* read(it.flowOf(inherited));
  } catch {
    // It wants another argument, other elements or an end.
    return false;
  }
  const visits = seen.splice(0);
  const before = yield* it.read();
  const call = `${String(name)}(${text})`;
  const label = `Inherited ${call} of ${show(before)}`;
  let own: unknown;
  try {
    own = yield* it.send(name, ...args);
    if (Array.isArray(inherited) && (isLazy(own) || isIterable(own)))
      own = yield* read(it.flowOf(own), Math.min(most, 21 * ENOUGH));
  } catch (error) {
    fail([label, inherited], [`Its own ${call} throws`, error]);
  }
  if (name === 'do' || name === 'forEach') [inherited, own] = [visits, seen.splice(0)];
  it.same([label, inherited], [`Its own ${call}`, own]);
  it.same([`Before ${call}`, before], ['After it', yield* it.read()]);
  return true;
}

export function* overridesAgree(it: Specimen): Trial {
  const own = it.subject as Methods;
  for (const name of it.protocol) {
    if (FREE.includes(name) || own[name] === it.base?.[name] || !hasMethod(own, name)) continue;
    const needsNone = yield* compare(it, name, [''], []);
    // An override that declares no parameter stands for the call without one.
    if (needsNone && own[name]?.length === 0) continue;
    const seen: unknown[] = [];
    const calls = callsFor(name, yield* it.read(), seen);
    if (!hasMethod(it.flow, Symbol.iterator)) calls.push(...calls.flatMap(delayed));
    for (const call of calls) yield* compare(it, name, call, seen);
  }
}
