// A package of domain classes. It is compiled with declarations, and client.ts against those.
import { EventEmitter } from 'node:events';
import {
  type AsyncEduction,
  AsyncEnumerable,
  type AsyncSource,
  type Eduction,
  Enumerable,
  type Source,
} from 'eduction';

export abstract class Entity {
  static table = 'entities';
  protected version = 0;
  constructor(readonly id: number) {}
  abstract label(): string;
}

export class Box<Tag> {
  constructor(readonly tag: Tag) {}
}

export class Plain<T> extends Enumerable()<T> {
  constructor(private readonly source: Source<T>) {
    super();
  }
  elements() {
    return this.source;
  }
  species(elements: Eduction<T>) {
    return new Plain(elements);
  }
}

export class Cart extends Enumerable(EventEmitter)<number> {
  elements() {
    return [1];
  }
}

export class Basket<T> extends Enumerable(EventEmitter)<T> {
  items: T[] = [];
  elements() {
    return this.items;
  }
}

export class Order extends Enumerable(Entity)<string> {
  label() {
    return `${this.id}.${this.version}`;
  }
  elements() {
    return ['a'];
  }
}

export class Tagged extends Enumerable(Box<string>)<number> {
  elements() {
    return [this.tag.length];
  }
}

export class Repository<T> extends AsyncEnumerable()<T> {
  constructor(private readonly source: AsyncSource<T>) {
    super();
  }
  elements() {
    return this.source;
  }
  species(elements: AsyncEduction<T>) {
    return new Repository<T>(elements);
  }
}

export class Feed<T> extends AsyncEnumerable(EventEmitter)<T> {
  items: T[] = [];
  async elements() {
    return this.items;
  }
}

export class Ledger extends AsyncEnumerable(Entity)<number> {
  label() {
    return 'ledger';
  }
  async *elements() {
    yield this.id;
  }
}

export class Shelf extends AsyncEnumerable(Box<string>)<number> {
  elements() {
    return [this.tag.length];
  }
}
