// Runs the behaviour tests and type tests of each release, unchanged, on today's package.
// Usage: npm run test:released -- [commit…] [file filter…]
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { startVitest } from 'vitest/node';
import { ROOT } from '../support/processes.js';
import { aliasesTo } from '../support/source.js';
import { EXCEPTIONS, LAYOUT, LEFT_OUT } from './exceptions.js';
import { checkOut, RELEASES } from './release.js';

const args = process.argv.slice(2);
const named = RELEASES.filter((release) => args.includes(release));
const filters = args.filter((arg) => !named.includes(arg));
const PACKED = ['test/{package,parallel,integration}/*.test.js'];
const common = {
  testTimeout: 600_000,
  hookTimeout: 600_000,
  // Some wait for a fixed number of turns of the event loop, which a busy machine can exceed.
  retry: 2,
  server: { deps: { external: [/\/dist\//, /\/fixtures\//] } },
};

// One mode is enough: 'auto' runs both with and without generated code, and the specs force each.
const behaviour = {
  ...common,
  name: 'auto',
  include: ['spec/*.spec.js', 'test/**/*.test.js'],
  exclude: [...LEFT_OUT, ...PACKED],
  setupFiles: 'test/support/setup.js',
  env: { COMPILE: 'auto' },
  isolate: false,
};

const packed = {
  ...common,
  name: 'package',
  include: PACKED,
  exclude: LEFT_OUT,
  globalSetup: 'test/support/pack.js',
};

/** The tests that ran, and the errors that belong to none of them. */
async function runIn(root, release) {
  checkOut(root, ['spec', 'test', 'examples', 'docs'], release);
  for (const name of [
    'dist',
    'src',
    'tsconfig.json',
    'package.json',
    'package-lock.json',
    'LICENSE',
  ])
    cpSync(ROOT + name, join(root, name), { recursive: true });
  // The specs of later releases reach into the source, so they must run on it.
  const alias = release === RELEASES[0] ? [] : aliasesTo(join(root, 'src'));
  const vitest = await startVitest('test', filters, {
    root,
    config: false,
    watch: false,
    maxWorkers: availableParallelism(),
    reporters: [{}],
    testNamePattern: `^(?!.*${LAYOUT})`,
    projects: [{ test: behaviour, resolve: { alias } }, { test: packed }],
  });
  const modules = vitest.state.getTestModules();
  const suites = modules.flatMap((module) => [module, ...module.children.allSuites()]);
  return {
    tests: modules.flatMap((module) => [...module.children.allTests()]),
    errors: [...suites.flatMap((suite) => suite.errors()), ...vitest.state.getUnhandledErrors()],
  };
}

/** Prints what went wrong with the tests of a release, and says whether all is well. */
async function holds(release) {
  const exceptions = EXCEPTIONS[release];
  const root = mkdtempSync(join(tmpdir(), 'eduction-'));
  const { tests, errors } = await runIn(root, release).finally(() =>
    rmSync(root, { recursive: true }),
  );
  const withState = (state) => tests.filter((test) => test.result().state === state);
  const [passed, failed] = [withState('passed'), withState('failed')];
  const covers = (exception, { fullName }) => exception.test.test(fullName);

  const broken = failed.filter((test) => !exceptions.some((exception) => covers(exception, test)));
  // A retry may pass on what the first try has left behind, such as a generated loop.
  const stumbled = [...failed, ...passed.filter((test) => test.diagnostic().retryCount > 0)];
  const stale = exceptions.filter((exception) => !stumbled.some((test) => covers(exception, test)));
  const problems = [
    ...broken.map((test) => `FAIL ${test.fullName}\n${test.result().errors[0].stack}`),
    ...errors.map((error) => `ERROR ${error.stack}`),
    ...(filters.length > 0 ? [] : stale.map(({ test }) => `No test fails as ${test} expects.`)),
  ];
  for (const problem of problems) console.log(`${problem}\n`);
  console.log(`The tests of ${release}, with ${failed.length - broken.length} known exceptions:`);
  console.log(`${passed.length} passed, ${problems.length} failed`);
  return problems.length === 0 && passed.length > 0;
}

const verdicts = [];
for (const release of named.length > 0 ? named : RELEASES) verdicts.push(await holds(release));
process.exit(verdicts.includes(false) ? 1 : 0);
