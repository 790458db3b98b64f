import { threadExecutor } from 'eduction/parallel';
import { afterAll, expect, test, vi } from 'vitest';
import { all } from '../fixtures/folds.js';
import { testCrossing } from '../support/crossing.js';
import { FORMATS } from '../support/formats.js';

const executor = threadExecutor({ workers: 2 });
afterAll(() => executor.close());

testCrossing(() => executor);

test('the state of every built-in drain crosses', async () => {
  await all.from([1, 2, 3], { executor });
  for (const { folds, SHARDS } of FORMATS) await folds.all.from(SHARDS.flat(), { executor });
  expect(vi.mocked(process.emitWarning)).not.toHaveBeenCalled();
});
