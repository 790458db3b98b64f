export { checkCollection } from './collection.js';
export { approximately } from './equality.js';
export { checkEquivalent, checkFusion, checkMapDistribution } from './equivalence.js';
export type { LawOptions } from './law.js';
export { checkReduction } from './reduction.js';
export { checkTransducer } from './transducer.js';
export { LawViolation } from './violation.js';
