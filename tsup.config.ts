import { defineConfig } from 'tsup';

const entries = ['stats', 'laws', 'node', 'parallel', 'bullmq', 'redux'];

export default defineConfig({
  entry: {
    index: 'src/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: { compilerOptions: { stripInternal: true } },
  clean: true,
  silent: true,
});
