import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';
import { project } from '../support/project.js';

test('the last commit installs from a git URL, and runs by import and by require', async () => {
  const app = await project({ from: `git+file://${ROOT}` });
  app.write(
    'main.js',
    "import { Eduction } from 'eduction'; console.log(Eduction.range(4).sum());",
  );
  app.write('main.cjs', "console.log(require('eduction').Eduction.range(4).sum());");
  expect([await app.node('main.js'), await app.node('main.cjs')]).toEqual(['6', '6']);
});
