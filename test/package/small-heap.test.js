// What would take all memory if it went wrong, in a process that has little.
import { expect, test } from 'vitest';
import { node } from '../support/processes.js';

const IMPORTS = "import { Collection, Eduction, Reduction } from 'eduction';";
const printed = (program) =>
  node(['--max-old-space-size=128', '--input-type=module', '-e', IMPORTS + program]);

test('a collection that is made of itself is refused', async () => {
  const program = `class Loop extends Collection { elements() { return this.filter(Boolean); } }
    const ones = Eduction.of(1).concat(() => ones);
    for (const run of [() => new Loop().count(), () => [...new Loop()], () => new Loop().toAsync().count(), () => ones.count()])
      try { await run(); } catch (error) { console.log(error.code); }`;
  expect((await printed(program)).split('\n')).toEqual(Array(4).fill('EDUCTION_TOO_DEEP'));
});

test('a fold for one element keeps no others', async () => {
  const program = `const rows = Eduction.range(6e6).map((id) => ({ id }));
    console.log(rows.fold(Reduction.at(5e6)).id, rows.fold(Reduction.groupBy(Boolean, Reduction.at(5e6))).get(true).id);`;
  expect(await printed(program)).toBe('5000000 5000000');
});
