import { defineConfig } from 'tsup';

const folders = ['stats', 'laws', 'node', 'csv', 'parallel', 'bullmq', 'redux'];
const published = {
  index: 'src/index.ts',
  ...Object.fromEntries(folders.map((name) => [name, `src/${name}/index.ts`])),
};

export default defineConfig({
  entry: {
    ...published,
    'parallel-worker': 'src/parallel/worker.ts',
    // These put the code that Eduction needs in chunks of its own, so a bundler can drop the rest.
    'parts/eduction': 'src/fluent/eduction.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: true,
  shims: true,
  removeNodeProtocol: false,
  dts: { entry: published, compilerOptions: { stripInternal: true } },
  clean: true,
  silent: true,
});
