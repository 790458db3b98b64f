// The code in the docs, made into programs. `expression; // => value` asserts the value, and
// `expression; // throws CODE` the error.
import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { ROOT, tool } from './processes.js';
import { MANIFEST, project } from './project.js';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'CHANGELOG.md',
  ...readdirSync(`${ROOT}docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (page) => readFileSync(ROOT + page, 'utf8');

/** The docs leave out the import of these. */
const CORE =
  /\b(AsyncEduction|AsyncEnumerable|Bag|Channel|Collection|Eduction|Enumerable|Reduction|Transducer|byValue|descending|(?:is|un)?[rR]educed)\b/g;

export function withImports(code) {
  const names = [...new Set(code.match(CORE))].filter((name) => name !== 'Reduced');
  return code.includes("from 'eduction';") ? code : `import { ${names} } from 'eduction';\n${code}`;
}

/** Fenced blocks, and the rows of tables that end with a recipe and what it gives. */
export function snippetsOf(page) {
  const text = read(page);
  const blocks = [...text.matchAll(/^(<!-- needs Redis -->\n)?```([jt]s)\n([\s\S]*?)^```/gm)].map(
    ([, redis, language, code], i) => ({
      name: code.match(/^\/\/ (\S+\.js)\n/)?.[1] ?? `block-${i}.${language}`,
      code: withImports(code),
      needsRedis: Boolean(redis),
    }),
  );
  const recipes = [...text.matchAll(/\| Gives +\|\n.*\n((?:\|.*\n)+)/g)]
    .flatMap(([, rows]) => rows.trim().split('\n'))
    .map((row) => row.match(/\| `([^`]+)` +\| `([^`]+)` +\|$/).slice(1))
    .map(([recipe, value]) => `{\n${recipe.replaceAll('\\|', '|')}; // => ${value}\n}`);
  // The recipes run after the first block of their page, which defines what they use.
  if (recipes.length > 0) {
    const [, first] = text.match(/^```js\n([\s\S]*?)^```/m);
    blocks.push({ name: 'recipes.js', code: withImports(first + recipes.join('\n')) });
  }
  return blocks;
}

/** Plain JavaScript in which each stated result is asserted. */
export function asserting(code) {
  const file = ts.createSourceFile('snippet.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const claim =
      ts.isExpressionStatement(node) && code.slice(node.end).match(/^\s*\/\/ (=>|throws) (.*)/);
    if (!claim) return ts.forEachChild(node, visit);
    const expression = node.expression.getText();
    const assertion =
      claim[1] === '=>'
        ? `$assert.deepStrictEqual(${expression}, ${claim[2]});`
        : `await $assert.rejects(async () => ${expression}, { code: '${claim[2]}' });`;
    edits.unshift([node.getStart(), node.end, assertion]);
  };
  visit(file);
  if (edits.length !== (code.match(/\/\/ (=>|throws) /g)?.length ?? 0)) {
    throw new Error(`A stated result follows no expression:\n${code}`);
  }
  const edited = edits.reduce(
    (text, [from, to, by]) => text.slice(0, from) + by + text.slice(to),
    code,
  );
  const options = { loader: 'ts', target: 'es2022' };
  return transformSync(`import $assert from 'node:assert';\n${edited}`, options).code;
}

/** A project with everything that a snippet may import. */
export const docsProject = () => project({ borrow: Object.keys(MANIFEST.devDependencies) });

const STRICT = '--strict --noEmit --skipLibCheck --module nodenext --types node'.split(' ');
export const typeCheck = (app, files) => tool('tsc', [...STRICT, ...files], app.path);

/** Writes the snippets of a page to a folder of its own, and runs those that are `wanted`. */
export async function runPage(app, page, wanted) {
  const snippets = snippetsOf(page);
  const pathOf = ({ name }) => `${page}/${name.replace(/\.ts$/, '.run.js')}`;
  for (const snippet of snippets) app.write(pathOf(snippet), asserting(snippet.code));
  for (const snippet of snippets.filter(wanted)) await app.node(pathOf(snippet));
}
