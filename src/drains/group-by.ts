import { checkKey } from '../base/arguments.js';
import { isByValue, keyedBy, Lookup } from '../base/by-value.js';
import type { Fn } from '../base/values.js';
import { canStandInside } from '../compiler/places.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import {
  checkUnshared,
  deserialize,
  emptyPartial,
  merge,
  objectKeysIn,
  type PartialState,
  serialize,
} from '../engine/partial.js';
import type { Reducer } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import type { Run } from '../engine/run.js';
import { Drain, type Sink, type Stage } from '../engine/stage.js';
import { BUFFERS, has, STOPS } from '../engine/traits.js';
import { TO_ARRAY } from './to-array.js';
import { objectKeys } from './to-set.js';

export type Groups = Map<unknown, PartialState>;

const [GROUP, GROUP_BY_VALUE] = [false, true].map((byValue) =>
  fragment<Stage>({
    name: 'groupBy',
    step({ acc, element, call, name, local, use, part }) {
      const group = name('group');
      const lookup = byValue ? local('lookup', `new ${use('Lookup', Lookup)}()`) : acc;
      const { fresh, step } = part(0, group, 'many');
      return `const key = ${call('callback', element)};
        let ${group} = ${lookup}.get(key);
        if (${group} === undefined) {
          ${lookup}.set(key, ${group} = ${fresh});
          ${byValue ? `${acc}.set(key, ${group});` : ''}
        }
        ${step}`;
    },
  }),
);

/** One inner run of a reduction for each key. */
export class GroupBy extends Drain<Groups> {
  override readonly traits = BUFFERS;
  override readonly fragment: Fragment | undefined;
  override readonly callback: Fn;
  override readonly parts: readonly [Sink];

  constructor(
    by: unknown,
    part = TO_ARRAY,
    readonly name = 'groupBy',
  ) {
    super();
    this.callback = checkKey(name, by);
    this.parts = [checkUnshared(name, part)];
    this.fragment = !canStandInside(part) ? undefined : isByValue(by) ? GROUP_BY_VALUE : GROUP;
  }

  init(): Groups {
    return new Map();
  }

  open(run: Run): Reducer {
    return new Grouping(this, run);
  }

  override combine(left: Groups, right: Groups, isFront: boolean): Groups {
    const [part] = this.parts;
    keyedBy(this.callback, left);
    for (const [key, partial] of right)
      left.set(key, merge(part, left.get(key) ?? emptyPartial(part), partial, isFront));
    return left;
  }

  /** The Map is changed in place, which for many groups costs far less than a new one. */
  override finish(groups: Groups, run: Run): unknown {
    const part = this.parts[0];
    for (const [key, { state }] of groups) groups.set(key, run.finish(part, state) as never);
    return keyedBy(this.callback, groups);
  }

  override *objectKeys(groups: Groups): Generator<unknown[]> {
    const [part] = this.parts;
    if (!isByValue(this.callback)) yield* objectKeys(groups);
    if (!part.drain.objectKeys) return;
    for (const [key, partial] of groups) yield* objectKeysIn(part, partial, key);
  }

  override serialize(groups: Groups): Groups {
    return this.converted(groups, serialize);
  }

  override deserialize(groups: Groups): Groups {
    return this.converted(groups, deserialize);
  }

  private converted(groups: Groups, convert: typeof serialize): Groups {
    const result = this.init();
    groups.forEach((partial, key) => result.set(key, convert(this.parts[0], partial)));
    return keyedBy(this.callback, result);
  }

  override get needsEnd(): boolean {
    return this.parts[0].needsEnd || has(this.parts[0].drain, STOPS);
  }
}

class Grouping implements Reducer {
  private index = 0;
  private readonly keyOf: Fn;
  private readonly part: Sink;
  private readonly byValue: Lookup<Chain> | undefined;
  private groups!: Map<unknown, Chain>;

  constructor(
    private readonly drain: GroupBy,
    private readonly run: Run,
  ) {
    const { callback, parts } = drain;
    this.keyOf = run.indexed(callback);
    this.part = parts[0];
    this.byValue = isByValue(callback) ? new Lookup() : undefined;
  }

  start(groups: Map<unknown, Chain>): unknown {
    this.groups = groups;
    return groups;
  }

  step(acc: unknown, value: unknown): unknown {
    const { keyOf, groups, byValue } = this;
    const key = keyOf(value, this.index++);
    let group = (byValue ?? groups).get(key);
    if (!group) {
      group = openSink(this.part, this.run);
      byValue?.set(key, group);
      groups.set(key, group);
    }
    group.push(value);
    return acc;
  }

  complete(): unknown {
    for (const group of this.groups.values()) group.seal();
    // A user's combiner may look up its keys.
    return this.run.folding ? keyedBy(this.drain.callback, this.groups) : this.groups;
  }
}
