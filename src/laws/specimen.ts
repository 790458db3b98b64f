// A collection under test. Its laws are generators that yield whatever may have to be waited for,
// so that each is written once, for collections and for async ones.

import type { Eduction } from '../fluent/eduction.js';
import type { Checker } from './checker.js';
import { prototypesOf } from './hidden.js';
import type { Side } from './report.js';

export type Trial<T = void> = Generator<unknown, T, unknown>;

/** An Eduction, or an AsyncEduction, whose methods have the same names. */
export type AnyFlow = Eduction<unknown>;

export type Methods = Record<PropertyKey, (...args: unknown[]) => unknown>;

/** A collection may be endless, so only so much of it is read. */
export const ENOUGH = 5000;

export function* wait<T>(value: T): Trial<T> {
  return (yield value) as T;
}

/** The first elements of a flow. No seek passes a filter, so they are read in order. */
export function read(flow: AnyFlow, count = ENOUGH): Trial<unknown[]> {
  return wait(
    flow
      .filter(() => true)
      .take(count)
      .toArray(),
  );
}

export class Specimen {
  /** Its elements, with none of its overrides. */
  readonly flow: AnyFlow;
  /** The prototype that the library gave it, if it has one. */
  readonly base: Methods | undefined;
  /** It has every step and drain, and not only the members of an Enumerable. */
  readonly isFlow: boolean;

  constructor(
    readonly subject: object,
    readonly flowOf: (source: unknown) => AnyFlow,
    private readonly checker: Checker,
  ) {
    this.flow = flowOf(subject);
    const owner = (name: string): object | undefined =>
      prototypesOf(subject).findLast((prototype) => Object.hasOwn(prototype, name));
    this.isFlow = owner('fuse') !== undefined;
    this.base = owner(this.isFlow ? 'explain' : 'noneSatisfy') as Methods | undefined;
  }

  /** The names of the methods that it inherits from the library, or overrides. */
  get protocol(): PropertyKey[] {
    const { base } = this;
    const owners = base ? [base, ...(this.isFlow ? prototypesOf(base) : [])] : [];
    const iterators = [Symbol.iterator, Symbol.asyncIterator].filter((key) => base?.[key]);
    return [...new Set(owners.flatMap(Object.getOwnPropertyNames)), ...iterators];
  }

  /** Calls one of its own methods. */
  send(name: PropertyKey, ...args: unknown[]): Trial<unknown> {
    return wait((this.subject as Methods)[name]?.(...args));
  }

  read(): Trial<unknown[]> {
    return read(this.flow);
  }

  /** Something else, to be held to the same laws. */
  beside(subject: unknown): Specimen {
    return new Specimen(subject as object, this.flowOf, this.checker);
  }

  same(left: Side, right: Side): void {
    this.checker.same(left, right);
  }
}
