import { readFileSync } from 'node:fs';
import { beforeAll, expect, inject, test } from 'vitest';
import { EXPECTED } from '../fixtures/smoke.js';
import { ROOT, tool } from '../support/processes.js';
import { ENTRIES, MANIFEST, project } from '../support/project.js';

let app;
beforeAll(async () => {
  app = await project({ borrow: ['fast-check'] });
  app.copy('test/fixtures/smoke.js', 'smoke.js');
});

/** Runs statements that have both formats at hand, and gives what they return. */
async function inApp(body, ...flags) {
  app.write(
    'main.js',
    `import { createRequire } from 'node:module';
    import * as esm from 'eduction';
    const require = createRequire(import.meta.url);
    const cjs = require('eduction');
    console.log(JSON.stringify(await (async () => { ${body} })()));`,
  );
  return JSON.parse(await app.node(...flags, 'main.js'));
}

test.each(ENTRIES)('%s has the same exports by import and by require', async (entry) => {
  const [imported, required] = await inApp(
    `return [await import('${entry}'), require('${entry}')].map((m) => Object.keys(m).sort())`,
  );
  expect(imported.length).toBeGreaterThan(0);
  expect(required).toEqual(imported);
});

test.each(['esm, cjs', 'cjs, esm'])(
  'objects cross from one format to the other: %s',
  async (order) => {
    const result = await inApp(`const [a, b] = [${order}];
    const t = a.Transducer.map((x) => x + 1).from(b.Transducer.take(3));
    class Three extends a.Collection { elements() { return [1, 2, 3]; } }
    require('eduction/laws').checkTransducer(t, require('fast-check').nat());
    return [
      b.Eduction.range(9).pipe(t).into(a.Reduction.fuse([b.Reduction.sum(), a.Reduction.count()])),
      b.Eduction.range(9).reduce((n, x) => (x > 2 ? a.reduced(n) : n + x), 0),
      b.Reduction.sum().from(new Three()),
      b.Eduction.from('aab').into(a.Bag).occurrencesOf('a'),
      await b.AsyncEduction.from(a.AsyncEduction.from([1, 2])).pipe(t).toArray(),
      a.Eduction.of(1, 2, 3).fold(require('eduction/stats').variance(), { chunkSize: 2 }),
    ]`);
    expect(result).toEqual([[6, 3], 3, 6, 2, [2, 3], 1]);
  },
);

test('the classes keep their names', async () => {
  const misnamed = await inApp(
    'return [esm, cjs].flatMap(Object.entries).filter(([name, value]) => value.name !== name)',
  );
  expect(misnamed).toEqual([]);
});

const COUNTING = `let attempts = 0;
  globalThis.Function = new Proxy(Function, { construct: (F, args) => (attempts++, new F(...args)) });`;

test('one configure call holds for the other format', async () => {
  const attempts = await inApp(`${COUNTING}
    return ['never', 'auto'].map((compile) => {
      cjs.configure({ compile });
      esm.Eduction.range(1e6).sum();
      return attempts;
    })`);
  expect(attempts).toEqual([0, 1]);
});

test('where code generation is forbidden, it is tried once and everything works', async () => {
  const result = await inApp(
    `${COUNTING} const { smoke } = await import('./smoke.js');
    return [await smoke(esm), await smoke(cjs), attempts]`,
    '--disallow-code-generation-from-strings',
  );
  expect(result).toEqual([EXPECTED, EXPECTED, 1]);
});

test('publint and attw find nothing', async () => {
  expect(await tool('publint', ['run', inject('tarball'), '--strict'])).toContain('All good');
  expect(await tool('attw', [inject('tarball')])).toContain('No problems found');
});

test('the package depends on nothing, and the lock file names no registry', () => {
  expect(MANIFEST.dependencies).toBeUndefined();
  expect(readFileSync(`${ROOT}package-lock.json`, 'utf8')).not.toContain('"resolved"');
});

test('a paged source seeks in the cache and the steps of the other format', async () => {
  const result = await inApp(`const offsets = [];
    const read = async (offset) => offsets.push(offset) && [offset];
    const table = esm.AsyncEduction.paged({ pageSize: 10, read, count: async () => 900 });
    const cached = cjs.AsyncEduction.from(table).cache();
    return [await cached.at(500), await cached.reverse().first(), offsets];`);
  expect(result).toEqual([500, 899, [500, 899]]);
});
