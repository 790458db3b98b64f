import { after } from '../engine/later.js';
import { DONE, type View } from '../engine/protocol.js';
import { derived, gathered, isPresent, resized } from '../engine/view.js';

/** Arrays of `size` neighbours, each `step` after the one before. With `isPartial`, short ones too. */
export function windowsOf(input: View, size: number, step: number, isPartial: boolean): View {
  /** The input's length, once a read has met it. An array that grows after that is not read on. */
  let end = Infinity;
  // Windows that overlap share their elements, which are not computed again.
  let latest: readonly unknown[] = [];
  let latestStart = 0;

  const at: View['at'] = (index, count, stride) => {
    const start = index * step;
    const span = stride === 1 && step <= size ? (count - 1) * step + size : size;
    const read = (i: number): unknown => {
      const known = start + i - latestStart;
      if (known >= 0 && known < latest.length) return latest[known];
      return start + i < end ? input.at(start + i, span - i, 1) : DONE;
    };
    return after(gathered(size, read), (items) => {
      if (!isPresent(items.at(-1))) {
        items.pop();
        end = Math.min(end, start + items.length);
      }
      if (step < size) [latest, latestStart] = [items.slice(), start];
      return items.length >= (isPartial ? 1 : size) ? items : DONE;
    });
  };
  const count = (n: number): number =>
    Math.max(0, Math.ceil((isPartial ? n : n - size + 1) / step));
  return derived(
    input,
    at,
    resized(input, count),
    0,
    input.basis,
    input.cost * Math.max(size, step),
  );
}
