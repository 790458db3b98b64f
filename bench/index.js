// Runs each benchmark in a process of its own, and prints its tables.
// Usage: npm run bench -- [--write] [name…]. With --write they replace those in docs/performance.md.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { ASIDE } from './support/report.js';

const NAMES = [
  'everyday',
  'chains',
  'kept',
  'fusion',
  'shapes',
  'shortcuts',
  'keys',
  'operators',
  'uncompiled',
  'sites',
  'memory',
  'growth',
  'async',
  'files',
  'csv',
];
const PAGE = new URL('../docs/performance.md', import.meta.url);
const write = process.argv.includes('--write');
const chosen = process.argv.slice(2).filter((arg) => arg !== '--write');

function publish(name, text) {
  console.log(`\n## ${name}\n\n${text}`);
  if (!write) return;
  const section = new RegExp(`(<!-- ${name} -->\\n)[^]*?(<!-- end -->)`);
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(
      section,
      (_, start, end) => `${start}${text.split(ASIDE)[0].trim()}\n${end}`,
    ),
  );
}

publish(
  'machine',
  `Node ${process.versions.node}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
);
for (const name of chosen.length > 0 ? chosen : NAMES) {
  const args = [
    '--expose-gc',
    fileURLToPath(new URL(`${name}.js`, import.meta.url)),
    ...(write ? ['--write'] : []),
  ];
  publish(
    name,
    execFileSync(process.execPath, args, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }).trim(),
  );
}
