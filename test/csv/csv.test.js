import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { csv } from 'eduction/csv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataset } from '../../examples/data.ts';
import { ENCODINGS, file } from '../support/files.js';
import { assertProperty } from '../support/properties.js';

const columns = { city: 'string', total: 'number' };
const CLEAN = 'city,total\nZürich,5\n"Bern, BE",7.5\n';
const ROWS = [
  { city: 'Zürich', total: 5 },
  { city: 'Bern, BE', total: 7.5 },
];

const brief = ({ code, line, column }) => [code?.slice(9), line, column].filter(Boolean).join(' ');

/** The rows and the faults, in the order in which they came. A fault that ends the run has a '!'. */
async function eventsOf(input, options) {
  const events = [];
  const onError = (error) => events.push(brief(error));
  await csv(input, { onError, ...options })
    .forEach((row) => void events.push(row))
    .catch((error) => events.push(`! ${brief(error) || error}`));
  return events;
}

/** The same must come of a file, of single bytes, and of every cut in two. */
async function read(content, options) {
  const bytes = Buffer.from(content);
  const events = await eventsOf(file(bytes), options);
  const cuts = [...bytes.keys()].map((i) => [bytes.subarray(0, i), bytes.subarray(i)]);
  for (const chunks of [[...bytes].map((byte) => Buffer.of(byte)), ...cuts])
    expect(await eventsOf(Readable.from(chunks), options), `${chunks}`).toEqual(events);
  return events;
}

describe('a file as people save it', () => {
  test.each([
    ...Object.entries(ENCODINGS).map(([name, encode]) => [name, encode(CLEAN)]),
    ['gzip', gzipSync(CLEAN)],
    ['blank rows', '\n \ncity,total\n\nZürich,5\n,\n,,,\n  \n"Bern, BE",7.5\n\n'],
    ['mixed line ends', 'city,total\r\nZürich,5\r\r\n"Bern, BE",7.5\r'],
    ['semicolons', 'city;total\nZürich;5\nBern, BE;7.5'],
    ['tabs', 'city\ttotal\nZürich\t5\nBern, BE\t7.5'],
    ['a space after each comma', 'total, city\n5, Zürich\n7.5, "Bern, BE"'],
    ['bars', 'city|total\nZürich|5\nBern, BE|7.5'],
    ['sep=', 'sep=:\r\ncity:total\nZürich:5\nBern, BE:7.5'],
    ['sep=, saved again', 'sep=;;\ncity;total\nZürich;5\nBern, BE;7.5'],
    ['titles', `Sales; by "city", May\n"two\nlines",,\ncity\n\n${CLEAN}`],
    ['19 titles', `${'Title\n'.repeat(19)}${CLEAN}`],
    ['another case and spaces', CLEAN.replace('city,total', ' CITY , "Total"').replace('5', ' 5 ')],
    ['other columns', 'x;"Total";x;"a,b,c,d,e,f";city\n1;5;;;Zürich\n1;7.5;;;Bern, BE'],
    ['empty cells at the end', 'city,total,\nZürich,5\n"Bern, BE",7.5,, \n'],
    ['a repeated header', CLEAN.replace('5\n', '5\ncity,total\n\uFEFF"city","total"\n')],
    ['Ctrl-Z on a line', `${CLEAN}\x1a`],
    ['Ctrl-Z after a cell', `${CLEAN.trim()}\x1a`],
  ])('%s', async (_, content) => expect(await read(content, { columns })).toEqual(ROWS));

  test.each([
    ['Latin-1', Buffer.from(CLEAN, 'latin1'), { encoding: 'latin1' }],
    ['decimal commas', 'city;total\nZürich;5\nBern, BE;7,5', { decimal: ',' }],
    ['a delimiter of its own', 'sep=;\ncity::total\nZürich::5\nBern, BE::7.5', { delimiter: '::' }],
    [
      'lines to skip',
      Buffer.concat([Buffer.from('"\xff\r\r\n', 'latin1'), Buffer.from(CLEAN)]),
      { skip: 2 },
    ],
  ])('%s', async (_, content, options) =>
    expect(await read(content, { columns, ...options })).toEqual(ROWS),
  );
});

describe('without columns', () => {
  test.each([
    ['', []],
    ['a,b', []],
    [',,\n a ,B\n 1 ,\n', [{ a: ' 1 ', B: '' }]],
    ['"a,b,c";"d\ne"\n1;2', [{ 'a,b,c': '1', 'd\ne': '2' }]],
    [
      'size,x\n12" pipe,"a ""b"""\n"Big" Al,"""a""\r\n""b"" c"',
      [
        { size: '12" pipe', x: 'a "b"' },
        { size: '"Big" Al', x: '"a"\r\n"b" c' },
      ],
    ],
    ['name\nNAME\nx;y', [{ name: 'NAME' }, { name: 'x;y' }]],
    [',a\n0,1', [{ '': '0', a: '1' }]],
    ['a,b;c\n1,2;3', ['! BAD_CSV 1']],
    ['\na,b,a\n1,2,3', ['! BAD_CSV 2 a']],
  ])('%j', async (content, events) => expect(await read(content)).toEqual(events));

  test('__proto__ and constructor are plain fields', async () => {
    const content = '__proto__,constructor\n1,2';
    for (const options of [{}, { columns: { ['__proto__']: (x) => x, constructor: 'string' } }]) {
      const [row] = await read(content, options);
      expect(JSON.stringify(row)).toBe('{"__proto__":"1","constructor":"2"}');
      expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
    }
  });

  test('a stream of strings may part a character', async () =>
    expect(await csv(Readable.from('a\n😀'.split(''))).toArray()).toEqual([{ a: '😀' }]));
});

describe('a number', () => {
  const numberIn = async (text, decimal) => {
    const [event] = await eventsOf(Readable.from([`x|n\nx|${text}`]), {
      columns: { n: 'number' },
      decimal,
    });
    return typeof event === 'string' ? event : event.n;
  };

  test.each([
    ['-1.5', -1.5],
    [' +2 ', 2],
    ['.5', 0.5],
    ['5.', 5],
    ['2E3', 2000],
    ['007', 7],
    ['', undefined],
    [' ', undefined],
  ])('%j is %s', async (text, value) => {
    expect(await numberIn(text)).toBe(value);
    expect(await numberIn(text.replace('.', ','), ',')).toBe(value);
  });

  test.each([
    '1,5',
    '1,234.5',
    '1 000',
    '$5',
    '5%',
    '0x10',
    'NaN',
    'Infinity',
    '1e999',
    '-',
    '.',
    '1_0',
    '(5)',
  ])('%j is refused', async (text) => expect(await numberIn(text)).toBe('BAD_CSV 2 n'));

  test('with a point is refused where the mark is a comma', async () =>
    expect(await numberIn('1.234', ',')).toBe('BAD_CSV 2 n'));
});

describe('a bad record', () => {
  const [a, z] = ['a', 'z'].map((city) => ({ city, total: 1 }));
  const between = (text) =>
    Buffer.from(`Title\r\n\r\ncity,total\r\n"a","1\r\n"\r\n\r\n${text}\r\nz,1\r\n`, 'latin1');
  const LONG = 'x'.repeat(40);

  test.each([
    ['too few cells', 'b', ['BAD_CSV 7 total', z]],
    ['too many', 'b,1,2', ['BAD_CSV 7', z]],
    ['a bad number', '"b\nc",x\nd', ['BAD_CSV 7 total', 'BAD_CSV 9 total', z]],
    ['a quote that is open to the end', 'b,"1', ['BAD_CSV 7 total']],
    ['a quote that runs into the next', '"b,1\n"c",1', ['BAD_CSV 7 city', z]],
    ['bad bytes', 'b\xe9,1', ['BAD_ENCODING 7', z]],
    ['bad bytes where a quote opens', '"b\xe9\nc,1\nd",1', ['BAD_ENCODING 7', z]],
    ['bad bytes inside quotes', '"b\nc\xe9\nd",1', ['BAD_ENCODING 8', z]],
    ['bad bytes where a quote closes', '"b\nc\xe9",1', ['BAD_ENCODING 8', z]],
    ['a long line', `"${LONG}",1`, ['LINE_TOO_LONG 7', z]],
    [
      'a long line that opens a quote',
      `"${LONG}\nb,1\nc",1`,
      ['LINE_TOO_LONG 7', '! LINE_TOO_LONG 7'],
    ],
    ['a long record', `"${'b\n'.repeat(20)}",1`, ['! LINE_TOO_LONG 7']],
  ])('%s', async (_, text, events) => {
    const options = { columns, maxLineLength: 30 };
    expect(await read(between(text), options)).toEqual([a, ...events]);
    const strictly = await read(between(text), { ...options, onError: undefined });
    expect(strictly).toEqual([a, events[0].replace(/^(! )?/, '! ')]);
  });

  test('is one on which a column function throws', async () => {
    const path = file('id\n1\nx');
    await expect(csv(path, { columns: { id: BigInt } }).toArray()).rejects.toMatchObject({
      code: 'EDUCTION_BAD_CSV',
      path,
      line: 3,
      column: 'id',
      cause: expect.any(SyntaxError),
    });
  });

  test('is not reached by a run that stops before it', async () =>
    expect(await csv(file('a,b\n1,2\n3')).first()).toEqual({ a: '1', b: '2' }));

  test.each([
    ['a line', 'x'.repeat(999)],
    ['lines', 'b,1\n'.repeat(250)],
    ['lines with quotes', 'b,""\n'.repeat(200)],
  ])('is refused in an endless quote of %s', async (_, chunk) => {
    let chunks = 0;
    async function* endless() {
      yield 'city,total\n"';
      for (; ; chunks++) yield chunk;
    }
    expect(await eventsOf(endless(), { maxLineLength: 1e6, onError: undefined })).toEqual([
      '! LINE_TOO_LONG 2',
    ]);
    expect(chunks).toBeLessThan(1010);
  });
});

test.each([
  ['Report\nTown;Total;Day\nBern;5;1', /line 2, lacks the column city.*"Town;Total;Day"/],
  ['city,total,City\n', /column "city" twice: "city,total,City"/],
  ['', /lacks the columns city, total.*empty/],
  [`${'Title\n'.repeat(20)}${CLEAN}`, /lacks the columns.*Pass skip/],
  ['city,"total\n1,2', /line 1, has a quote that is not closed/],
  [Buffer.from('city,total,\xe9\n', 'latin1'), /line 1, is not valid utf-8/],
  [Buffer.from('city,total\n1,2', 'utf16le'), /NUL.*utf-16le/],
])('a bad file ends the run, whatever onError does: %j', (content, message) =>
  expect(csv(file(content), { columns, onError() {} }).toArray()).rejects.toThrow(message),
);

test.each([
  { columns: ['city'] },
  { columns: {} },
  { columns: true },
  { columns: { day: 'date' } },
  { colums: columns },
  { delimiter: '' },
  { delimiter: '"' },
  { decimal: ';' },
])('bad options are refused at once: %j', (options) =>
  expect(() => csv('a.csv', options)).toThrow(
    expect.objectContaining({ code: 'EDUCTION_BAD_ARGUMENT' }),
  ),
);

test('a pipe gives each row as it comes, and is closed on a stop', async () => {
  const pipe = new PassThrough();
  pipe.write('Title\ncity,total\nZürich,5\n');
  expect(await csv(pipe, { columns }).first()).toEqual(ROWS[0]);
  expect(pipe.destroyed).toBe(true);
});

test('a file is read once in each run', async () => {
  const progress = [];
  const rows = csv(file(CLEAN), { columns, onProgress: ({ bytes }) => progress.push(bytes) });
  expect([await rows.toArray(), await rows.toArray()]).toEqual([ROWS, ROWS]);
  expect(progress).toEqual([CLEAN.length + 1, CLEAN.length + 1]);
});

test('any table that is written with quotes is read back, and a fault after it has its line', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ",;\t|\n\ré😀'), maxLength: 6 });
  return assertProperty(
    fc.asyncProperty(
      fc.array(fc.tuple(cell, cell)),
      fc.constantFrom(...',;\t|'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.integer({ min: 1, max: 40 }),
      async (table, mark, end, size) => {
        const quoted = (text) =>
          /^"|[\r\n]/.test(text) || text.includes(mark) ? `"${text.replaceAll('"', '""')}"` : text;
        const rows = table.map(([x, y]) => ({ x, id: '1', y }));
        const lines = [['x', 'id', 'y'], ...rows.map(Object.values), ['bad']];
        const text = lines.map((cells) => cells.map(quoted).join(mark)).join(end);
        const bytes = Buffer.from(text);
        const chunks = [...bytes.keys()]
          .filter((i) => i % size === 0)
          .map((i) => bytes.subarray(i, i + size));
        const last = text.split(/\r\n?|\n/).length;
        expect(await eventsOf(Readable.from(chunks))).toEqual([...rows, `BAD_CSV ${last} id`]);
      },
    ),
  );
});

test('a cell of megabytes is read whole', async () => {
  const note = 'a "b"\n'.repeat(400_000);
  const rows = await csv(file(`note,n\n"${note.replaceAll('"', '""')}",1\nb,2`)).toArray();
  expect(rows.map((row) => [row.note.length, row.n])).toEqual([
    [note.length, '1'],
    [1, '2'],
  ]);
});

const DATA = dirname(dataset('zipcodes.csv'));
test.each(readdirSync(DATA).filter((name) => /\.[ct]sv$/.test(name)))(
  '%s of vega-datasets is read as csv-parse reads it',
  async (name) => {
    const delimiter = name.endsWith('.tsv') ? '\t' : ',';
    const wanted = parse(readFileSync(join(DATA, name)), {
      columns: true,
      delimiter,
      bom: true,
      skip_empty_lines: true,
    });
    expect(JSON.stringify(await csv(join(DATA, name)).toArray()) === JSON.stringify(wanted)).toBe(
      true,
    );
  },
);
