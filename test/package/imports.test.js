import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';

/** A folder may import only from those after it. */
const CORE = [
  'fluent',
  'typing',
  'async',
  'drains',
  'steps',
  'pipeline',
  'sources',
  'compiler',
  'engine',
  'base',
];
const FOLDERS = [
  'index.ts',
  'bullmq',
  'parallel',
  'csv',
  'node',
  'laws',
  'stats',
  'redux',
  ...CORE,
];

const folderOf = (path) => path.split('/')[0];
const isPublic = ({ from, to }) => [from, to].every((name) => ['fluent', 'typing'].includes(name));
const imports = readdirSync(`${ROOT}src`, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    ts
      .preProcessFile(readFileSync(`${ROOT}src/${file}`, 'utf8'))
      .importedFiles.map(({ fileName: name }) => ({
        file,
        name,
        target: join(dirname(file), name).replace(/\.js$/, '.ts'),
        from: folderOf(file),
        to: name.startsWith('.') ? folderOf(join(dirname(file), name)) : undefined,
      })),
  );

test('imports point one way', () => {
  expect(new Set(imports.map(({ from }) => from))).toEqual(new Set(FOLDERS));
  const upward = ({ from, to }) => to && FOLDERS.indexOf(to) < FOLDERS.indexOf(from);
  expect(imports.filter((one) => upward(one) && !isPublic(one))).toEqual([]);
});

test('no files import each other in a circle, but for the public classes and their types', () => {
  let left = imports.filter((one) => one.to && !isPublic(one));
  for (let before = Infinity; left.length < before; ) {
    before = left.length;
    const importers = new Set(left.map(({ file }) => file));
    left = left.filter(({ target }) => importers.has(target));
  }
  expect(left.map(({ file, target }) => `${file} -> ${target}`)).toEqual([]);
});

test('the core, stats and redux import nothing but the core', () => {
  const portable = ['index.ts', 'stats', 'redux', ...CORE];
  const strays = ({ from, to }) => portable.includes(from) && ![from, ...CORE].includes(to);
  expect(imports.filter(strays)).toEqual([]);
});
