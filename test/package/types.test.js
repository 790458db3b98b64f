import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { tool } from '../support/processes.js';
import { project } from '../support/project.js';
import { TYPE_PEERS, TYPE_PROJECTS } from '../support/types.js';

let app;
beforeAll(async () => {
  app = await project({ borrow: TYPE_PEERS });
  app.copy('test/types', '.');
});

test.each(TYPE_PROJECTS)('the type tests pass on the built declarations: %s', async (config) => {
  expect(await tool('tsc', ['-p', config], app.path)).toBe('');
});

/** What an editor knows of some statements. */
function editing(body) {
  const path = `${app.path}/editing.ts`;
  const text = `import { Bag, Eduction, Reduction, Transducer } from 'eduction';\n${body}`;
  app.write('editing.ts', text);
  const { compilerOptions } = JSON.parse(readFileSync(`${app.path}/tsconfig.json`, 'utf8'));
  const program = ts.createProgram([path], {
    ...ts.convertCompilerOptionsFromJson(compilerOptions, app.path).options,
    skipLibCheck: true,
  });
  const file = program.getSourceFile(path);
  const checker = program.getTypeChecker();
  const errors = program.getSemanticDiagnostics(file);
  return {
    errors: errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n')),
    hover: checker.typeToString(checker.getTypeAtLocation(file.statements.at(-1).expression)),
    work: program.getInstantiationCount(),
  };
}

test.each([
  ['Eduction.of(1).map(String)', 'Eduction<string>'],
  ['Eduction.of(1).toAsync().chunk(2)', 'AsyncEduction<number[]>'],
  ['Transducer.take(3).chunk(2).from([1])', 'Eduction<number[]>'],
  ['Transducer.take(3).map((x: number) => x + 1)', 'Transducer<number, number>'],
  ['Transducer.take(3).filter((x: number) => x > 1)', 'Transducer<number, number>'],
  ['Reduction.sum().map((x: string) => x.length)', 'Reduction<string, number, number>'],
  ["Reduction.into(Bag).take(9).from(['a'])", 'Bag<string>'],
  [
    'Transducer.map((x: string) => x.length).into(Reduction.count())',
    'Reduction<string, number, number>',
  ],
  [
    'Eduction.of(1).into(Reduction.fuse({ n: Reduction.count(), all: Reduction.toArray() }))',
    '{ n: number; all: number[]; }',
  ],
])('%s shows as %s', (code, hover) => expect(editing(code)).toMatchObject({ errors: [], hover }));

test('an error names the public types', () => {
  const [error] = editing("Eduction.of('a').pipe(Transducer.map((x: number) => x))").errors;
  expect(error).toContain("'Transducer<number, number>'");
  expect(editing("const e: Eduction<number> = Eduction.of('a'); e").errors[0]).toMatch(
    /^Type 'Eduction<string>' is not assignable to type 'Eduction<number>'/,
  );
});

test.each(['Eduction.of(1)', 'Transducer.identity<number>()'])(
  'the work of checking a chain of 50 calls on %s grows no faster than its length',
  (start) => {
    const five = '.map((x) => ({ x })).filter((o) => o.x > 0).chunk(2).flatten().pluck("x")';
    const [short, long] = [1, 10].map((times) => editing(start + five.repeat(times)));
    expect(long).toMatchObject({ errors: [], hover: short.hover });
    expect(long.work).toBeLessThan(short.work * 10);
    expect(long.work).toBeLessThan(250_000);
  },
);
