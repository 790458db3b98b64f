import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { AsyncEduction, Eduction } from 'eduction';
import { lines, writeLines } from 'eduction/node';
import { expect, test } from 'vitest';
import { directory, file } from '../support/files.js';
import { fail } from '../support/sources.js';

const many = Eduction.range(50_000).map(String);

test('it writes any source, the file itself too', async () => {
  const path = join(directory(), 'new.txt');
  await writeLines(path, many);
  await writeLines(path, lines(path).takeLast(2).concat(['é', '']));
  expect(readFileSync(path, 'utf8')).toBe('49998\n49999\né\n\n');
  await writeLines(path, []);
  expect(readFileSync(path, 'utf8')).toBe('');
});

test.each([
  ['an error of the source', AsyncEduction.concat(many, fail(new Error('boom'))), /boom/],
  ['an element that is no string', many.concat([{}]), /expected a string/],
  ['half a character', ['\ud83d'], /surrogate/],
])('%s leaves the old file whole, and no other', async (_, source, message) => {
  const path = file('old');
  await expect(writeLines(path, source)).rejects.toThrow(message);
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['old', ['data.txt']]);
});

test('it keeps the permissions, and writes through a link', async () => {
  const path = file('old');
  const link = join(directory(), 'link');
  chmodSync(path, 0o660);
  symlinkSync(path, link);
  await writeLines(link, ['new']);
  expect([
    readFileSync(path, 'utf8'),
    statSync(path).mode & 0o777,
    lstatSync(link).isSymbolicLink(),
  ]).toEqual(['new\n', 0o660, true]);
});

test('it refuses a bare string, a directory and a missing directory', async () => {
  expect(() => writeLines('a', 'text')).toThrow(/\[text\]/);
  await expect(writeLines(directory(), [])).rejects.toMatchObject({ code: 'EISDIR' });
  await expect(writeLines(join(directory(), 'no/file'), [])).rejects.toMatchObject({
    code: 'ENOENT',
  });
});
