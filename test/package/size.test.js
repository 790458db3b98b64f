import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../support/project.js';

/** In bytes, minified and gzipped. A class brings all its methods, so this is most of the core. */
const CEILING = 58_000;

describe('a program that imports only Eduction', () => {
  let app;
  let text;
  let size;

  beforeAll(async () => {
    app = await project();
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
    [{ text }] = outputFiles;
    size = gzipSync(text, { level: 9 }).length;
    console.log(`The bundle has ${size} bytes. Its ceiling is ${CEILING}.`);
  });

  test('runs, and has nothing of the other entry points', async () => {
    app.write('bundle.js', text);
    expect(await app.node('bundle.js')).toBe('36');
    expect(text).not.toMatch(
      /"AsyncEnumerable"|variance|LawViolation|BAD_ENCODING|piscina|bullmq|toMiddleware|"node:/,
    );
  });

  test('is under the ceiling', () => expect(size).toBeLessThanOrEqual(CEILING));
});
