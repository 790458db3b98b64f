import { ignore } from '../base/errors.js';
import { isObject, silence } from '../base/values.js';
import type { Visit } from '../engine/later.js';
import type { Producer } from '../engine/protocol.js';
import { asFlow } from '../engine/steps.js';
import { Deferred } from '../sources/deferred.js';
import { Indexed } from '../sources/indexed.js';
import { Iterated } from '../sources/iterated.js';
import { untie } from '../steps/concat.js';
import { isNodeStream } from './node-streams.js';

// Promises and Node streams are under way while they wait their turn. One that fails before then
// must fail the run when it gets there, and must not end the process.

export function guard(value: unknown): void {
  if (!isObject(value)) return;
  silence(value);
  if (isNodeStream(value) && !value.listeners?.('error').includes(ignore))
    value.once('error', ignore);
}

export function guardItems(items: unknown): void {
  if (Array.isArray(items) || items instanceof Set) items.forEach(guard);
}

/** Guards the elements that exist already: those of the arrays and Sets that it starts from. */
function guardElements(source: Producer): void {
  for (const piece of untie(source)) {
    const origin = asFlow(piece)?.source ?? piece;
    if (origin instanceof Indexed) guardItems(origin.items);
    else if (origin instanceof Iterated) guardItems(origin.subject);
  }
}

/** A synchronous source, guarded now, and again for each run, because it may have changed. */
export function guarded(source: Producer): Producer {
  guardElements(source);
  const anew = new Deferred(source, () => {
    const resolved = source.resolve?.() ?? source;
    guardElements(resolved);
    return resolved;
  });
  const origin = asFlow(source)?.source ?? source;
  return Object.assign(anew, {
    // One that is made for each run is asked for its view once it has been made.
    view: origin.resolve ? undefined : (visit: Visit) => source.view?.(visit),
    isPaged: origin.isPaged,
    endless: source.endless,
    input: source,
    describe: () => '',
    discard: () => source.discard?.(),
  });
}
