import type fc from 'fast-check';
import { hasMethod } from '../engine/values.js';
import type { Collection } from '../fluent/eduction.js';
import { Checker, fail, type Law, type LawOptions } from './law.js';
import { ENOUGH } from './subjects.js';

const REPEATABLE: Law = {
  name: 'repeatable',
  demand: 'Every run of a collection must give the same elements.',
  cause:
    'elements() returns an iterator that it keeps, or uses up what it reads. Make a new source on each call.',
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
    'an iterator written by hand has no return() that ends it, or a clean-up is not in a finally block. A generator method has both for free.',
  forbidsErrors: true,
};

function read(collection: Collection<unknown>): unknown[] {
  return collection.take(ENOUGH).toArray();
}

/** The iterator that a run would read, unless the source is one of the library's own. */
function iteratorOf(source: unknown): Iterator<unknown> | undefined {
  if (hasMethod(source, 'cursor')) return undefined;
  if (hasMethod(source, Symbol.iterator)) return (source as Iterable<unknown>)[Symbol.iterator]();
  return typeof source === 'function' ? iteratorOf(source()) : (source as Iterator<unknown>);
}

function checkIterator(iterator: Iterator<unknown> | undefined): void {
  if (!iterator || iterator.next().done) return;
  if (iterator.return) {
    iterator.return();
    if (!iterator.next().done) fail(['Ended after return()', false], ['Demanded', true]);
  } else if (Object.getPrototypeOf(iterator) === Object.prototype) {
    // The iterators of arrays and other containers have no `return` either, but hold nothing open.
    fail(['The iterator has return()', false], ['Demanded', true]);
  }
}

/**
 * Checks that generated collections are repeatable, lazy, and closed on a stop.
 * @example
 * checkCollection(fc.array(fc.nat()).map((xs) => Eduction.from(xs))); // => undefined
 */
export function checkCollection(
  collection: fc.Arbitrary<Collection<unknown>>,
  options?: LawOptions,
): void {
  const checker = new Checker('checkCollection', options);
  const collections = checker.arbitrary(collection);

  checker.check(REPEATABLE, collections, (subject) => {
    const first = read(subject);
    // An endless collection is stopped by `read`, which is the last law's concern.
    if (first.length < ENOUGH) checker.same(['First run', first], ['Second run', read(subject)]);
  });
  checker.check(LAZY, collections, (subject) => {
    let calls = 0;
    const chain = subject.map(() => calls++).filter(() => true);
    if (calls > 0) fail(['Calls before the run', calls], ['Demanded', 0]);
    const count = read(chain).length;
    if (calls > count) fail(['Calls', calls], ['Elements', count]);
  });
  checker.check(CLOSED, collections, (subject) => {
    const all = read(subject);
    for (const count of [1, 2, all.length]) {
      checker.same(
        [`The first ${count}`, all.slice(0, count)],
        [`take(${count})`, subject.take(count).toArray()],
      );
      checker.same(['Before a stop', all], ['After it', read(subject)]);
    }
    checkIterator(iteratorOf(subject.elements()));
  });
}
