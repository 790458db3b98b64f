// The newest Node, Bun, Deno and TypeScript. They are fetched here, and are no dev dependencies.
import { beforeAll, expect, test } from 'vitest';
import { EXPECTED } from '../fixtures/smoke.js';
import { project } from '../support/project.js';
import { TYPE_PEERS, TYPE_PROJECTS } from '../support/types.js';

let app;
beforeAll(async () => {
  const install = ['node', 'bun', 'deno', 'typescript'].map((name) => `${name}@latest`);
  app = await project({ install, borrow: TYPE_PEERS });
  app.copy('test/types', '.');
  app.copy('test/fixtures', '.');
  app.write('data.txt', Buffer.from([0x80, 0x0d, 0x0a, 0x61]));
  app.write(
    'main.js',
    `import * as eduction from 'eduction';
    import { lines } from 'eduction/node';
    import { variance } from 'eduction/stats';
    import { smoke } from './smoke.js';
    const text = await lines('data.txt', { encoding: 'windows-1252' }).toArray();
    console.log(JSON.stringify([await smoke(eduction), variance().from([1, 2, 3]), text]));`,
  );
});

test.each([['node'], ['bun'], ['deno', 'run', '--allow-read']])(
  'the package works on %s',
  async (...command) => {
    expect(JSON.parse(await app.bin(...command, 'main.js'))).toEqual([EXPECTED, 1, ['€', 'a']]);
  },
);

test('generated pipelines agree with the native iterator helpers', async () => {
  expect(await app.bin('node', 'iterator-helpers.js')).toBe('10000 pipelines agree');
});

test.each(TYPE_PROJECTS)('the type tests pass with the newest TypeScript: %s', async (config) => {
  expect(await app.bin('tsc', '-p', config)).toBe('');
});
