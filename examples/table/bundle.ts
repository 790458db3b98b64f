// Builds the page in memory. In an application, Vite does this.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';

export interface Content {
  type: string;
  body: string;
}

const pathOf = (name: string) => fileURLToPath(new URL(`page/${name}`, import.meta.url));
const read = (name: string) => readFile(pathOf(name), 'utf8');

const vue: Plugin = {
  name: 'vue',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { descriptor, errors } = parse(await readFile(path, 'utf8'), { filename: path });
      if (errors.length > 0) throw errors[0];
      const { content } = compileScript(descriptor, { id: path, inlineTemplate: true });
      return { contents: content, loader: 'ts' };
    }),
};

/** The files of the page, by the path of their URL. */
export async function bundlePage(): Promise<Map<string, Content>> {
  const { outputFiles } = await build({
    entryPoints: [pathOf('main.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: [vue],
  });
  return new Map([
    ['/', { type: 'text/html', body: await read('index.html') }],
    ['/style.css', { type: 'text/css', body: await read('style.css') }],
    ['/main.js', { type: 'text/javascript', body: outputFiles[0].text }],
  ]);
}
