// A minifier can give unrelated callbacks the same text, and a loop that serves them all is slow.
// Nothing about a function tells them apart, but the stack does. Reading it takes microseconds, so
// only long runs do, and seldom while a site has shown a single caller.
import { childOf, type Site } from './cache.js';

/** The library's own frames, and the nearest few of the user's. */
const FRAMES = 9;
/** A prime, so that callers who take turns are not sampled in step. */
const SAMPLING = 7;
/** A caller gets a site of its own once it has come this often. */
const REGULAR = 3;

function caller(): string | undefined {
  try {
    return new Error().stack?.split('\n', FRAMES + 1).join();
  } catch {
    // A program may have its own idea of what a stack is.
    return undefined;
  }
}

/** The site for a long run of a compiled site: that one, or one for this caller alone. */
export function siteOfCaller(site: Site): Site {
  if (site.longRuns++ % SAMPLING !== 0 && !site.contested) return site;
  const key = caller();
  site.caller ??= key;
  site.contested ||= key !== site.caller;
  if (!site.contested) return site;
  const own = childOf(childOf(site, siteOfCaller), key);
  return ++own.longRuns < REGULAR ? site : own;
}
