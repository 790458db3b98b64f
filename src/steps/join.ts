// Hash joins. The other source is read into a table when the first element arrives.

import { checkKey } from '../base/arguments.js';
import { keysFor } from '../base/by-value.js';
import { isNullish } from '../base/values.js';
import { DONE, PENDING, type Producer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { BUFFERS } from '../engine/traits.js';
import { consulting } from './side-sources.js';

function join(
  name: string,
  other: Producer,
  key: unknown,
  otherKey: unknown,
  miss: unknown[],
): Step {
  const leftKey = checkKey(name, key);
  const rightKey = checkKey(name, otherKey);
  return consulting({ name, args: [key, otherKey], traits: BUFFERS }, [other], (read) => {
    const keys = keysFor(key, otherKey);
    const table = new Map<unknown, unknown[]>();
    let leftIndex = 0;
    let rightIndex = 0;
    return {
      answer(left) {
        for (let right = read(0); right !== DONE; right = read(0)) {
          if (right === PENDING) return PENDING;
          const id = keys.idOf(rightKey(right, rightIndex++));
          const rows = table.get(id);
          if (rows) rows.push(right);
          else if (!isNullish(id)) table.set(id, [right]);
        }
        const matches = table.get(keys.findId(leftKey(left, leftIndex++)));
        return (matches ?? miss).map((right) => [left, right]);
      },
    };
  });
}

export function innerJoin(other: Producer, key: unknown, otherKey: unknown): Step {
  return join('innerJoin', other, key, otherKey, []);
}

export function leftJoin(other: Producer, key: unknown, otherKey: unknown): Step {
  return join('leftJoin', other, key, otherKey, [undefined]);
}
