// Parallel folds from the installed package. Each program must also exit by itself.
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { tool } from '../support/processes.js';
import { project } from '../support/project.js';
import { snippetsOf } from '../support/snippets.js';

const recipe = (file) => snippetsOf('docs/folds.md').find(({ name }) => name === file).code;

const IMPORTS = `import { Reduction } from 'eduction';
  import { ParallelFold } from 'eduction/parallel';
  import { double } from './helper.js';`;
const define = (module) =>
  `ParallelFold.define(${module}, 'total', Reduction.sum((x) => double(x)))`;
const RUN =
  'total.from([1, 2, 3], { chunkSize: 1, workers: 2 }).then(console.log, (e) => console.log(e.code, e.message));';

let app;
beforeAll(async () => {
  app = await project({ borrow: ['piscina'] });
  app.write('helper.js', 'export const double = (x) => x * 2;');
  app.write('fold.js', `${IMPORTS} export const total = ${define('import.meta.url')};`);
  app.write('main.js', `import { total } from './fold.js'; ${RUN}`);
});

test('under ESM', async () => expect(await app.node('main.js')).toBe('12'));

test('under CommonJS', async () => {
  app.write(
    'fold.cjs',
    `const { Reduction } = require('eduction');
    const { ParallelFold } = require('eduction/parallel');
    const double = (x) => x * 2;
    module.exports = { total: ${define('__filename')} };`,
  );
  app.write('main.cjs', `const { total } = require('./fold.cjs'); ${RUN}`);
  expect(await app.node('main.cjs')).toBe('12');
});

test.each(['module', 'commonjs'])('under tsx, in a package of type %s', async (type) => {
  app.write(`${type}/package.json`, JSON.stringify({ type }));
  app.write(`${type}/helper.ts`, 'export const double = (x: number): number => x * 2;');
  const module = type === 'module' ? 'import.meta.url' : '__filename';
  app.write(`${type}/fold.ts`, `${IMPORTS} export const total = ${define(module)};`);
  app.write(`${type}/main.ts`, `import { total } from './fold.js'; ${RUN}`);
  expect(await tool('tsx', [`${type}/main.ts`], app.path)).toBe('12');
});

test.each([
  ['minified', 'eduction'],
  ['minified, with the package bundled in', 'piscina'],
])('%s', async (_, external) => {
  await build({
    entryPoints: [`${app.path}/fold.js`],
    outdir: `${app.path}/${external}`,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    external: [external],
  });
  app.write(`${external}/main.js`, `import { total } from './fold.js'; ${RUN}`);
  expect(await app.node(`${external}/main.js`)).toBe('12');
});

test('an idle threadExecutor lets the process exit, and a busy one does not', async () => {
  app.write(
    'kept.js',
    `import { threadExecutor } from 'eduction/parallel';
    import { total } from './fold.js';
    const executor = threadExecutor({ workers: 3 });
    for (const n of [1, 2]) console.log(await total.from([n], { executor }));`,
  );
  expect(await app.node('kept.js')).toBe('2\n4');
});

test('workers see the arguments of the process, and never run another fold of the same name', async () => {
  app.write(
    'made.js',
    `${IMPORTS}
    export const make = (limit) =>
      ParallelFold.define(import.meta.url, 'over', Reduction.count().filter((x) => x >= limit));
    export const over = make(Number(process.argv[2] ?? 0));`,
  );
  app.write(
    'making.js',
    `import { make, over } from './made.js';
    process.on('warning', ({ message }) => console.log(message));
    const numbers = [...Array(100).keys()];
    console.log(await over.from(numbers), await make(90).from(numbers, { chunkSize: 30 }));`,
  );
  expect((await app.node('making.js', '50')).split('\n').sort()).toEqual([
    '50 10',
    expect.stringContaining('fold.with(parameters)'),
  ]);
});

test('under vitest, an error points to the recipe, which works', async () => {
  const app = await project({ borrow: ['piscina', 'vitest', 'tsx'] });
  app.write('helper.ts', 'export const double = (x: number): number => x * 2;');
  app.write('fold.ts', `${IMPORTS} export const total = ${define('import.meta.url')};`);
  app.write(
    'fold.test.ts',
    `import { expect, test } from 'vitest';
    import { total } from './fold.js';
    test('total', async () => expect(await total.from([1, 2, 3])).toBe(12));`,
  );
  await expect(tool('vitest', ['run'], app.path)).rejects.toThrow('"TypeScript and bundlers"');
  app.write('vitest.config.js', recipe('vitest.config.js'));
  expect(await tool('vitest', ['run'], app.path)).toContain('1 passed');
});

test('in one bundle, an error points to the recipe, which works', async () => {
  const options = { entryPoints: [`${app.path}/main.js`], bundle: true, platform: 'node' };
  const pointer = '"TypeScript and bundlers"';
  const whole = { ...options, external: ['piscina'], logLevel: 'silent' };
  await build({ ...whole, outfile: `${app.path}/one.cjs` });
  await expect(app.node('one.cjs')).rejects.toThrow(pointer);
  await build({ ...whole, format: 'esm', outfile: `${app.path}/one.mjs` });
  expect(await app.node('one.mjs')).toContain(pointer);

  const built = await project({ borrow: ['piscina', 'esbuild'] });
  built.write('helper.js', 'export const double = (x) => x * 2;');
  built.write('revenue.js', `${IMPORTS} export const total = ${define('import.meta.url')};`);
  built.write('main.js', `import { total } from './revenue.js'; ${RUN}`);
  built.write('build.js', recipe('build.js'));
  await built.node('build.js');
  expect(await built.node('out/main.js')).toBe('12');
});

test('a module that defines and runs a fold works on the main thread, and is refused in a worker', async () => {
  const defining = `${IMPORTS} export const total = ${define('import.meta.url')};`;
  app.write(
    'guarded.js',
    `${defining} import { isMainThread } from 'node:worker_threads'; if (isMainThread) ${RUN}`,
  );
  expect(await app.node('guarded.js')).toBe('12');
  app.write('both.js', `${defining} console.log(await total.from([1, 2, 3]));`);
  await expect(app.node('both.js')).rejects.toThrow(/EDUCTION_NESTED_FOLD/);
});

test('a missing optional dependency gives its install command', async () => {
  const bare = await project();
  bare.write(
    'main.js',
    `import { Reduction } from 'eduction';
    import { bullmqExecutor } from 'eduction/bullmq';
    import { csv } from 'eduction/csv';
    import { ParallelFold } from 'eduction/parallel';
    await csv('main.js').count().catch((e) => console.log(e.code, e.message));
    const total = ParallelFold.define(import.meta.url, 'total', Reduction.sum());
    for (const executor of [undefined, bullmqExecutor({ queue: 'q', connection: {} })])
      await total.from([1], { executor }).catch((e) => console.log(e.code, e.message));`,
  );
  expect((await bare.node('main.js')).split('\n')).toEqual([
    expect.stringMatching(/^EDUCTION_MISSING_DEPENDENCY .*npm install csv-parse$/),
    expect.stringMatching(/^EDUCTION_MISSING_DEPENDENCY .*npm install piscina$/),
    expect.stringMatching(/^EDUCTION_MISSING_DEPENDENCY .*npm install bullmq ioredis$/),
  ]);
});
