import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A directory that lasts for the test. */
export function directory() {
  const path = mkdtempSync(join(tmpdir(), 'eduction-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

export function file(content, name = 'data.txt', parent = directory()) {
  const path = join(parent, name);
  writeFileSync(path, content);
  return path;
}

/** The ways in which people save a text. */
export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};
