import { readFileSync } from 'node:fs';
import { Eduction } from 'eduction';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { DECLARATIONS } from '../support/declarations.js';
import { tool } from '../support/processes.js';
import { project } from '../support/project.js';
import { TYPE_PEERS, TYPE_PROJECTS } from '../support/types.js';

let app;
beforeAll(async () => {
  app = await project({ borrow: TYPE_PEERS });
  app.copy('test/types', '.');
});

// Writing declarations also shows that every type that is inferred can be named.
const DECLARING = [
  '--noEmit',
  'false',
  '--declaration',
  '--emitDeclarationOnly',
  '--outDir',
  'out',
];

test.each(TYPE_PROJECTS)('the type tests pass on the built declarations: %s', async (config) => {
  const flags = config === 'tsconfig.json' ? DECLARING : [];
  expect(await tool('tsc', ['-p', config, ...flags], app.path)).toBe('');
});

test('a library of domain classes writes its declarations, and a client compiles against them', async () => {
  const strict =
    '--strict --module nodenext --target es2022 --types node --declaration --emitDeclarationOnly';
  const compile = (file, ...flags) =>
    tool('tsc', [...strict.split(' '), ...flags, `library/${file}`], app.path);
  expect(await compile('domain.ts', '--skipLibCheck', '--outDir', 'library/out')).toBe('');
  expect(await compile('client.ts', '--outDir', 'client')).toBe('');
});

/** Libraries and declarations are parsed once. Each program still has a checker of its own. */
const parsed = new Map();

/** What an editor knows of some statements. */
function editing(body) {
  const path = `${app.path}/editing.ts`;
  const text = `import { Bag, Eduction, Reduction, Transducer } from 'eduction';\n${body}`;
  app.write('editing.ts', text);
  const { compilerOptions } = JSON.parse(readFileSync(`${app.path}/tsconfig.json`, 'utf8'));
  const options = {
    ...ts.convertCompilerOptionsFromJson(compilerOptions, app.path).options,
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => {
    if (name === path || !parsed.has(name)) parsed.set(name, parse(name, ...rest));
    return parsed.get(name);
  };
  const program = ts.createProgram([path], options, host);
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

const DOMAIN = `interface Order { id: number; city: string; total: number; paid: boolean }
  interface User { name: string }
  declare const list: Order[], orders: Eduction<Order>, nameOf: (user: User) => string;
  declare const paid: Transducer<Order, Order>;
  const names = Transducer.map(nameOf), longest = Reduction.maxBy(nameOf);`;

test.each([
  ['orders.into(Reduction.sum())', 'Numeric'],
  ['orders.toAsync().into(longest)', 'User'],
  ['orders.pipe(names)', 'User'],
  ['orders.groupBy((o) => o.city, longest)', 'User'],
  ['orders.groupedBy((o) => o.city, Reduction.sum())', 'Numeric'],
  ['orders.byKey((o) => o.city, names)', 'User'],
  ['orders.map(nameOf)', 'User'],
  ['names.from(list)', 'User'],
  ['longest.from(orders)', 'User'],
  ['paid.pipe(names)', 'User'],
  ['paid.into(longest)', 'User'],
  ['const users: Eduction<User> = orders; users', 'User'],
])('the slip %s names Order and %s, in under 400 characters', (code, other) => {
  const { errors } = editing(`${DOMAIN}\n${code}`);
  expect(errors).toEqual([expect.stringMatching(/\bOrder\b/)]);
  expect(errors[0]).toContain(other);
  expect(errors[0].length, errors[0]).toBeLessThan(400);
});

test('checking 200 ordinary chains takes fewer than 43,000 instantiations', () => {
  const chains = Array.from(
    { length: 200 },
    (_, i) => `orders.filter((o) => o.paid).map((o) => ({ n${i}: o.total })).take(${i}).toArray();`,
  );
  const { errors, work } = editing(`${DOMAIN}\n${chains.join('\n')}`);
  console.log(`200 chains: ${work} instantiations`);
  expect(errors).toEqual([]);
  expect(work).toBeLessThan(43_000);
});

test('the core exports every type that it shares with the other entry points', () => {
  const exported = (file) =>
    file.statements.filter(ts.isExportDeclaration).flatMap((node) => node.exportClause.elements);
  const { true: chunks, false: entries } = Object.fromEntries(
    Eduction.from(DECLARATIONS).groupBy(({ fileName }) => /-[\w-]{8}\.d\.ts$/.test(fileName)),
  );
  const named = entries.flatMap(exported).map(({ name }) => name.text);
  const shared = chunks
    .flatMap(exported)
    .map(({ propertyName, name }) => (propertyName ?? name).text);
  expect(shared.length).toBeGreaterThan(0);
  expect(shared.filter((name) => !named.includes(name))).toEqual([]);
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
