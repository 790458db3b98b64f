// What must hold of a value that goes to a worker or comes back, whatever the executor.
import { types } from 'node:util';
import { byValue, Eduction } from 'eduction';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as folds from '../fixtures/crossing.js';
import { assertProperty } from './properties.js';

const { build, CROSSING, STAYING } = folds;
const { SEED = '20260101', RUNS = '1' } = process.env;
const seeded = (runs) => ({ numRuns: runs * RUNS, ...(SEED !== 'random' && { seed: +SEED }) });

function contents(object) {
  if (ArrayBuffer.isView(object)) return [object.buffer, object.byteOffset, object.byteLength];
  if (types.isArrayBuffer(object)) return [new Uint8Array(object).join()];
  if (types.isMap(object) || types.isSet(object)) return [...object.entries()].flat();
  if (types.isDate(object) || types.isBoxedPrimitive(object)) return [object.valueOf()];
  return types.isRegExp(object) ? [String(object)] : [];
}

/** All that a program can see of a value, with which of its parts are the same object. */
function portrait(root, hasLocks = true) {
  const ids = new Map();
  const name = (value) => {
    if (typeof value === 'function') return 'function';
    if (Object(value) !== value) return Object.is(value, -0) ? '-0' : typeof value + String(value);
    if (!ids.has(value)) ids.set(value, ids.size);
    return `#${ids.get(value)}`;
  };
  const lines = [name(root)];
  for (const object of ids.keys()) {
    const fields = Reflect.ownKeys(object).map((key) => {
      const { enumerable, get } = Object.getOwnPropertyDescriptor(object, key);
      return [String(key), enumerable, key !== 'stack' && Boolean(get)].join();
    });
    const values = Reflect.ownKeys(object)
      .sort((a, b) => String(a).localeCompare(String(b)))
      .map((key) => name(object[key]));
    const locks = hasLocks && [Object.isExtensible, Object.isSealed].map((is) => is(object));
    const type = Object.getPrototypeOf(object)?.constructor.name;
    const isFrozen = hasLocks && Object.isFrozen(object);
    lines.push(
      [type, locks, isFrozen, fields.sort(), values, contents(object).map(name)].join('|'),
    );
  }
  return lines;
}

export function testCrossing(executor) {
  const options = () => ({ executor: executor(), chunkSize: 1 });
  const recipes = (kinds) => fc.array(fc.constantFrom(...Object.keys(kinds)), { maxLength: 6 });
  let warn;
  beforeEach(() => {
    warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  });
  afterEach(() => warn.mockRestore());

  async function expectPlain(list) {
    const states = await folds.built.from(list, options());
    expect(states.map((x) => portrait(x))).toEqual(list.map((recipe) => portrait(build(recipe))));
  }

  test.each(Object.keys(CROSSING))('%s crosses as a state, element or parameter', async (kind) => {
    const value = build([kind]);
    const [[element], [parameter]] = await Promise.all([
      folds.echoed.from([value], options()),
      folds.given.with(value).from([0], options()),
      expectPlain([[kind]]),
    ]);
    for (const copy of [element, parameter])
      expect(portrait(copy, false)).toEqual(portrait(value, false));
    expect(warn).not.toHaveBeenCalled();
  });

  test.each(Object.keys(STAYING))('%s in a state gives the result, and a warning', async (kind) => {
    await expectPlain([['bare'], [kind], [kind]]);
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('calling thread'), { code: 'EDUCTION_NOT_CLONEABLE' }],
    ]);
  });

  test.each(['hidden', 'symbolKey', 'ownCause', 'deep'])(
    '%s in an element is kept',
    async (kind) => {
      const value = build([kind]);
      expect(portrait(await folds.echoed.from([value], options()))).toEqual(portrait([value]));
    },
  );

  test.each([
    ['the workers', CROSSING, 0],
    ['any thread', { ...CROSSING, ...STAYING }, Infinity],
  ])('any mixture of kinds gives the plain result, on %s', async (_, kinds, warnings) => {
    const lists = fc.array(recipes(kinds), { minLength: 2, maxLength: 4 });
    await assertProperty(fc.asyncProperty(lists, expectPlain), seeded(30));
    expect(warn.mock.calls.length).toBeLessThanOrEqual(warnings);
  });

  test('a Map that is keyed by value finds its keys on a worker', async () => {
    const table = Eduction.of([1], [1], [2]).countBy(byValue());
    expect(await folds.lookUp.with(table).from([[1], [2]], options())).toBe(3);
  });

  test.each(Object.keys(folds.REFUSED))('%s in a state is refused', (kind) =>
    expect(folds.built.from([[kind, 'map']], options())).rejects.toMatchObject({
      code: 'EDUCTION_NOT_CLONEABLE',
      message: expect.stringContaining(kind),
    }),
  );

  test('a combiner gets no prototype, a buffer of its own, and a copy to write to', async () => {
    const counts = await folds.words.from(['a', 'constructor', '__proto__', 'a'], options());
    expect(Object.entries(counts).join(' ')).toBe('a,2 constructor,1 __proto__,1');
    expect(await folds.viaBuffer.from([1, 2, 4], options())).toEqual(Float64Array.of(7));
    expect(await folds.overwriting.from([1, 2, 4], options())).toEqual({ n: 3 });
  });

  test.each(['record', 'array', 'map', 'error'])('a chain of %ss has any depth', async (kind) => {
    for (const depth of [1000, 1002, 20_000]) {
      const result = await folds.deepest.from([[kind, depth]], options());
      expect(portrait(result)).toEqual(portrait(folds.nest([kind, depth])));
    }
    await expect(folds.throwing.from([[kind, 3000]], options())).rejects.toThrow('deep');
  });
}
