// The releases, as git has them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../support/cache.js';
import { ROOT } from '../support/processes.js';

/** The commit of each release, oldest first. */
export const RELEASES = ['ccd03e9', '6974896'];
export const LAST_RELEASE = RELEASES.at(-1);

/** Writes a release's files, or some of them, to a directory that borrows our dependencies. */
export function checkOut(directory, paths = [], release = LAST_RELEASE) {
  mkdirSync(directory, { recursive: true });
  const input = execFileSync('git', ['archive', release, ...paths], {
    cwd: ROOT,
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['-x', '-C', directory], { input });
  symlinkSync(`${ROOT}node_modules`, join(directory, 'node_modules'));
}

/** The directory of a release's package, built without types. It is shared, so only read it. */
export const builtRelease = (commit) =>
  cached(`release-${commit}`, (cwd) => {
    checkOut(cwd, ['src', 'package.json', 'tsconfig.json', 'tsup.config.ts'], commit);
    execFileSync(`${ROOT}node_modules/.bin/tsup`, ['--no-dts'], { cwd });
    for (const name of ['src', 'node_modules']) rmSync(join(cwd, name), { recursive: true });
  });
