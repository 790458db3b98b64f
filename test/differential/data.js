// Odd data, as source text.

const MISSING = ['null', 'undefined', 'NaN'];
const EDGES = [
  '-0',
  '0',
  'Infinity',
  '-Infinity',
  '0.1',
  '0.2',
  '-2.5',
  '1e21',
  '2 ** 53',
  '5e-324',
];
const WORDS = ['', 'a', 'A', 'b', 'B', 'ab', 'ä', 'z', 'é', 'e\u0301', 'a2', 'a10', '😀', '\uffff'];
const NAMES = ['constructor', '__proto__', 'length', 'a\nb', 'c\r', '\n'];
const NUMERALS = ['1', '2', '10', '9', '01', '-1', '1.5', '1e1', '0', ' 2'];
const THINGS = [
  '{}',
  '[]',
  'Object.create(null)',
  'new Set([1])',
  "Symbol.for('s')",
  'new Uint8Array(2)',
];
const quoted = JSON.stringify;
const sometimes = (d, p, rare, usual) => (d.chance(p) ? d.pick(rare) : usual);

const SCALARS = {
  ties: (d) => `${d.below(5)}`,
  integers: (d) => `${d.below(200) - 50}`,
  ascending: (d, i) => `${i - (i % 2) * d.below(2)}`,
  falling: (d, i) => `${100 - i + (i % 2) * d.below(2)}`,
  floats: (d) => sometimes(d, 0.3, EDGES, `${d.below(100) / 10}`),
  zeros: (d) => d.pick(['0', '-0', '0', '-0', '1', '-1', 'NaN']),
  gappy: (d) => sometimes(d, 0.25, MISSING, `${d.below(12)}`),
  words: (d) => quoted(sometimes(d, 0.1, NAMES, d.pick(WORDS))),
  gappyWords: (d) => sometimes(d, 0.2, MISSING, quoted(d.pick(WORDS))),
  numerals: (d) => quoted(d.pick(NUMERALS)),
  numbersAndNumerals: (d) => (d.chance(0.5) ? `${d.below(12)}` : quoted(d.pick(NUMERALS))),
  dates: (d) => sometimes(d, 0.15, ['new Date(NaN)', 'null'], `new Date(${d.below(9)})`),
  bigints: (d) => `${d.below(9) - 2}${d.chance(0.9) ? 'n' : ''}`,
  booleans: (d) => d.pick(['true', 'false', 'true', 'false', '0', '1', 'null']),
};
const scalar = (d) => d.pick(Object.values(SCALARS));
const anything = (d, i) => sometimes(d, 0.1, THINGS, scalar(d)(d, i));

/** Each kind gives a maker of elements, so that the elements of one array are alike. */
const KINDS = {
  scalars: scalar,
  numbers: (d) => SCALARS[d.pick(['ties', 'integers', 'floats', 'zeros', 'gappy', 'bigints'])],
  strings: () => SCALARS.words,
  small: () => SCALARS.ties,
  sorted: () => SCALARS.ascending,
  mixed: () => anything,
  // Elements that tie, and can yet be told apart.
  signedZeros: () => (d) => d.pick(['0', '-0']),
  tiedRows: () => (d, i) => `{ id: ${i}, k: ${d.below(4)}, s: ${SCALARS.words(d)} }`,
  // A stray element late in the input finds a fast path that has judged by the first ones.
  nearlyAlike(d) {
    const usual = scalar(d);
    return (_, i) => (d.chance(0.04) ? anything : usual)(d, i);
  },
  rows(d) {
    const [k, s] = [d.chance(0.1) ? anything : scalar(d), scalar(d)];
    return (_, i) => `{ id: ${i}, k: ${k(d, i)}, s: ${s(d, i)} }`;
  },
  pairs(d) {
    const [key, value] = [scalar(d), scalar(d)];
    return (_, i) => `[${key(d, i)}, ${value(d, i)}]`;
  },
  nested(d) {
    const item = scalar(d);
    const list = (i, depth) =>
      `[${d.times(d.below(4), () => (depth && d.chance(0.15) ? list(i, depth - 1) : item(d, i))).join(', ')}]`;
    return (_, i) => list(i, 2);
  },
};
const USUAL = ['scalars', 'scalars', 'rows', 'rows', 'rows', ...Object.keys(KINDS)];

/** Sizes lie on both sides of 32 and 64, where the library changes its ways. */
export function size(d) {
  if (d.chance(0.55)) return d.below(10);
  return d.chance(0.85) ? d.pick([17, 31, 32, 33, 40, 63, 64, 65, 70]) : 130 + d.below(200);
}

/** The text of each element. An empty text is a hole. */
export function elements(d, length = size(d), kind = d.pick(USUAL)) {
  const make = KINDS[kind](d);
  const holes = d.chance(0.06) ? 0.15 : 0;
  return d.times(length, (i) => (d.chance(holes) ? '' : make(d, i)));
}

export const literal = (items) => `[${items.join(', ')}${items.at(-1) === '' ? ',' : ''}]`;
