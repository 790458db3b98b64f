// After a deliberate change to the API, `npm test -- --update` rewrites the report.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { DECLARATIONS } from '../support/declarations.js';
import { ENTRIES } from '../support/project.js';

function exportsOf(entry) {
  const name = `${entry.split('/')[1] ?? 'index'}.d.ts`;
  const names = DECLARATIONS.find((file) => file.fileName === name)
    .statements.filter(ts.isExportDeclaration)
    .flatMap((statement) => statement.exportClause.elements.map((element) => element.name.text));
  return `// ${entry} exports ${names.sort().join(', ')}`;
}

test('the build has the API of the committed report', async () => {
  const printer = ts.createPrinter({ removeComments: true });
  const declarations = DECLARATIONS.flatMap((file) =>
    file.statements
      .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file)),
  );
  const report = [...ENTRIES.map(exportsOf), '', ...declarations.sort(), ''].join('\n');
  await expect(report).toMatchFileSnapshot('api-report.txt');
});
