// Windows of neighbouring elements, each `stride` after the one before.

import { checkChoice, checkOptions, checkSize } from '../base/arguments.js';
import { fragment } from '../engine/fragment.js';
import type { Outlet, Producer, Reducer } from '../engine/protocol.js';
import type { Step } from '../engine/stage.js';
import { stepping } from '../engine/steps.js';
import { BUFFERS, EXPANDS, when } from '../engine/traits.js';
import { tabulate } from '../sources/viewed.js';

/** For windows of up to 16 that move by one. V8 does away with one that the next callback takes apart. */
const SLIDING = Array.from({ length: 16 }, (_, i) => i + 1).map((size) =>
  fragment<Step, { current: unknown[] }>({
    name: 'window',
    step(code) {
      const current = code.state('current', '[]');
      const items = [
        ...Array.from({ length: size - 1 }, (_, i) => `${current}[${i}]`),
        code.element,
      ];
      const full = code.name('window');
      return `if (${current}.length < ${size - 1}) ${current}.push(${code.element});
        else {
          const ${full} = [${items.join(', ')}];
          ${items
            .slice(1)
            .map((item, i) => `${items[i]} = ${item};`)
            .join('\n')}
          ${code.emit(full)}
        }`;
    },
  }),
);

export function window(n: unknown, step: unknown, options: unknown): Step {
  const size = checkSize('window', n);
  const stride = step === undefined ? 1 : checkSize('window', step, 'stride');
  const { partial = false } = checkOptions('window', options, 'partial');
  const isPartial = checkChoice('window', partial, [true, false]);
  return {
    name: 'window',
    args: [size, step],
    traits: BUFFERS | when(isPartial, EXPANDS),
    fragment: stride === 1 && !isPartial ? SLIDING[size - 1] : undefined,
    build(next) {
      const state = { current: [] as unknown[] };
      let gap = 0;
      const slide: Reducer['step'] = (acc, value) => {
        const full = state.current;
        if (gap-- > 0 || full.push(value) < size) return acc;
        state.current = full.slice(stride);
        gap = stride - size;
        return next.step(acc, full);
      };
      if (!isPartial) return stepping(next, slide, state);
      const tails = (rest: unknown[]): Producer =>
        tabulate(Math.ceil(rest.length / stride), (i: number) => rest.slice(i * stride));
      return {
        step: slide,
        complete: (acc) => next.complete((next as Outlet).emit(acc, tails(state.current))),
      };
    },
  };
}
