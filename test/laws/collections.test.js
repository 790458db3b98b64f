// What the laws of collections demand of overrides and of resources, and what they leave free.
import { AsyncEnumerable, Collection, Enumerable } from 'eduction';
import { checkAsyncCollection, checkCollection } from 'eduction/laws';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const listOn = (Base) =>
  class extends Base {
    constructor(items) {
      super();
      this.items = items;
    }
    elements() {
      return this.items;
    }
    species(items) {
      return new this.constructor(items);
    }
  };
const List = listOn(Enumerable());
const AsyncList = listOn(AsyncEnumerable());
const instancesOf = (Class) => fc.array(fc.nat()).map((xs) => new Class(xs));
const breach = (law) => expect.objectContaining({ law });

test.each(['select', 'reject'])('%s may be eager in memory, or if the species is', async (name) => {
  class AtOnce extends List {
    [name](test) {
      return this.species([...super[name](test)]);
    }
  }
  class Eager extends AsyncList {
    [name](test) {
      return this.species(this.asEduction()[name](test).toArray());
    }
  }
  class Copying extends Eager {
    species(items) {
      return super.species(items.toArray?.() ?? items);
    }
  }
  expect(checkCollection(instancesOf(AtOnce))).toBeUndefined();
  await expect(checkAsyncCollection(instancesOf(Eager))).rejects.toEqual(breach('lazy'));
  await expect(checkAsyncCollection(instancesOf(Copying))).resolves.toBeUndefined();
});

test.each(['select', 'reject'])('a lazy override of %s passes', async (name) => {
  const over = (Base) =>
    class extends Base {
      [name](test) {
        return this.species(this.asEduction()[name](test));
      }
    };
  expect(checkCollection(instancesOf(over(List)))).toBeUndefined();
  expect(await checkAsyncCollection(instancesOf(over(AsyncList)), { numRuns: 20 })).toBeUndefined();
});

test('an async override must await its callback', async () => {
  const injecting = (awaits) =>
    class extends AsyncList {
      async inject(seed, block) {
        let result = seed;
        for await (const x of this) result = awaits ? await block(result, x) : block(result, x);
        return result;
      }
    };
  await expect(checkAsyncCollection(instancesOf(injecting(false)))).rejects.toEqual(
    breach('overrides agree'),
  );
  expect(await checkAsyncCollection(instancesOf(injecting(true)), { numRuns: 20 })).toBeUndefined();
});

test('an async do must wait for its block', async () => {
  class Hasty extends AsyncList {
    async do(block) {
      for (const x of await this.asEduction().toArray()) block(x);
    }
  }
  await expect(checkAsyncCollection(instancesOf(Hasty))).rejects.toEqual(breach('overrides agree'));
});

test('an override of sum must use the function that it declares', () => {
  class Summing extends listOn(Collection) {
    sum(_by) {
      return this.items.reduce((a, b) => a + b, 0);
    }
  }
  expect(() => checkCollection(instancesOf(Summing))).toThrow(breach('overrides agree'));
});

test('an override of detect must call ifNone', () => {
  class Finding extends List {
    detect(test) {
      return [...this].find((x) => test(x));
    }
  }
  expect(() => checkCollection(instancesOf(Finding))).toThrow(
    /Its own detect\(.*'none'\): undefined/,
  );
});

test('an override that throws is shown beside the inherited answer', () => {
  class Seedless extends List {
    inject(_seed, block) {
      return [...this].reduce(block);
    }
  }
  expect(() => checkCollection(instancesOf(Seedless))).toThrow(
    /Inherited inject.*\n.*throws: .*Reduce of empty/,
  );
});

test('a pool of 20 that leaks at each stop runs dry', () => {
  class Leaking extends List {
    #free = 20;
    *elements() {
      if (this.#free-- <= 0) throw new Error('No connection is free.');
      yield* this.items;
      this.#free++;
    }
  }
  expect(() => checkCollection(instancesOf(Leaking))).toThrow(breach('closed on a stop'));
});
