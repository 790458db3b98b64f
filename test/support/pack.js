// Packs the package once, before any test runs, because some versions of npm rebuild it to do so.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './processes.js';

export default async function pack({ provide }) {
  const directory = mkdtempSync(join(tmpdir(), 'eduction-'));
  await run('npm', ['pack', '--ignore-scripts', '--pack-destination', directory]);
  provide('tarball', join(directory, readdirSync(directory)[0]));
  return () => rmSync(directory, { recursive: true });
}
