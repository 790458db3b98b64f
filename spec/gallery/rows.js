// What makes the rows of the gallery.
import { Reduction, Transducer } from 'eduction';
import {
  checkAsyncCollection,
  checkCollection,
  checkComparator,
  checkEquivalent,
  checkMonoid,
  checkOrderIndependent,
  checkReduction,
  checkTransducer,
} from 'eduction/laws';
import fc from 'fast-check';

export const int = fc.integer();
export const small = fc.integer({ min: -9, max: 9 });
export const add = (a, b) => a + b;

/** Makes rows from a check, a function that makes its subject, and the elements to try. */
const rowsOf =
  (check, make, usual = int) =>
  (name, law, subject, element = usual) => ({
    name,
    law,
    check: (wrong, options) => check(make(subject(wrong)), element, options),
  });

export const step = rowsOf(checkTransducer, (factory) =>
  factory instanceof Transducer ? factory : Transducer.create(factory),
);
export const reduction = rowsOf(checkReduction, (r) =>
  r instanceof Reduction ? r : Reduction.create(r),
);
export const unordered = rowsOf(checkOrderIndependent, (r) => r);
export const monoid = rowsOf(checkMonoid, ([empty, combine]) => ({ empty, combine }));
export const comparator = rowsOf(checkComparator, (compare) => compare, small);
export const equivalent = rowsOf(
  ([a, b], ...rest) => checkEquivalent(a, b, ...rest),
  (pair) => pair,
);

/** The subject of these makes a collection from an array of its elements. */
const collectionRowsOf = (check) =>
  rowsOf(
    (make, element, options) => check(fc.array(element).map(make), options),
    (make) => make,
  );
export const collection = collectionRowsOf(checkCollection);
export const asyncCollection = collectionRowsOf(checkAsyncCollection);
