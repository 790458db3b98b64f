// The sites: one for each sequence of stage kinds and callback texts.
import type { Drain, Stage, Step } from '../engine/protocol.js';
import type { Plan } from './plan.js';

/** A node in a trie of keys. It holds strings and generated code, but no callback. */
export interface Site {
  children: Map<unknown, Site> | undefined;
  /** How many elements have gone through it uncompiled. */
  heat: number;
  plan: Plan | undefined;
  /** The child last asked for. Comparing a callback's text costs less than hashing it. */
  lastKey: unknown;
  lastChild: Site | undefined;
  /** What callers.ts has seen of its long runs. */
  longRuns: number;
  caller: string | undefined;
  contested: boolean;
}

/** Past this many nodes the cache starts again. A site that is still hot soon comes back. */
const MAX_NODES = 8192;

const newSite = (): Site => ({
  children: undefined,
  heat: 0,
  plan: undefined,
  lastKey: undefined,
  lastChild: undefined,
  longRuns: 0,
  caller: undefined,
  contested: false,
});
let root: Site | undefined;
let nodes = 0;

export function childOf(site: Site, key: unknown): Site {
  if (site.lastChild && site.lastKey === key) return site.lastChild;
  site.children ??= new Map();
  let child = site.children.get(key);
  if (child === undefined) {
    child = newSite();
    site.children.set(key, child);
    nodes++;
  }
  site.lastKey = key;
  site.lastChild = child;
  return child;
}

/** What tells a stage from others that generate the same code, but would teach V8 other things. */
function variant({ callback, fragment, args, name }: Stage): unknown {
  if (callback) return Function.prototype.toString.call(callback);
  return fragment === 'pluck' ? args?.[0] : name;
}

function descend(site: Site, steps: readonly Step[], drain: Drain | undefined): Site {
  for (const step of steps) site = childOf(childOf(site, step.fragment), variant(step));
  if (!drain) return site;
  // A number is never a fragment's name, so it marks where the steps end.
  site = childOf(childOf(childOf(site, drain.parts?.length ?? -1), drain.fragment), variant(drain));
  for (const part of drain.parts ?? []) site = descend(site, part.steps, part.drain);
  return site;
}

export function findSite(
  loop: string | undefined,
  folding: boolean,
  steps: readonly Step[],
  drain: Drain | undefined,
): Site {
  if (!root || nodes > MAX_NODES) {
    root = newSite();
    nodes = 0;
  }
  return descend(childOf(folding ? childOf(root, true) : root, loop), steps, drain);
}
