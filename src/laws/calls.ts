// Arguments that suit a method and the collection that it is called on.

import { SHORT } from './lists.js';
import { show, snapshot } from './report.js';

/** What a predicate is called in a report, and the predicate. */
export type Chosen = readonly [text: string, test: (value: unknown) => boolean];

export type Message = readonly [text: string, ...args: unknown[]];

function isOdd(value: unknown): boolean {
  let hash = 0;
  for (const letter of snapshot(value)) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x9e3779b1);
  return hash < 0;
}

/**
 * The first holds for about half of the elements. It goes by their looks and by their identity, so
 * it serves both for elements that are made anew in each run and for those that all look alike.
 */
export function predicatesFor(all: readonly unknown[]): [Chosen, ...Chosen[]] {
  const marked = new Set(all.filter((_, i) => i % 2));
  return [
    ['a test that some pass', (x) => marked.has(x) !== isOdd(x)],
    ['() => true', () => true],
    ['() => false', () => false],
  ];
}

const call = (...args: unknown[]): Message => [args.map(show).join(', '), ...args];

const countsFor = ({ length }: unknown[]): number[] => [
  ...new Set([0, 1, 2, length >> 1, length - 1, length, length + 1]),
];

/** The values that are the likeliest to be taken for this one. */
function neighboursOf(value: unknown): unknown[] {
  if (typeof value === 'number') return [value - 1, value + 1];
  return typeof value === 'string' ? [value.slice(1), `${value}a`] : [];
}

function elementCalls(all: unknown[]): Message[] {
  const present = all.length <= SHORT ? all : countsFor(all).map((i) => all[i % all.length]);
  return [...new Set([...present, ...present.flatMap(neighboursOf)])].map((x) => call(x));
}

/** An override may pass it a promise for a list, and would leave a rejection unhandled. */
const append = (list: unknown, x: unknown): unknown[] =>
  Array.isArray(list) ? [...list.slice(-SHORT), x] : [show(list), x];

const detectCalls = (all: unknown[]): Message[] =>
  predicatesFor(all).flatMap(([text, test]) => [
    [text, test],
    [`${text}, () => 'none'`, test, () => 'none'],
  ]);

/** A block puts what it is called with in `seen`. */
type Calls = (all: unknown[], seen: unknown[]) => Message[];

const CALLS: readonly (readonly [names: string, calls: Calls])[] = [
  ['at', (all) => countsFor(all).flatMap((n) => [call(n), call(~n)])],
  [
    'slice',
    (all) => countsFor(all).flatMap((n) => [call(n), call(~n), call(1, n), call(n, n + 2)]),
  ],
  [
    'take drop takeLast dropLast takeNth dropNth chunk window largest smallest',
    (all) => countsFor(all).map((n) => call(n)),
  ],
  ['includes occurrencesOf', elementCalls],
  ['filter select reject partition takeWhile takeUntil dropWhile map collect', predicatesFor],
  ['find findLast findIndex count some every allSatisfy anySatisfy noneSatisfy', predicatesFor],
  ['detect', detectCalls],
  ['sum product', () => [['() => 2', () => 2]]],
  ['inject', () => [['[], append', [], append]]],
  ['do forEach', (_, seen) => [['a block', (x: unknown) => void seen.push(x)]]],
];

/** The same call with a callback that answers later, if it has a callback. */
export function delayed([text, ...args]: Message): Message[] {
  const callback = args.at(-1);
  if (typeof callback !== 'function') return [];
  const later = async (...given: unknown[]): Promise<unknown> => {
    // Long enough for a method that does not wait for it to answer first.
    for (let turn = 0; turn < 10; turn++) await undefined;
    return callback(...given);
  };
  return [[`${text}, made async`, ...args.slice(0, -1), later]];
}

export function callsFor(name: PropertyKey, all: unknown[], seen: unknown[]): Message[] {
  return CALLS.find(([names]) => names.split(' ').includes(name as string))?.[1](all, seen) ?? [];
}
