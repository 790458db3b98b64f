/** The aliases that lead each entry point of the package to its source. */
export const aliasesTo = (src) => [
  { find: /^eduction$/, replacement: `${src}/index.ts` },
  { find: /^eduction\/(\w+)$/, replacement: `${src}/$1/index.ts` },
];
