// Seeking and limited sorts give what the plain run gives.
import { Collection, configure, Eduction, Reduction } from 'eduction';
import fc from 'fast-check';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { forgetShapes } from '../src/engine/shape.ts';
import { assertProperty } from '../test/support/properties.js';
import { callOf } from './support/flows.js';
import { element } from './support/values.js';

const numRuns = fc.readConfigureGlobal().numRuns * 5;
const count = fc.oneof(fc.nat(5), fc.nat(300));
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);

/** A step with a callback has no view, so nothing after it can seek. */
const plain = (e) => e.tap(() => {});

class Shelf extends Collection {
  constructor(items) {
    super();
    this.items = items;
  }
  elements() {
    return Eduction.from(this.items).drop(0);
  }
}

/** How many elements `tabulate` has computed. */
let computed = 0;

const SOURCES = {
  array: (xs) => Eduction.from(xs),
  typed: (xs) => Eduction.from(Int32Array.from(xs)),
  range: (xs) => Eduction.range(xs.length),
  repeat: (xs) => Eduction.repeat('a', xs.length),
  tabulate: (xs) => Eduction.tabulate(xs.length, (i) => ++computed && -i),
  cartesian: (xs) => Eduction.cartesian(xs, Eduction.range(2)),
  combinations: (xs) => Eduction.combinations(xs.slice(0, 9), xs.length % 4),
  permutations: (xs) => Eduction.permutations(Eduction.range(xs.length % 6)),
  collection: (xs) => new Shelf(xs),
};
const source = fc.tuple(fc.constantFrom('tabulate', ...Object.keys(SOURCES)), count);
const step = fc.oneof(
  ...['take', 'drop', 'takeLast', 'dropLast'].map((name) => call(name, count)),
  ...['concat', 'prepend', 'zip'].map((name) => call(name, source)),
  call('slice', count, count),
  call('takeNth', fc.integer({ min: 1, max: 9 })),
  call('reverse'),
  call('indexed'),
  call('chunk', fc.integer({ min: 1, max: 9 })),
  call(
    'window',
    fc.integer({ min: 1, max: 4 }),
    fc.integer({ min: 1, max: 5 }),
    fc.record({ partial: fc.boolean() }),
  ),
  call(
    'map',
    fc.constant((x, i) => [x, i]),
    fc.constant({ pure: true }),
  ),
);
const steps = fc.array(step, { maxLength: 4 });

/** The flow, and the arrays under it. */
function build(first, calls, wrap) {
  const arrays = [];
  const make = ([kind, length]) =>
    wrap(SOURCES[kind](arrays[arrays.push([...Array(length).keys()]) - 1]));
  const given = (arg) => (Array.isArray(arg) ? make(arg) : arg);
  return [calls.reduce((e, [name, ...args]) => e[name](...args.map(given)), make(first)), arrays];
}

/** Counts the functions that are generated during the rest of the test. */
function watchCompiler() {
  const construct = vi.fn((target, args) => new target(...args));
  forgetShapes();
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  onTestFinished(() => vi.unstubAllGlobals());
  return construct.mock.calls;
}

describe.each(['never', 'always'])("with compile: '%s'", (compile) => {
  beforeEach(() => configure({ compile }));

  test('a flow that seeks gives what the plain run gives', () => {
    const generated = watchCompiler();
    let [cases, shorter] = [0, 0];
    assertProperty(
      fc.property(source, steps, fc.integer({ min: -99, max: 99 }), (first, calls, index) => {
        const results = ([e]) => [
          e.count(),
          e.first(),
          e.last(),
          e.at(index),
          e.toArray(),
          [...e],
          e.join(),
        ];
        const [[sought, cost], [read, fullCost]] = [(e) => e, plain].map((wrap) => {
          computed = 0;
          return [results(build(first, calls, wrap)), computed];
        });
        expect(sought).toEqual(read);
        if (fullCost > 64) cases++;
        if (fullCost > 64 && cost < fullCost) shorter++;
      }),
      { numRuns },
    );
    expect(shorter).toBeGreaterThan(Math.max(numRuns / 20, cases * 0.6));
    expect(generated.length > 0).toBe(compile === 'always');
  });

  test('each step that seeks spares a table the elements that are not wanted', () =>
    assertProperty(
      fc.property(
        fc.array(
          step.filter(([name, other]) => !/chunk|window/.test(name) && other?.[0] !== 'collection'),
          { maxLength: 4 },
        ),
        fc.nat(400),
        (calls, index) => {
          const [e] = build(['tabulate', 1000], calls, (e) => e);
          computed = 0;
          e.count();
          e.at(index);
          // A zip computes one element of each of its sources.
          expect(computed).toBeLessThanOrEqual(1 + calls.length);
        },
      ),
    ));

  test('and sees what the plain run sees of an array that changes under it', () =>
    assertProperty(
      fc.property(
        source,
        steps,
        fc.constantFrom('pop', 'shift', 'reverse', 'push'),
        (first, calls, change) => {
          const seen = ([e, arrays]) => [
            ...e.map((x, i) => {
              if (i < 9) for (const xs of arrays) xs[change](7);
              return x;
            }),
          ];
          expect(seen(build(first, calls, (e) => e))).toEqual(seen(build(first, calls, plain)));
        },
      ),
      { numRuns },
    ));

  test('a sort before a limit gives the start of the whole sort', () =>
    assertProperty(
      fc.property(
        fc.oneof(callOf('sort'), callOf('sortBy')),
        fc.array(element, { maxLength: 60, size: 'max' }),
        fc.nat(9),
        fc.nat(9),
        (sort, xs, from, length) => {
          const sorted = sort.on(Eduction.from(xs));
          const results = (e) => [
            e.take(length).toArray(),
            [...e.slice(from, from + length)],
            e.drop(from).take(length).toArray(),
            [e.first(), e.at(from), e.into(Reduction.first().drop(from))],
          ];
          expect(results(sorted)).toEqual(results(plain(sorted)));
        },
      ),
      { numRuns },
    ));

  test('and compares fewer keys than the whole sort does', () => {
    let looks = 0;
    const keyOf = (i) => ({ valueOf: () => ++looks && (i * 7919) % 1000 });
    const sorted = Eduction.range(1000).sortBy(keyOf);
    const [limited, whole] = [sorted, plain(sorted)].map((e) => {
      looks = 0;
      e.drop(2).take(3).toArray();
      return looks;
    });
    expect(limited).toBeLessThan(whole / 3);
  });
});
