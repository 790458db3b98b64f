import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';

/** A folder may import only from those after it. */
const CORE = ['fluent', 'async', 'drains', 'steps', 'sources', 'compiler', 'engine'];
const FOLDERS = ['index.ts', 'bullmq', 'parallel', 'node', 'laws', 'stats', 'redux', ...CORE];

const folderOf = (path) => path.split('/')[0];
const imports = readdirSync(`${ROOT}src`, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    ts
      .preProcessFile(readFileSync(`${ROOT}src/${file}`, 'utf8'))
      .importedFiles.map(({ fileName: name }) => ({
        file,
        name,
        from: folderOf(file),
        to: name.startsWith('.') ? folderOf(join(dirname(file), name)) : undefined,
      })),
  );

test('imports point one way', () => {
  expect(new Set(imports.map(({ from }) => from))).toEqual(new Set(FOLDERS));
  const upward = ({ from, to }) => to && FOLDERS.indexOf(to) < FOLDERS.indexOf(from);
  expect(imports.filter(upward)).toEqual([]);
});

test('the core, stats and redux import nothing but the core', () => {
  const portable = ['index.ts', 'stats', 'redux', ...CORE];
  const strays = ({ from, to }) => portable.includes(from) && ![from, ...CORE].includes(to);
  expect(imports.filter(strays)).toEqual([]);
});
