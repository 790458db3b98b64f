// What Node and the web platform hand out as input.
import { open } from 'node:fs/promises';
import { createInterface } from 'node:readline/promises';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { jsonLines, lines, text } from 'eduction/node';
import { expect, test } from 'vitest';
import { file } from '../support/files.js';

const SPENT = { code: 'EDUCTION_SPENT_SOURCE' };

test('the lines of readline/promises stay apart', async () => {
  const input = createInterface({ input: Readable.from(['1\n2\n3']) });
  expect(await jsonLines(input).toArray()).toEqual([1, 2, 3]);
});

test.each([lines, jsonLines, text])(
  'a Response that has been read is refused: %o',
  async (read) => {
    const response = new Response('1\n2');
    const madeBefore = read(response);
    await response.text();
    await expect(madeBefore.toArray()).rejects.toMatchObject(SPENT);
    await expect(read(response).toArray()).rejects.toMatchObject(SPENT);
    await expect(read(async () => response).toArray()).rejects.toMatchObject(SPENT);
  },
);

test('an empty Response has no lines', async () => {
  for (const body of [null, '']) expect(await lines(new Response(body)).toArray()).toEqual([]);
});

test.each([
  ['text', 'a\nb'],
  ['gzip', gzipSync('a\nb')],
])('the web stream of a file handle gives the lines of %s', async (_, content) => {
  const handle = await open(file(content));
  const onProgress = ({ bytes }) => expect(bytes).toBe(content.length);
  expect(await lines(handle.readableWebStream(), { onProgress }).toArray()).toEqual(['a', 'b']);
  await handle.close();
});

test.each(['gbk', 'gb2312', 'gb18030'])('%s is decoded as gb18030', async (encoding) => {
  const bytes = Buffer.from([0xa2, 0xe3, 0x80, 0xd6, 0xd0, 0x94, 0x39, 0xfc, 0x36]);
  expect(await lines(file(bytes), { encoding }).toArray()).toEqual(['€€中😀']);
});
