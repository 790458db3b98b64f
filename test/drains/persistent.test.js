import { Eduction, Enumerable, Reduction } from 'eduction';
import { expect, test } from 'vitest';

class Cart {
  constructor(items = []) {
    this.items = items;
  }
  add(item) {
    return new this.constructor([...this.items, item]);
  }
}

class Hidden extends Enumerable() {
  #items;
  constructor(items = []) {
    super();
    this.#items = new Set(items);
  }
  elements() {
    return this.#items;
  }
  push(item) {
    return new Hidden([...this.#items, item]);
  }
}

class Prices {
  constructor(byName = {}) {
    this.byName = byName;
  }
  get() {}
  has() {}
  set(name, price) {
    return new Prices({ ...this.byName, [name]: price });
  }
}

test('into follows a collection whose method returns a new one', async () => {
  const e = Eduction.of(1, 2);
  const given = new Cart([0]);
  expect([e.into(Cart), e.fold(Reduction.into(Cart)), await e.toAsync().into(Cart)]).toEqual(
    Array(3).fill(new Cart([1, 2])),
  );
  expect([e.into(given), given]).toEqual([new Cart([0, 1, 2]), new Cart([0])]);
  expect([...e.into(new Hidden([1]))]).toEqual([1, 2]);
  expect(e.indexed().into(Prices).byName).toEqual({ 0: 1, 1: 2 });
});

test('and stays with one whose method returns a child, or the element', () => {
  class Tree {
    children = [];
    add(value) {
      const child = Object.assign(new this.constructor(), { value, parent: this });
      this.children.push(child);
      return child;
    }
  }
  class Iterated extends Tree {
    [Symbol.iterator]() {
      return this.children.values();
    }
  }
  for (const Class of [Tree, Iterated])
    expect(
      Eduction.of(1, 2)
        .into(Class)
        .children.map((child) => child.value),
    ).toEqual([1, 2]);

  const seen = [];
  const log = { add: (row) => seen.push(row) && row };
  expect(Eduction.of({ a: 1 }, { a: 2 }).into(log)).toBe(log);
  expect(seen).toHaveLength(2);
});
