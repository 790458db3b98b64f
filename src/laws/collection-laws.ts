// The laws of a collection, in the order in which one breach tends to bring about the others.

import { hasMethod } from '../base/values.js';
import { type Chosen, predicatesFor } from './calls.js';
import { fail, type Law } from './law.js';
import { SHORT } from './lists.js';
import { overridesAgree } from './overrides.js';
import { type Side, show } from './report.js';
import { ENOUGH, type Methods, read, type Specimen, type Trial, wait } from './specimen.js';

const REPEATABLE: Law = {
  name: 'repeatable',
  demand: 'Every run of a collection must give the same elements, even while another is under way.',
  cause:
    'elements() returns an iterator that it keeps, uses up what it reads, or keeps its position in the object. Make a new source on each call. If it is a query, end its ORDER BY with a unique column, and sort by nothing that reading changes.',
  repeats: true,
};

const LAZY: Law = {
  name: 'lazy',
  demand:
    'A chain must call no callback until it runs, and then only for the elements that are wanted.',
  cause: 'the class overrides a step with an eager method.',
};

const CLOSED: Law = {
  name: 'closed on a stop',
  demand:
    'A run that stops early must be able to close the source, and leave the collection as it was.',
  cause:
    'an iterator written by hand has no return() that ends it, a clean-up is not in a finally block, or the position of a run is kept in the object.',
  forbidsErrors: true,
  repeats: true,
};

const SEEK: Law = {
  name: 'a seek equals a read',
  demand: 'The count, each position and each page must agree with one plain reading.',
  cause:
    'an offset or a limit is off, count and read do not ask the same question, the order of the rows is not stable, or a callback that is called pure is not.',
  forbidsErrors: true,
  repeats: true,
};

const SPECIES: Law = {
  name: 'species',
  demand: 'select and reject must give what filter would, in a collection that obeys the laws too.',
  cause:
    'species() ignores or reorders its argument, changes this object, or keeps an iterator that can be read only once.',
  forbidsErrors: true,
  repeats: true,
};

const OVERRIDES: Law = {
  name: 'overrides agree',
  demand: 'A method that the class overrides must give what the inherited one gives.',
  cause:
    'a shortcut, such as a stored count, is out of step with elements(), or changes the collection.',
  repeats: true,
};

function* isRepeatable(it: Specimen): Trial {
  it.same(['First run', yield* it.read()], ['Second run', yield* it.read()]);
}

function* mayOverlap(it: Specimen): Trial {
  const alone = yield* it.read();
  let beside: unknown[];
  try {
    const run = it.flow.take(ENOUGH);
    beside = yield* read(run.zip(run).map(([, second]) => second));
  } catch {
    // A collection over a single resource may refuse a second run. That gives no wrong answer.
    return;
  }
  it.same(['Alone', alone], ['Beside another run', beside]);
}

/**
 * A species may copy what it is given, and an override of `select` need be no lazier than that. An
 * Enumerable, whose elements are at hand, may always make its selection at once.
 */
function* inheritsLazily(it: Specimen, name: string): Trial<boolean> {
  const inherited = it.base?.[name];
  if (!it.isFlow && Symbol.iterator in it.subject) return false;
  if (!inherited || inherited === (it.subject as Methods)[name]) return false;
  if ((yield* it.read()).length === ENOUGH) return false;
  let calls = 0;
  yield inherited.call(it.subject, () => ++calls);
  yield* it.read();
  return calls === 0;
}

function* isLazy(it: Specimen): Trial {
  const { protocol } = it;
  const names = ['map', 'filter', 'collect'].filter((name) => protocol.includes(name));
  for (const name of ['select', 'reject']) if (yield* inheritsLazily(it, name)) names.push(name);
  for (const name of names) {
    let calls = 0;
    const chain = it.flowOf(yield* it.send(name, () => ++calls > 0 && name !== 'reject'));
    // Work that was started without being awaited has the time of a run to show.
    yield* it.read();
    if (calls > 0) fail([`Calls by ${name} before the run`, calls], ['Demanded', 0]);
    const { length } = yield* read(chain);
    if (calls > length) fail([`Calls by ${name}`, calls], ['Elements', length]);
  }
}

/** The iterator that a run would read, unless the source is a flow of the library's own. */
function iteratorOf(source: unknown): Iterator<unknown> | undefined {
  if (hasMethod(source, 'fuse')) return undefined;
  const key = [Symbol.iterator, Symbol.asyncIterator].find((key) => hasMethod(source, key));
  if (key) return (source as Methods)[key]?.() as Iterator<unknown>;
  if (typeof source === 'function') return iteratorOf(source());
  return hasMethod(source, 'next') ? (source as Iterator<unknown>) : undefined;
}

/** More than a usual pool has connections, so that one that leaks at each stop runs dry. */
const STOPS = 25;

function* closesOnStop(it: Specimen): Trial {
  const all = yield* it.read();
  for (let i = 0; i < STOPS; i++) yield* read(it.flow, 1);
  for (const count of [1, 2, all.length]) {
    it.same(
      [`The first ${count}`, all.slice(0, count)],
      [`take(${count})`, yield* read(it.flow, count)],
    );
    it.same(['Before a stop', all], ['After it', yield* it.read()]);
  }
  const iterator = iteratorOf(
    hasMethod(it.subject, 'elements') ? yield* it.send('elements') : it.subject,
  );
  if (!iterator || (yield* wait(iterator.next())).done) return;
  if (iterator.return) {
    yield iterator.return();
    if (!(yield* wait(iterator.next())).done)
      fail(['Ended after return()', false], ['Demanded', true]);
  } else if (Object.getPrototypeOf(iterator) === Object.prototype) {
    // The iterators of arrays and other containers have no `return` either, but hold nothing open.
    fail(['The iterator has return()', false], ['Demanded', true]);
  }
}

/** Every position of a short collection, and two past its end. Of a long one, a spread. */
function positionsIn(length: number): number[] {
  if (length <= SHORT) return Array.from({ length: length + 2 }, (_, i) => i);
  const spread = Array.from({ length: 11 }, (_, i) => Math.floor((length * (i + 1)) / 12));
  return [0, 1, 2, 10, ...spread, length - 2, length - 1, length, length + 1];
}

function* seeksAsItReads(it: Specimen): Trial {
  const { flow } = it;
  const all = yield* it.read();
  const isWhole = all.length < ENOUGH;
  const reading = `By the plain reading ${show(all)}`;
  function* agrees(call: string, wanted: unknown, answer: unknown): Trial {
    it.same([reading, wanted], [call, yield answer]);
  }

  if (isWhole) yield* agrees('count()', all.length, flow.count());
  for (const i of positionsIn(all.length).filter((i) => isWhole || i < ENOUGH - 10)) {
    yield* agrees(`at(${i})`, all[i], flow.at(i));
    for (const size of [2, 3, 10]) {
      const page = flow.drop(i).take(size);
      yield* agrees(`drop(${i}).take(${size})`, all.slice(i, i + size), page.toArray());
    }
    if (!isWhole) continue;
    yield* agrees(`at(${~i})`, all.at(~i), flow.at(~i));
    yield* agrees(`drop(${i})`, all.slice(i), flow.drop(i).toArray());
  }
  if (!isWhole) return;
  yield* agrees('last()', all.at(-1), flow.last());
  yield* agrees('reverse()', all.toReversed(), flow.reverse().toArray());
}

/** Gives what `select` or `reject` made. */
function* chooses(it: Specimen, name: string, [text, test]: Chosen): Trial<Specimen> {
  const before = yield* it.read();
  const kept = yield* read(it.flow.filter((x) => test(x) === (name === 'select')));
  const wanted: Side = [`What filter keeps of ${show(before)}`, kept];
  const result = it.beside(yield* it.send(name, test));
  it.same(wanted, [`${name}(${text})`, yield* result.read()]);
  it.same(wanted, [`${name}(${text}), read again`, yield* result.read()]);
  it.same([`Before ${name}`, before], ['After it', yield* it.read()]);
  return result;
}

const hasSpecies = (it: Specimen): boolean =>
  it.base !== undefined && !it.isFlow && hasMethod(it.subject, 'species');

function* keepsItsSpecies(it: Specimen): Trial {
  if (!hasSpecies(it)) return;
  const all = yield* it.read();
  // A species may well copy what it is given, which would not end.
  if (all.length === ENOUGH) return;
  const [some, ...others] = predicatesFor(all);
  for (const predicate of others) yield* chooses(it, 'select', predicate);
  yield* chooses(it, 'reject', some);
  const result = yield* chooses(it, 'select', some);
  for (const [law, demands] of COLLECTION_LAWS) if (law !== SPECIES) yield* demands(result);
  if (hasSpecies(result)) yield* chooses(result, 'select', predicatesFor(yield* result.read())[0]);
}

export const COLLECTION_LAWS: readonly (readonly [Law, (it: Specimen) => Trial])[] = [
  [REPEATABLE, isRepeatable],
  [LAZY, isLazy],
  [CLOSED, closesOnStop],
  [REPEATABLE, mayOverlap],
  [SEEK, seeksAsItReads],
  [OVERRIDES, overridesAgree],
  [SPECIES, keepsItsSpecies],
];
