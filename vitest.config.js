import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { aliasesTo } from './test/support/source.js';

const src = fileURLToPath(new URL('src', import.meta.url));
const BUILT = ['test/package/**/*.test.js', 'test/parallel/**/*.test.js', 'test/docs/**/*.test.js'];
const INTEGRATION = ['test/integration/**/*.test.js'];
/** These set the mode themselves or do not depend on it, so one project is enough. */
const RUN_ONCE = ['spec/{kit,laws,order}.spec.js', 'test/{csv,laws}/*.test.js'];

/** The whole suite on the source, with the compiler in one mode. */
const onSource = (compile) => ({
  resolve: { alias: aliasesTo(src) },
  test: {
    name: compile,
    include: ['spec/**/*.spec.js', 'test/**/*.test.js'],
    exclude: [...BUILT, ...INTEGRATION, ...(compile === 'auto' ? RUN_ONCE : [])],
    setupFiles: 'test/support/setup.js',
    env: { COMPILE: compile },
    testTimeout: 600_000 * Number(process.env.RUNS ?? 1),
    isolate: false,
  },
});

/** Tests of the built package, most of them in processes of their own. */
const onBuild = (name, include) => ({
  test: {
    name,
    include,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    globalSetup: 'test/support/pack.js',
    server: { deps: { external: [/\/dist\//, /\/fixtures\//] } },
  },
});

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      onSource('auto'),
      onSource('never'),
      onBuild('package', BUILT),
      onBuild('integration', INTEGRATION),
    ],
  },
});
