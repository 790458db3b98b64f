// Today's library against the last release, on programs that nobody thought of.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as current from 'eduction';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { builtRelease, LAST_RELEASE } from '../released/release.js';
import { callOf, FAMILIES, membersOf, OWNERS } from './cases.js';
import { check } from './compare.js';
import { dice, scaled } from './random.js';
import { namesOf } from './run.js';

// For each member, this many calls with likely arguments, and as many with odd ones.
const CALLS = 5;

function* pipelines(family) {
  const [count, make] = FAMILIES[family];
  for (let i = 0; i < scaled(count); i++) yield make(dice(`${family} ${i}`));
}

function* calls(member, odd, count) {
  const label = `${Object.values(member)} ${odd}`;
  for (let i = 0; i < count; i++) yield callOf(dice(`${label} ${i}`), member, odd);
}

// Each case sets the mode of the compiler itself.
describe.skipIf(process.env.COMPILE === 'never')('against the last release', () => {
  let released;
  let copies;

  beforeAll(async () => {
    released = createRequire(import.meta.url)(
      join(await builtRelease(LAST_RELEASE), 'dist/index.cjs'),
    );
    copies = { release: namesOf(released), today: namesOf(current) };
  }, 600_000);
  afterAll(() => current.configure({ compile: 'auto' }));

  it('compares two copies', () => {
    expect(released.Eduction).not.toBe(current.Eduction);
    expect(OWNERS.flatMap((owner) => membersOf(released, owner)).length).toBeGreaterThan(600);
  });

  it.each(Object.keys(FAMILIES))('pipelines: %s', async (family) => {
    expect(await check(pipelines(family), copies)).toBeGreaterThan(0.4);
  });

  it.each(OWNERS)('every method of %s', async (owner) => {
    const barren = [];
    for (const member of membersOf(released, owner)) {
      await check(calls(member, 1, scaled(CALLS)), copies);
      const share = await check(calls(member, 0, scaled(CALLS)), copies);
      // A few calls can all be refused by chance, so a low share is measured again.
      if (share < 0.5 && (await check(calls(member, 0, 100), copies)) < 0.25) barren.push(member);
    }
    expect(barren).toEqual([]);
  });

  describe('catches a planted change', () => {
    async function planted(name, change, examples) {
      const { prototype } = current.Eduction;
      const original = prototype[name];
      function value(...args) {
        return change((...given) => original.apply(this, given), ...args);
      }
      Object.defineProperty(prototype, name, { value, configurable: true });
      try {
        await check(examples, copies);
        return 'nothing was caught';
      } catch (error) {
        return error.message;
      } finally {
        delete prototype[name];
      }
    }

    it('in a result, and shrinks the case', async () => {
      const report = await planted('reverse', (reverse) => reverse().drop(1), pipelines('sorted'));
      expect(report).toMatch(/differs[\s\S]*SEED=\d+[\s\S]*\.reverse\(/);
      expect(report.length).toBeLessThan(2000);
    });

    it('in the order of ties, which the corrections do not excuse', async () => {
      const flipping = (sort, by) => (by ? sort((a, b) => by(a, b) || -1) : sort());
      expect(await planted('sort', flipping, pipelines('sorted'))).toMatch(
        /differs[\s\S]*\.sort\(/,
      );
    });

    it('in the calls of a callback alone', async () => {
      const again = (toArray) => [toArray(), toArray()][0];
      const example = {
        compile: 'never',
        items: ['1', '2'],
        head: 'E.from(data)',
        steps: ['.map(spy((x) => x))'],
        ending: 'it.toArray()',
      };
      expect(await planted('toArray', again, [example])).toMatch(/^The trace differs/);
    });

    it('in the code of a refusal', async () => {
      const recoding = (max, by) => {
        try {
          return max(by);
        } catch (error) {
          throw error?.code ? Object.assign(new TypeError(), { code: 'EDUCTION_OTHER' }) : error;
        }
      };
      expect(await planted('max', recoding, pipelines('ranked'))).toMatch(
        /today: +refused.*EDUCTION_OTHER/,
      );
    });

    it('in printed text', async () => {
      const report = await planted(
        'explain',
        (explain) => explain().replace('buffers', 'holds'),
        pipelines('printed'),
      );
      expect(report).toMatch(/today: .*holds/);
    });
  });
});
