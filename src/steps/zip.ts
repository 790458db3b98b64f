// The elements in rounds with those of other sources, until one of them has none left.

import { type Code, fragment } from '../engine/fragment.js';
import { DONE, isElement, PENDING, type Producer, type Reader } from '../engine/protocol.js';
import type { Run } from '../engine/run.js';
import type { Step } from '../engine/stage.js';
import { STOPS, when } from '../engine/traits.js';
import { combined, type View, viewsOf } from '../engine/view.js';
import { Indexed } from '../sources/indexed.js';
import { consulting } from './side-sources.js';

function rounds(
  name: string,
  sources: readonly Producer[],
  emit: (round: unknown[]) => unknown[],
): Step {
  const traits = when(!sources.every((source) => source.endless), STOPS);
  return consulting({ name, traits }, sources, (read) => {
    let round: unknown[] | undefined;
    let isOver = false;
    return {
      answer(value) {
        round ??= [value];
        while (round.length <= sources.length) {
          const other = read(round.length - 1);
          if (other === PENDING) return PENDING;
          isOver = other === DONE;
          if (isOver) return [];
          round.push(other);
        }
        const whole = round;
        round = undefined;
        return emit(whole);
      },
      isOver: () => isOver,
    };
  });
}

type Zipping = Code<{ sources: unknown }, { readers: Reader[] }>;

const openIn = (run: Run, source: Producer): Reader =>
  run.hold(source.open(undefined, run.depth, true));
/** An array is read in place, unless the run under way has a reader on it already. */
const itemsOf = (source: Producer): ArrayLike<unknown> | undefined =>
  source instanceof Indexed ? source.items : undefined;
/** Where an array is read in place, `readers` has a hole. */
const release = (run: Run, readers: Reader[]): void => run.release(readers.filter(Boolean));

/** For one, two or three other sources. V8 does away with a tuple that the next callback takes apart. */
const FRAGMENTS = [1, 2, 3].map((count) =>
  fragment({
    name: 'zip',
    step(code: Zipping) {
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
    flush: (code: Zipping) =>
      `${code.use('release', release)}(${code.run()}, ${code.state('readers', '[]')});`,
  }),
);

export function zip(sources: readonly Producer[]): Step {
  const seek = (input: View): View | undefined => {
    const views = viewsOf([{ view: () => input }, ...sources]);
    const size = (all: View[]) => (): number => Math.min(...all.map((view) => view.size()));
    return views && combined(views, size(views), (i) => views.map((view) => view.at(i)), 'live');
  };
  return {
    ...rounds('zip', sources, (round) => [round]),
    fragment: FRAGMENTS[sources.length - 1],
    lasts: () => Math.min(...sources.map((source) => source.size ?? Infinity)),
    seek,
  } as never;
}

export function interleave(sources: readonly Producer[]): Step {
  return rounds('interleave', sources, (round) => round);
}
