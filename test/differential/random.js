// Seeded choices. Each case has a stream of its own, so it does not depend on the cases before it.

const { SEED = '20260101', RUNS = '1' } = process.env;
export const seed = SEED === 'random' ? Math.floor(Math.random() * 2 ** 31) : Number(SEED);
export const scaled = (count) => Math.ceil(count * Number(RUNS));

/** Returns a stand-in for `Math.random` that depends only on the label. */
export function stream(label) {
  let state = 0;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  for (const letter of String(label)) state = next() ^ letter.codePointAt(0);
  return () => next() / 2 ** 32;
}

export function dice(label) {
  const next = stream(`${seed} ${label}`);
  const below = (n) => Math.floor(next() * n);
  return {
    below,
    chance: (p) => next() < p,
    pick: (choices) => choices[below(choices.length)],
    times: (n, make) => Array.from({ length: n }, (_, i) => make(i)),
  };
}
