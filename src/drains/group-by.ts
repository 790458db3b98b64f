// One inner run of a reduction for each key.

import { checkFunction, checkKey } from '../base/arguments.js';
import { isByValue, keyedBy, Lookup } from '../base/by-value.js';
import { badElement } from '../base/errors.js';
import { holds, isObject } from '../base/values.js';
import { fragment } from '../engine/fragment.js';
import {
  checkUnshared,
  deserialize,
  emptyPartial,
  merge,
  objectKeysIn,
  type PartialState,
  seal,
  serialize,
} from '../engine/partial.js';
import type { Drain, Sink } from '../engine/protocol.js';
import { type Chain, openSink } from '../engine/push.js';
import { NO_STEPS } from '../engine/steps.js';
import { BUFFERS } from '../engine/traits.js';
import { FlatMap } from '../steps/flat-map.js';
import { Values } from '../steps/keys.js';
import { count } from './arithmetic.js';
import { objectKeys, toArray } from './collections.js';
import { pushCode } from './fuse.js';
import { append, reducer, sink } from './sink.js';

type Groups = Map<unknown, PartialState>;

interface Grouping {
  index: number;
  readonly lookup: Pick<Lookup<Chain>, 'get'>;
  add(key: unknown): Chain;
}

const GROUP = fragment<Drain, Grouping>({
  name: 'groupBy',
  step: (code) => `const key = ${code.call('callback', code.element)};
    const group = ${code.shared('lookup')}.get(key) ?? ${code.shared('add')}(key);
    ${pushCode(code, 'group')}`,
});

function grouping(name: string, by: unknown, part: Sink): Drain<Groups> {
  const callback = checkKey(name, by);
  /** A run's own Map is changed in place, which for many groups costs far less than a new one. */
  const mapGroups = <A, B>(
    groups: Map<unknown, A>,
    fn: (group: A) => B,
    into = new Map(),
  ): Map<unknown, B> => {
    groups.forEach((group, key) => {
      Map.prototype.set.call(into, key, fn(group));
    });
    return keyedBy(by, into);
  };
  return {
    name,
    callback,
    traits: BUFFERS,
    fragment: GROUP,
    parts: [checkUnshared(name, part)],
    init: () => keyedBy(by, new Map()),
    open(run, [inner]) {
      const keyOf = run.indexed(callback);
      const groups = new Map<unknown, Chain>();
      const byValue = isByValue(by) ? new Lookup<Chain>() : undefined;
      const add = (key: unknown): Chain => {
        const group = openSink(inner as Sink, run);
        groups.set(key, group);
        byValue?.set(key, group);
        return group;
      };
      const state: Grouping = { index: 0, lookup: byValue ?? groups, add };
      return {
        state,
        step(acc, value) {
          const key = keyOf(value, state.index++);
          (state.lookup.get(key) ?? add(key)).push(value);
          return acc;
        },
        complete: () => mapGroups(groups, seal, groups),
      };
    },
    combine(left, right, isFront) {
      for (const [key, partial] of right) {
        left.set(key, merge(part, left.get(key) ?? emptyPartial(part), partial, isFront));
      }
      return left;
    },
    finish: (groups, run) => mapGroups(groups, ({ state }) => run.finish(part, state), groups),
    *objectKeys(groups) {
      if (!isByValue(by)) yield* objectKeys(groups);
      if (!part.drain.objectKeys) return;
      for (const [key, partial] of groups) yield* objectKeysIn(part, partial, key);
    },
    serialize: (groups) => mapGroups(groups, (partial) => serialize(part, partial)),
    deserialize: (groups) => mapGroups(groups as Groups, (partial) => deserialize(part, partial)),
  };
}

export function groupBy(by: unknown, part: Sink = toArray(), name = 'groupBy'): Sink {
  return sink(grouping(name, by, part));
}

export function countBy(by: unknown): Sink {
  return sink(grouping('countBy', by, count()));
}

function fieldsOf(record: unknown): unknown {
  if (!isObject(record)) throw badElement('facet', 'a record', record);
  return Object.entries(record);
}

/** Groups the fields of all records by name. */
export function facet(part: Sink): Sink {
  const ofValues = { ...part, steps: NO_STEPS.append(new Values()).concat(part.steps) };
  const drain = grouping('facet', (field: unknown[]) => field[0], ofValues);
  const finish: Drain<Groups>['finish'] = (groups, run) =>
    Object.fromEntries(drain.finish?.(groups, run) as Map<string, unknown>);
  return sink({ ...drain, finish }, new Fields());
}

export function partition(predicate: unknown): Sink {
  type Sides = [unknown[], unknown[]];
  const callback = checkFunction('partition', predicate);
  return sink<Sides>({
    name: 'partition',
    callback,
    traits: BUFFERS,
    init: () => [[], []],
    open(run) {
      const call = run.indexed(callback);
      let index = 0;
      return reducer<Sides>((sides, value) => {
        sides[holds('partition', call(value, index++)) ? 0 : 1].push(value);
        return sides;
      });
    },
    combine: (left, right) => [append(left[0], right[0]), append(left[1], right[1])],
  });
}

class Fields extends FlatMap {
  override readonly printing = 'leading';

  constructor() {
    super(fieldsOf, 'facet');
  }

  override shown(): unknown[] {
    return [];
  }
}
