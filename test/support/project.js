// A user's project outside the checkout, with the packed package installed.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { node, ROOT, run } from './processes.js';

export const MANIFEST = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));

/** The specifier of each entry point. */
export const ENTRIES = Object.keys(MANIFEST.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => path.replace('.', 'eduction'));

/**
 * `borrow` names dev dependencies to link in, and `install` packages to fetch. The project lies
 * beside the tarball, and goes with it.
 */
export async function project({ borrow = [], install = [], from = inject('tarball') } = {}) {
  const path = mkdtempSync(join(dirname(inject('tarball')), 'project-'));
  const at = (name) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    return join(path, name);
  };
  writeFileSync(at('package.json'), '{ "type": "module" }');
  const isLocal = install.length === 0 && from.endsWith('.tgz');
  const flags = ['--no-audit', '--no-fund', ...(isLocal ? ['--offline'] : [])];
  await run('npm', ['install', ...flags, from, ...install], path);
  for (const name of borrow) symlinkSync(`${ROOT}node_modules/${name}`, at(`node_modules/${name}`));
  return {
    path,
    write: (name, text) => writeFileSync(at(name), text),
    copy: (source, name) => cpSync(ROOT + source, at(name), { recursive: true }),
    node: (...args) => node(args, path),
    /** Runs a command that was installed in the project. */
    bin: (name, ...args) => run(join(path, 'node_modules/.bin', name), args, path),
  };
}
