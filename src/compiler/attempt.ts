import { isStackOverflow } from '../base/depth.js';
import { realm } from '../base/realm.js';
import { PIPELINE } from '../engine/brands.js';
import type { Fragment } from '../engine/fragment.js';
import type { Shape } from '../engine/shape.js';
import { SKIPS } from '../engine/traits.js';
import type { Module } from './module.js';
import { fragmentsOf, type Span } from './places.js';

/** Whether code may be generated. */
export function mayCompile(): boolean {
  const { compile, forbidden } = realm();
  return compile !== 'never' && !forbidden;
}

/** What `generate` gives, or nothing if the runtime will not have it. */
export function attempt<T>(generate: () => T): T | undefined {
  try {
    return generate();
  } catch (error) {
    // Runtimes refuse with errors of several classes, but this one would be a fault in a fragment.
    if (error instanceof SyntaxError) throw error;
    // With more of the stack left, another run may well succeed.
    if (!isStackOverflow(error)) realm().forbidden = true;
    return undefined;
  }
}

/** A place that pours sources gets loops of its own for this many shapes of them. */
const MAX_INNER_SHAPES = 4;

/**
 * Finds the generated function for the inner eductions of one place in a loop. It is given their
 * shapes, and never the eductions themselves, so that an optimiser can do away with those.
 */
export function innerFinder<T>(
  fit: (fragment: Fragment) => boolean,
  generate: (span: Span) => T,
): (shape: Shape, source: Fragment | undefined) => T | undefined {
  const known = new Map<Shape, T | undefined>();
  return (shape, source) => {
    if (!source) return undefined;
    const key = shape.after(source);
    if (!known.has(key) && known.size < MAX_INNER_SHAPES) {
      const steps = fragmentsOf(shape, fit);
      known.set(
        key,
        steps && mayCompile() ? attempt(() => generate({ source, steps })) : undefined,
      );
    }
    return known.get(key);
  };
}

/**
 * Declares `flow`, the pipeline of `source`, and gives the name of its function, if it has one. A
 * flow that skips elements has none, because a run of its own may seek past them.
 */
export function findInner(
  module: Module,
  source: string,
  adapt: string,
  find: unknown,
): [code: string, found: string] {
  const [shape, reading, found] = ['shape', 'reading', 'inner'].map((name) => module.keep(name));
  const code = `const flow = ${source}?.[${module.use('PIPELINE', PIPELINE)}]?.() ?? ${adapt}(${source});
    const loop = flow.steps.traits & ${SKIPS} ? undefined : flow.source.fragment;
    if (flow.steps.shape !== ${shape} || loop !== ${reading}) {
      ${shape} = flow.steps.shape;
      ${reading} = loop;
      ${found} = ${module.use('findInner', find)}(${shape}, ${reading});
    }`;
  return [code, found as string];
}

export function isArrayCode(module: Module, value: string): string {
  const iterator = module.use('arrayIterator', Array.prototype[Symbol.iterator]);
  return `Array.isArray(${value}) && ${value}[Symbol.iterator] === ${iterator}`;
}
