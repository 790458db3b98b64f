// What never changes is made once, and kept in node_modules until the next `npm ci`.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes.js';

const CACHE = join(ROOT, 'node_modules/.cache/eduction');

/** The directory of this name, which `fill` fills the first time. Nobody sees it half full. */
export function cached(name, fill) {
  const directory = join(CACHE, name);
  if (existsSync(directory)) return directory;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${directory}-`);
  try {
    fill(draft);
    renameSync(draft, directory);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another process may have been quicker.
    if (!existsSync(directory)) throw error;
  }
  return directory;
}
