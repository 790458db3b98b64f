import { afterAll, expect, test, vi } from 'vitest';
import { startRedis, stopAll } from '../support/servers.js';
import { docsProject, PAGES, runPage, snippetsOf } from '../support/snippets.js';

afterAll(stopAll);

test('the snippets that need Redis run', async () => {
  const needsRedis = (snippet) => snippet.needsRedis;
  const pages = PAGES.filter((page) => snippetsOf(page).some(needsRedis));
  expect(pages).toEqual(['docs/folds.md']);
  const app = await docsProject();
  vi.stubEnv('REDIS_PORT', String((await startRedis()).connection.port));
  for (const page of pages) await runPage(app, page, needsRedis);
});
