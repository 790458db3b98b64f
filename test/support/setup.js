import { configure } from 'eduction';
import fc from 'fast-check';
import { afterEach, beforeEach, expect } from 'vitest';

// SEED=random RUNS=100 npm test tries fresh cases, a hundred times as many.
const { SEED = '20260101', RUNS = '1', COMPILE } = process.env;
fc.configureGlobal({
  numRuns: 100 * Number(RUNS),
  ...(SEED !== 'random' && { seed: Number(SEED) }),
});

beforeEach(() => configure({ compile: COMPILE }));

// A fault in the compiler can pass for a refusal to generate code, after which nothing is compiled.
afterEach(() => expect(globalThis[Symbol.for('eduction.realm')].forbidden).toBe(false));
