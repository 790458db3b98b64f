import { type Endless, SURELY } from '../engine/endless.js';
import { fragment } from '../engine/fragment.js';
import { after, type Visit } from '../engine/later.js';
import {
  DONE,
  isElement,
  type Outlet,
  PENDING,
  type Producer,
  type Reader,
  type Reducer,
  type View,
} from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import { Step } from '../engine/stage.js';
import { EXPANDS, STOPS, when } from '../engine/traits.js';
import { combined, freeSize, sizesOf, tupleOf, viewsOf, within } from '../engine/view.js';
import { Indexed } from '../sources/indexed.js';
import { Consulting, NOTHING, type Reply } from './consulting.js';

const openIn = (run: Run, source: Producer): Reader =>
  run.hold(source.open(undefined, run.depth, true));
/** An array is read in place, unless the run under way has a reader on it already. */
const itemsOf = (source: Producer): ArrayLike<unknown> | undefined =>
  source instanceof Indexed ? source.items : undefined;
/** Where an array is read in place, `readers` has a hole. */
const release = (run: Run, readers: Reader[]): void => run.release(readers.filter(Boolean));

/** For one, two or three other sources. V8 does away with a tuple that the next callback takes apart. */
const FRAGMENTS = [1, 2, 3].map((count) =>
  fragment<Zip, Zipping>({
    name: 'zip',
    step(code) {
      const readers = code.state('readers', '[]');
      const others = Array.from({ length: count }, () => code.name('other'));
      const reads = others.map((other, i) => {
        const reader = code.local(`reader${i}`, `${readers}[${i}]`);
        const source = `${code.value('sources')}[${i}]`;
        const open = `${code.use('openIn', openIn)}(${code.run()}, ${source})`;
        const items = code.local(
          `items${i}`,
          `${reader} ? undefined : ${code.use('itemsOf', itemsOf)}(${source})`,
        );
        const index = code.local(`index${i}`, '0');
        return `let ${other};
          if (${items} !== undefined) {
            if (${index} >= ${items}.length) {
              ${code.stop()}
            }
            ${other} = ${items}[${index}++];
          } else {
            ${reader} ??= ${readers}[${i}] = ${open};
            ${other} = ${reader}.poll();
            if (!${code.use('isElement', isElement)}(${other})) {
              ${code.stop()}
            }
          }`;
      });
      return `${reads.join('\n')}
        ${code.emit(`[${[code.element, ...others].join(', ')}]`)}`;
    },
    flush: (code) =>
      `${code.use('release', release)}(${code.run()}, ${code.state('readers', '[]')});`,
  }),
);

/** The elements in rounds with those of other sources, until one of them has none left. */
abstract class Rounds extends Step {
  override readonly traits: number;
  private readonly endless: Endless;

  constructor(readonly sources: readonly Producer[]) {
    super();
    this.endless = sources.reduce((least, { endless = 0 }) => Math.min(least, endless), SURELY);
    this.traits = EXPANDS | when(this.endless === 0, STOPS);
  }

  override isEndless(input: Endless): Endless {
    return Math.min(input, this.endless);
  }
}

/** Each round as a tuple. */
export class Zip extends Rounds {
  readonly name = 'zip';
  override readonly fragment = FRAGMENTS[this.sources.length - 1];

  build(out: Outlet, run: Run): Reducer {
    return new Zipping(out, run, this.sources);
  }

  override lasts(): number {
    return Math.min(...this.sources.map((source) => source.size ?? Infinity));
  }

  override seek(input: View, visit: Visit): View | undefined {
    const others = viewsOf(this.sources, visit);
    if (!others) return undefined;
    const views = [input, ...others];
    const at: View['at'] = (index, wanted, stride) => {
      const length = views.reduce((least, view) => Math.min(least, freeSize(view)), Infinity);
      const count = within(length, index, wanted, stride);
      return index < length
        ? tupleOf(views.length, (i) => views[i]?.at(index, count, stride))
        : DONE;
    };
    return combined(views, at, () => after(sizesOf(views), (sizes) => Math.min(...sizes)), 'live');
  }

  override demand(wanted: number): number {
    return Math.min(wanted, this.lasts() + 1);
  }
}

/** Each round, one element after another. */
export class Interleave extends Rounds {
  readonly name = 'interleave';

  build(out: Outlet, run: Run): Reducer {
    return new Interleaving(out, run, this.sources);
  }
}

class Interleaving extends Consulting {
  private round: unknown[] | undefined = undefined;

  protected answer(value: unknown): Reply {
    const round = this.round ?? [value];
    this.round = round;
    while (round.length <= this.sources.length) {
      const other = this.read(round.length - 1);
      if (other === PENDING) return PENDING;
      this.isOver = other === DONE;
      if (this.isOver) return NOTHING;
      round.push(other);
    }
    this.round = undefined;
    return round;
  }
}

class Zipping extends Interleaving {
  protected override answer(value: unknown): Reply {
    const round = super.answer(value);
    return round === PENDING || this.isOver ? round : [round];
  }
}
