// Runs the text of a program on one copy of the library, and records all that it could observe.
import { stream } from './random.js';
import { show } from './show.js';

const FUEL = 4000;
const PULLED = 400;
const PATIENCE = 10_000;
// The work after which a kept flow gets a loop of its own, and what a run adds beside its elements.
const [HEAT, OVERHEAD] = [210_000, 16];

/** The field of a row or of an entry that serves as its key. Any other element is its own key. */
function key(x) {
  if (Array.isArray(x)) return x[0];
  return typeof x === 'object' && x !== null && 'k' in x ? x.k : x;
}

/** A finite number for any element, so that most callbacks can follow most steps. */
function num(x) {
  const k = key(key(key(x)));
  if (typeof k === 'string') return k.length + ((k.codePointAt(0) ?? 0) % 8);
  const n = k instanceof Date || typeof k === 'bigint' || typeof k === 'boolean' ? Number(k) : k;
  return Number.isFinite(n) ? n : 0;
}

async function pull(source, most = PULLED) {
  const got = [];
  if (Symbol.asyncIterator in source) {
    for await (const x of source) if (got.push(x) >= most) break;
  } else for (const x of source) if (got.push(x) >= most) break;
  return got;
}

/** The classes of the library under short names, and classes that a user would build on them. */
export function namesOf(library) {
  const { Eduction: E, AsyncEduction: A, Transducer: T, Reduction: R } = library;
  const holding = (Base) =>
    class extends Base {
      constructor(items) {
        super();
        this.items = items;
      }
      elements() {
        return this.items;
      }
    };
  class Shelf extends holding(library.Collection) {}
  class Crowd extends holding(library.Enumerable()) {}
  class Breed extends Crowd {
    species(items) {
      return new Breed([...items]);
    }
  }
  return { ...library, E, A, T, R, Shelf, Crowd, Breed, key, num, pull, stream };
}

function drive(transformer, data) {
  let acc = transformer['@@transducer/init']();
  for (const x of data) {
    acc = transformer['@@transducer/step'](acc, x);
    if (acc?.['@@transducer/reduced'])
      return transformer['@@transducer/result'](acc['@@transducer/value']);
  }
  return transformer['@@transducer/result'](acc);
}

/** Puts what a call gave to use, if it is lazy. `how` is 'print', 'pull' or 'drain'. */
async function look(names, data, made, how) {
  const { A, T, R, Collection } = names;
  const value = await made;
  if (
    value instanceof Collection ||
    value instanceof A ||
    value instanceof T ||
    value instanceof R
  ) {
    if (how === 'print')
      return [String(value), value.explain().replace(/does not compile|compiles/g, '…')];
    if (value instanceof R) return value.from(how === 'pull' ? data.values() : data);
    const flow = value instanceof T ? value.from(data) : value;
    return how === 'pull' ? pull(flow) : flow.take(PULLED).toArray();
  }
  if (value instanceof ReadableStream) return pull(value);
  if (value?.readable) return pull(A.from(data).toReadableStream().pipeThrough(value));
  if (value?.moveNext)
    return [value.peek(), value.moveNext() && value.current, await pull(value.rest())];
  if (value?.push && !Array.isArray(value)) return [data.map((x) => value.push(x)), value.end()];
  if (value?.['@@transducer/step']) return drive(value, data);
  if (value?.step) {
    let acc = 0;
    for (let i = 0; i < data.length && !names.isReduced(acc); i++) acc = value.step(acc, data[i]);
    return value.complete(names.unreduced(acc));
  }
  if (value?.next) return pull(value);
  return value;
}

/** The helpers that record one run, and the record. */
function recorder(names) {
  const record = { trace: [], origins: new Map(), data: [], thrown: new Set(), fuel: FUEL };
  let isQuiet = false;
  let spies = 0;
  const note = (who, values) => {
    if (isQuiet) return;
    if (record.fuel-- <= 0) throw new Error('out of fuel');
    record.trace.push(`${who} ${show(values, record.origins, 12)}`);
  };
  const helpers = {
    given(data) {
      record.data = data;
      for (const [i, x] of data.entries()) if (typeof x === 'object' && x) record.origins.set(x, i);
      return data;
    },
    // A proxy keeps what the library reads of a function: its length, its name and its kind.
    spy(fn, hidden = 0) {
      const who = `${String(fn).slice(0, 30)} (${spies++})`;
      return new Proxy(fn, {
        apply(_, __, args) {
          note(who, args.slice(hidden));
          try {
            return fn(...args);
          } catch (error) {
            record.thrown.add(error);
            throw error;
          }
        },
      });
    },
    *watched(items) {
      try {
        for (const x of items) {
          note('read', [x]);
          yield x;
        }
      } finally {
        note('close', []);
      }
    },
    async *trickled(items) {
      yield* helpers.watched(items);
    },
    heated(once) {
      const cold = show(once(), record.origins, 2000);
      const runs = HEAT / (record.data.length + OVERHEAD);
      isQuiet = true;
      for (let i = 0; i < runs; i++) once();
      isQuiet = false;
      return [cold, once()];
    },
    look: (made, how) => look(names, record.data, made, how),
  };
  return { record, helpers };
}

function failure(error, { thrown, origins }) {
  if (thrown.has(error) || error?.message === 'own')
    return { kind: 'passed on', text: show(error, origins, 9) };
  const kind = String(error?.code).startsWith('EDUCTION_') ? 'refused' : 'crashed';
  return { kind, text: show(error, origins, 9), message: error?.message };
}

/** Turns a program into a function that runs it with the names of one copy, and gives the outcome. */
export function prepare(program, compile) {
  let body;
  return async (names) => {
    const { record, helpers } = recorder(names);
    body ??= new Function(
      `{ E, A, T, R, Bag, Shelf, Crowd, Breed, byValue, descending, reduced, unreduced, key, num, pull, stream }`,
      `{ ${Object.keys(helpers)} }`,
      `return (async () => {\n'use strict';\n${program}\n})();`,
    );
    names.configure({ compile });
    const { random } = Math;
    Math.random = stream('platform');
    let timer;
    const late = new Promise((resolve) => {
      timer = setTimeout(resolve, PATIENCE, { kind: 'gave no answer', text: '' });
    });
    const answer = body(names, helpers).then(
      (value) => ({ kind: 'gave', text: show(value, record.origins, 20_000) }),
      (error) => failure(error, record),
    );
    const outcome = await Promise.race([answer, late]);
    clearTimeout(timer);
    Math.random = random;
    if (record.fuel < 0) return { kind: 'ran out of fuel', text: '', trace: [] };
    const after = `data afterwards ${show(record.data, record.origins, 3000)}`;
    return { ...outcome, trace: [...record.trace, after] };
  };
}
