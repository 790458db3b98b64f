// The docs of the methods, without their types. A static inherits them, and has its own signature.
// TypeScript hands on the `@example` of an overloaded method only to an accessor, so those are listed.

import type { Drains } from '../fluent/drains.js';
import type { Steps } from '../fluent/steps.js';
import type { Kind } from './kind.js';

type DocsOf<Methods, Except> = {
  [Name in keyof Methods as Exclude<Name, Except | symbol>]: unknown;
};

export interface StepDocs extends DocsOf<Steps<Kind, unknown>, 'pipe' | '~types'> {
  get batch(): unknown;
  get byKey(): unknown;
  get difference(): unknown;
  get filter(): unknown;
  get groupedBy(): unknown;
  get intersection(): unknown;
  get keep(): unknown;
  get multiplex(): unknown;
  get reject(): unknown;
  get scan(): unknown;
  get select(): unknown;
  get splitOn(): unknown;
  get takeWhile(): unknown;
  get union(): unknown;
}

export interface DrainDocs
  extends DocsOf<Drains<Kind, unknown>, 'fuse' | keyof Steps<Kind, unknown>> {
  get find(): unknown;
  get findLast(): unknown;
  get groupBy(): unknown;
  get mean(): unknown;
  get partition(): unknown;
  get product(): unknown;
  get sum(): unknown;
  get toMap(): unknown;
  get toObject(): unknown;
}
