// The core, bundled and minified, in Chromium.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { EXPECTED } from '../fixtures/smoke.js';
import { launchChromium } from '../support/browser.js';
import { project } from '../support/project.js';
import { host } from '../support/servers.js';

const MAIN = `import * as eduction from 'eduction';
  import { smoke } from './smoke.js';
  let violations = 0;
  let compiled = 0;
  addEventListener('securitypolicyviolation', () => violations++);
  globalThis.Function = new Proxy(Function, { construct: (F, args) => [new F(...args), compiled++][0] });
  eduction.configure({ compile: new URL(location).searchParams.get('compile') });
  await smoke(eduction);
  const result = await smoke(eduction);
  const body = (await fetch('/text')).body.pipeThrough(new TextDecoderStream());
  const lines = await eduction.AsyncEduction.from(body).lines().toArray();
  // A violation is reported in a task of its own.
  await new Promise((resolve) => setTimeout(resolve, 500));
  console.log(JSON.stringify({ result, lines, violations, compiled: compiled > 0 }));`;

let browser;
let server;

beforeAll(async () => {
  const app = await project();
  app.copy('test/fixtures/smoke.js', 'smoke.js');
  app.write('main.js', MAIN);
  const entryPoints = [`${app.path}/main.js`];
  const bundle = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const page = ['text/html', '<script type="module" src="/main.js"></script>'];
  const files = {
    '/main.js': ['text/javascript', bundle.outputFiles[0].text],
    '/text': ['text/plain', 'a\r\nb'],
  };
  server = createServer(({ url }, response) => {
    const [type, body] = files[url] ?? page;
    if (url.startsWith('/strict'))
      response.setHeader('Content-Security-Policy', "script-src 'self'");
    response.setHeader('Content-Type', type).end(body);
  }).listen(0, host);
  await once(server, 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

test.each([
  ['plainly, loops are generated', '/?compile=auto', { compiled: true, violations: 0 }],
  [
    'under a policy, that is tried once',
    '/strict?compile=auto',
    { compiled: false, violations: 1 },
  ],
  ["and with 'never', not at all", '/strict?compile=never', { compiled: false, violations: 0 }],
])('%s', async (_, path, expected) => {
  const page = await browser.newPage();
  const report = new Promise((resolve, reject) => {
    page.on('console', (message) => message.type() === 'log' && resolve(message.text()));
    page.on('pageerror', reject);
  });
  await page.goto(`http://${host}:${server.address().port}${path}`);
  expect(JSON.parse(await report)).toEqual({ result: EXPECTED, lines: ['a', 'b'], ...expected });
});
