// A program that loads today's package beside release 0.1.0.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { checkOut } from '../released/release.js';
import { ROOT, tool } from '../support/processes.js';
import { MANIFEST, project } from '../support/project.js';

let app;
beforeAll(async () => {
  app = await project();
  const released = join(app.path, 'node_modules/released');
  checkOut(released, ['src', 'package.json', 'tsconfig.json', 'tsup.config.ts'], 'ccd03e9');
  await tool('tsup', ['--no-dts'], released);
});

test('the brands name the version of the package', () =>
  expect(readFileSync(`${ROOT}src/engine/brands.ts`, 'utf8')).toContain(
    `VERSION = '${MANIFEST.version}'`,
  ));

test.each(['today, old', 'old, today'])('objects cross between the versions: %s', async (order) => {
  app.write(
    'main.js',
    `import * as today from 'eduction';
    import * as old from 'released';
    const [a, b] = [${order}];
    const t = a.Transducer.map((x) => x + 1).take(3).chunk(2);
    class Three extends a.Collection { elements() { return [1, 2, 3]; } }
    const numbers = b.Eduction.range(Infinity);
    console.log(JSON.stringify([
      numbers.pipe(t).toArray(),
      [...numbers.pipe(t)],
      b.Reduction.count().from(t).from(numbers),
      numbers.into(a.Reduction.sum().take(4)),
      numbers.take(5).groupBy((x) => x % 2, a.Reduction.sum()).get(0),
      numbers.take(5).fold(b.Reduction.fuse([a.Reduction.mean()]), { chunkSize: 2 }),
      numbers.reduce((n, x) => (x > 2 ? a.reduced(n) : n + x), 0),
      b.Eduction.of(1, 2).flatMap((x) => a.Eduction.range(x)).zip(new Three()).count(),
      await b.AsyncEduction.from(a.AsyncEduction.from([1, 2])).pipe(t).into(a.Reduction.last()),
    ]));`,
  );
  const chunks = [[1, 2], [3]];
  expect(JSON.parse(await app.node('main.js'))).toEqual([
    chunks,
    chunks,
    2,
    6,
    6,
    [2],
    3,
    3,
    [2, 3],
  ]);
});
