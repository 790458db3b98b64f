import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

/** The target is 15,000 bytes, and docs/performance.md says why it is missed. This stops growth. */
const CEILING = 25_500;

test('a program that imports only Eduction has not grown, and has nothing of the other entry points', async () => {
  const app = await project();
  app.write(
    'main.js',
    "import { Eduction } from 'eduction'; console.log(Eduction.range(9).sum());",
  );
  const { outputFiles } = await build({
    entryPoints: [`${app.path}/main.js`],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const { text } = outputFiles[0];
  app.write('bundle.js', text);
  expect(await app.node('bundle.js')).toBe('36');
  expect(text).not.toMatch(/variance|LawViolation|BAD_ENCODING|piscina|bullmq|toMiddleware|"node:/);
  expect(gzipSync(text, { level: 9 }).length).toBeLessThanOrEqual(CEILING);
});
