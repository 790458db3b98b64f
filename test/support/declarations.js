// The built declarations, as TypeScript sees them.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { ROOT } from './processes.js';

export const DECLARATIONS = readdirSync(`${ROOT}dist`)
  .filter((name) => name.endsWith('.d.ts'))
  .sort()
  .map((name) => {
    const text = readFileSync(`${ROOT}dist/${name}`, 'utf8');
    return ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  });
