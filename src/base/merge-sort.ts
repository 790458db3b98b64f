// A stable sort by plain keys. It compares in place, where the platform's sort would make a call.

/** Keys that are all numbers other than NaN, or all strings. */
export interface Column {
  readonly keys: readonly unknown[];
  readonly isReversed: boolean;
}

/** Runs of this length are sorted by insertion, so a short sort needs no second array. */
const RUN = 12;

export function isPlainColumn(keys: readonly unknown[]): boolean {
  const isText = typeof keys[0] === 'string';
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (isText ? typeof key !== 'string' : typeof key !== 'number' || Number.isNaN(key))
      return false;
  }
  return true;
}

/** The two branches do the same, so that V8 can tune one to numbers and the other to strings. */
function precedes(a: unknown, b: unknown, isReversed: boolean): boolean {
  if (typeof a === 'number') return isReversed ? a > (b as number) : a < (b as number);
  return isReversed ? (a as string) > (b as string) : (a as string) < (b as string);
}

/** The positions, in the order of their keys. It may change the array that it is given. */
export function sortedBy(positions: number[], column: Column): number[] {
  const { length } = positions;
  for (let start = 0; start < length; start += RUN)
    insertAll(positions, start, Math.min(start + RUN, length), column);
  if (length <= RUN) return positions;
  let [from, to] = [positions, positions.slice()];
  for (let width = RUN; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width)
      mergeRuns(from, to, start, width, column);
    [from, to] = [to, from];
  }
  return from;
}

function insertAll(
  positions: number[],
  start: number,
  end: number,
  { keys, isReversed }: Column,
): void {
  for (let i = start + 1; i < end; i++) {
    const moved = positions[i] as number;
    const key = keys[moved];
    let j = i;
    for (; j > start && precedes(key, keys[positions[j - 1] as number], isReversed); j--)
      positions[j] = positions[j - 1] as number;
    positions[j] = moved;
  }
}

function mergeRuns(
  from: number[],
  to: number[],
  start: number,
  width: number,
  { keys, isReversed }: Column,
): void {
  const middle = Math.min(start + width, from.length);
  const end = Math.min(middle + width, from.length);
  let left = start;
  let right = middle;
  let i = start;
  while (left < middle && right < end) {
    const isRight = precedes(keys[from[right] as number], keys[from[left] as number], isReversed);
    to[i++] = from[isRight ? right++ : left++] as number;
  }
  while (left < middle) to[i++] = from[left++] as number;
  while (right < end) to[i++] = from[right++] as number;
}
