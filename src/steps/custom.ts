import { checkChoice, checkFunction, checkOptions } from '../base/arguments.js';
import { badArgument } from '../base/errors.js';
import { checkMethodNames } from '../base/slips.js';
import { type Fn, hasMethod } from '../base/values.js';
import { Link } from '../engine/link.js';
import type { Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import { FOREIGN, STATELESS, when } from '../engine/traits.js';

/** A step that a user wrote: a factory of reducing functions. */
export class Custom extends Step {
  readonly name: string;
  override readonly traits: number;
  override readonly callback: Fn;

  constructor(factory: unknown, options: unknown) {
    super();
    this.callback = checkFunction('create', factory);
    const { name = this.callback.name || 'custom', stateless = false } = checkOptions(
      'create',
      options,
      'name',
      'stateless',
    );
    if (typeof name !== 'string') throw badArgument('create', 'a string as name', name);
    this.name = name;
    this.traits = FOREIGN | when(checkChoice('create', stateless, [true, false]), STATELESS);
  }

  override shown(): unknown[] {
    return [];
  }

  build(next: Reducer): Reducer {
    const { name, callback } = this;
    const own = callback(next) as Partial<Reducer>;
    if (!hasMethod(own, 'step')) throw badArgument(name, '{ step } from the factory', own);
    if (!own.complete) checkMethodNames(name, own, ['step', 'complete']);
    return new Delegating(next, own);
  }
}

class Delegating extends Link {
  override readonly step: Reducer['step'];

  constructor(
    next: Reducer,
    private readonly own: Partial<Reducer>,
  ) {
    super(next);
    this.step = (own.step as Fn).bind(own);
  }

  override complete(acc: unknown): unknown {
    return this.own.complete ? this.own.complete(acc) : super.complete(acc);
  }
}
