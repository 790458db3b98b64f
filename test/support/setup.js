import { configure } from 'eduction';
import fc from 'fast-check';
import { beforeEach } from 'vitest';

// SEED=random RUNS=100 npm test tries fresh cases, a hundred times as many.
const { SEED = '20260101', RUNS = '1', COMPILE } = process.env;
fc.configureGlobal({
  numRuns: 100 * Number(RUNS),
  ...(SEED !== 'random' && { seed: Number(SEED) }),
});

beforeEach(() => configure({ compile: COMPILE }));
