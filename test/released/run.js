// Runs the behaviour tests and type tests of the last release, unchanged, on today's build.
// Usage: npm run test:released -- [file filter…]
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startVitest } from 'vitest/node';
import { ROOT } from '../support/processes.js';
import { EXCEPTIONS, LAYOUT, LEFT_OUT } from './exceptions.js';
import { checkOut, RELEASES } from './release.js';

const [RELEASE] = RELEASES;

const filters = process.argv.slice(2);
const PACKED = ['test/{package,parallel,integration}/*.test.js'];
const common = {
  testTimeout: 120_000,
  hookTimeout: 600_000,
  server: { deps: { external: [/\/dist\//, /\/fixtures\//] } },
};

const inMode = (compile) => ({
  ...common,
  name: compile,
  include: ['spec/*.spec.js', 'test/**/*.test.js'],
  exclude: [...LEFT_OUT, ...PACKED],
  setupFiles: 'test/support/setup.js',
  env: { COMPILE: compile },
  isolate: false,
});

const packed = {
  ...common,
  name: 'package',
  include: PACKED,
  exclude: LEFT_OUT,
  globalSetup: 'test/support/pack.js',
};

/** The tests that ran, and the errors that belong to none of them. */
async function runIn(root) {
  checkOut(root, ['spec', 'test', 'examples'], RELEASE);
  for (const name of ['dist', 'package.json', 'package-lock.json', 'LICENSE'])
    cpSync(ROOT + name, join(root, name), { recursive: true });
  const vitest = await startVitest('test', filters, {
    root,
    config: false,
    watch: false,
    reporters: [{}],
    testNamePattern: `^(?!.*${LAYOUT})`,
    projects: [inMode('auto'), inMode('never'), packed].map((test) => ({ test })),
  });
  const modules = vitest.state.getTestModules();
  const suites = modules.flatMap((module) => [module, ...module.children.allSuites()]);
  return {
    tests: modules.flatMap((module) => [...module.children.allTests()]),
    errors: [...suites.flatMap((suite) => suite.errors()), ...vitest.state.getUnhandledErrors()],
  };
}

const root = mkdtempSync(join(tmpdir(), 'eduction-'));
const { tests, errors } = await runIn(root).finally(() => rmSync(root, { recursive: true }));
const withState = (state) => tests.filter((test) => test.result().state === state);
const [passed, failed] = [withState('passed'), withState('failed')];
const covers = (exception, { fullName }) => exception.test.test(fullName);

const broken = failed.filter((test) => !EXCEPTIONS.some((exception) => covers(exception, test)));
const stale = EXCEPTIONS.filter((exception) => !failed.some((test) => covers(exception, test)));
const problems = [
  ...broken.map((test) => `FAIL ${test.fullName}\n${test.result().errors[0].stack}`),
  ...errors.map((error) => `ERROR ${error.stack}`),
  ...(filters.length > 0 ? [] : stale.map(({ test }) => `No test fails as ${test} expects.`)),
];
for (const problem of problems) console.log(`${problem}\n`);
console.log(`The tests of ${RELEASE}, with ${failed.length - broken.length} known exceptions:`);
console.log(`${passed.length} passed, ${problems.length} failed`);
process.exit(problems.length > 0 || passed.length === 0 ? 1 : 0);
