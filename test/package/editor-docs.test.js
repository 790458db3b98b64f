// A static has no TSDoc of its own. An editor must find that of the method.
import { Reduction, Transducer } from 'eduction';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../support/project.js';

const inherited = (Class) =>
  Object.getOwnPropertyNames(Object.getPrototypeOf(Class)).filter((name) => !(name in class {}));

const STATICS = [
  ...inherited(Transducer).map((name) => ['Transducer', name]),
  ...inherited(Reduction).map((name) => ['Reduction', name]),
].filter(([, name]) => name !== 'fuse');

const TEXT = [
  "import { Eduction, Reduction, Transducer } from 'eduction';",
  'declare const numbers: Eduction<number>;',
  ...STATICS.flatMap(([Class, name]) => [`numbers.${name};`, `${Class}.${name}();`]),
  'Transducer.filter((x: number) => x > 1);',
  'Reduction.sum((x: number) => x);',
  'Reduction.fuse((xs) => [xs.count()]);',
].join('\n');

let path;
let service;
beforeAll(async () => {
  const app = await project();
  path = `${app.path}/editing.mts`;
  app.write('editing.mts', TEXT);
  service = ts.createLanguageService({
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [] }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getCurrentDirectory: () => app.path,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  });
});

const docsOf = ({ documentation, tags = [] }) => ({
  prose: ts.displayPartsToString(documentation),
  examples: tags
    .filter(({ name }) => name === 'example')
    .map(({ text }) => ts.displayPartsToString(text)),
});

/** The position just after the dot in a piece of the text. */
const memberIn = (code) => TEXT.indexOf(code) + code.indexOf('.') + 1;
const hover = (code) => docsOf(service.getQuickInfoAtPosition(path, memberIn(code)));

test('the statics are found', () => expect(STATICS.length).toBeGreaterThan(90));

describe.each(STATICS)('%s.%s', (Class, name) => {
  test('shows the docs of the method on hover, in completion and for each overload', () => {
    const docs = hover(`numbers.${name};`);
    expect(docs).toEqual({
      prose: expect.stringMatching(/\w/),
      examples: [expect.stringContaining(`.${name}(`)],
    });

    const call = `${Class}.${name}()`;
    const at = memberIn(call);
    expect(hover(call)).toEqual(docs);
    expect(docsOf(service.getCompletionEntryDetails(path, at, name))).toEqual(docs);
    const { items } = service.getSignatureHelpItems(path, at + name.length + 1);
    for (const overload of items) expect(docsOf(overload)).toEqual(docs);
  });
});

test('a call of a later overload shows them too', () => {
  expect(hover('Transducer.filter((x')).toEqual(hover('numbers.filter;'));
  expect(hover('Reduction.sum((x')).toEqual(hover('numbers.sum;'));
});

test('Reduction.fuse, which takes more than the method does, has its own', () =>
  expect(hover('Reduction.fuse(').examples).toEqual([expect.stringMatching(/^Reduction\.fuse/)]));
