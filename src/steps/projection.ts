import { fragment } from '../engine/fragment.js';
import type { Reducer, View } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { STATELESS } from '../engine/traits.js';
import { mapped } from '../engine/view.js';
import { Mapping } from './map.js';

const PROJECTION = fragment<Projection, Mapping>({
  name: 'projection',
  oneToOne: true,
  step: (code) => code.emit(`${code.stage}.project(${code.element}, ${code.index()})`),
});

/** A `map` whose function is the library's own. */
export abstract class Projection extends Step {
  override readonly traits: number = STATELESS;
  override readonly fragment = PROJECTION;

  abstract project(value: unknown, index: unknown): unknown;

  build(next: Reducer, run: Run): Reducer {
    return new Mapping(next, run.indexed(this.project.bind(this)));
  }
}

/** One that calls no function of a user's, and so can be skipped. */
export abstract class PureProjection extends Projection {
  override seek(input: View): View {
    return mapped(input, (value, index) => this.project(value, index));
  }
}
