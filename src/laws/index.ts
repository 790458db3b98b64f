/** @module eduction/laws */

export type { LawOptions } from './checker.js';
export { checkAsyncCollection, checkCollection } from './collection.js';
export { checkComparator } from './comparator.js';
export { approximately } from './equality.js';
export { checkEquivalent, checkFusion, checkMapDistribution } from './equivalence.js';
export { checkMonoid } from './monoid.js';
export { checkOrderIndependent, checkReduction } from './reduction.js';
export { checkTransducer } from './transducer.js';
export { LawViolation } from './violation.js';
