// The lengths at which a flow may change its behaviour, and so the lengths worth trying.

import type { Sink, Stage } from '../engine/stage.js';
import { sinkIn, stepsIn } from '../engine/versions.js';
import type { Plan } from './lists.js';

/** Long enough for three batches of 1,000. */
const MAX_LENGTH = 3100;

/** By default, inputs also grow to twice a count in the flow, if that is at most this. */
const REACH = 10_000;

/** The sizes that people give to batches, buffers and caches. */
const ROUND = [1000, 100, 1024, 50, 64, 128, 256, 500, 512, 2000, 2048];

const isLandmark = (n: unknown): n is number =>
  Number.isInteger(n) && (n as number) > 5 && (n as number) <= REACH;

function stagesIn(stages: readonly Stage[]): Stage[] {
  const inside = ({ steps, drain }: Sink): Stage[] => stagesIn([...steps.toArray(), drain]);
  return stages.flatMap((stage) => [stage, ...(stage.parts ?? []).flatMap(inside)]);
}

function literalsIn(fn: unknown): number[] {
  const text = typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';
  return (text.match(/\b\d[\d_]*(e\d)?\b/g) ?? []).map((n) => Number(n.replaceAll('_', '')));
}

/** The numbers that transducers, reductions or functions mention: arguments first, then literals. */
export function landmarksOf(...subjects: unknown[]): number[] {
  const stages = subjects.flatMap((subject) => {
    const sink = sinkIn(subject);
    return stagesIn([
      ...((sink?.steps ?? stepsIn(subject))?.toArray() ?? []),
      ...(sink ? [sink.drain] : []),
    ]);
  });
  const counts = stages
    .flatMap((stage) => stage.shown())
    .map((arg) => (typeof arg === 'number' ? Math.abs(arg) : arg));
  const literals = [...subjects, ...stages.map((stage) => stage.callback)].flatMap(literalsIn);
  return [...new Set([...counts, ...literals].filter(isLandmark))];
}

export function planFor(landmarks: readonly number[], limit: number | undefined): Plan {
  const marks = landmarks.filter(isLandmark).slice(0, 5);
  const maxLength = limit ?? Math.max(MAX_LENGTH, ...marks.map((n) => 2 * n + 1));
  const near = marks.flatMap((n) => [n + 1, n, n - 1, 2 * n]);
  const fresh = (lengths: number[]): Plan['long'] =>
    lengths.filter((n) => n < maxLength).map((n) => [n, 'fresh']);
  return {
    maxLength,
    long: [
      [maxLength, 'fresh'],
      ...fresh(near),
      [maxLength, 'runs'],
      ...fresh(ROUND),
      [maxLength >> 1, 'few'],
    ],
  };
}
