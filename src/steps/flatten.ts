import { checkCount } from '../base/arguments.js';
import { type Fragment, fragment } from '../engine/fragment.js';
import { Link } from '../engine/link.js';
import type { Outlet, Reducer } from '../engine/protocol.js';
import { Step } from '../engine/stage.js';
import type { Flow } from '../engine/steps.js';
import { EXPANDS, STATELESS } from '../engine/traits.js';
import { pipelineOf } from '../pipeline/pipeline.js';
import { isNested, nested } from '../sources/nested.js';

const FLATTEN = fragment<Flatten>({
  name: 'flatten',
  step: ({ pour, use, element }) =>
    pour(`${use('isNested', isNested)}(${element}) ? ${element} : [${element}]`),
});

/** The elements, with those of each iterable among them in its place, to some depth. */
export class Flatten extends Step {
  readonly name = 'flatten';
  override readonly traits = EXPANDS | STATELESS;
  override readonly fragment: Fragment | undefined;
  readonly depth: number;

  constructor(depth: unknown = 1) {
    super();
    this.depth = checkCount(this.name, depth);
    this.fragment = this.depth === 1 ? FLATTEN : undefined;
  }

  override shown(): unknown[] {
    return this.depth === 1 ? [] : [this.depth];
  }

  flowOf(iterable: unknown): Flow {
    return pipelineOf(nested(iterable, this.depth));
  }

  build(out: Outlet): Reducer {
    return new Flattening(out, this.depth);
  }
}

class Flattening extends Link<Outlet> {
  constructor(
    out: Outlet,
    private readonly depth: number,
  ) {
    super(out);
  }

  override step(acc: unknown, value: unknown): unknown {
    const { next, depth } = this;
    return depth > 0 && isNested(value)
      ? next.emit(acc, nested(value, depth))
      : next.step(acc, value);
  }
}
