// A program that loads today's package beside each release.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { builtRelease, RELEASES } from '../released/release.js';
import { ROOT } from '../support/processes.js';
import { MANIFEST, project } from '../support/project.js';

let app;
beforeAll(async () => {
  app = await project();
  for (const release of RELEASES)
    cpSync(builtRelease(release), join(app.path, `node_modules/release-${release}`), {
      recursive: true,
    });
});

test('the brands name the version of the package', () =>
  expect(readFileSync(`${ROOT}src/engine/brands.ts`, 'utf8')).toContain(
    `VERSION = '${MANIFEST.version}'`,
  ));

const crossings = RELEASES.flatMap((release) =>
  ['today, old', 'old, today'].map((order) => [release, order]),
);

test.each(crossings)('objects cross between today and %s: %s', async (release, order) => {
  app.write(
    'main.js',
    `import * as today from 'eduction';
    import * as old from 'release-${release}';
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
