// What today's library owes to a program that ran on the release.
import { programOf, simpler } from './cases.js';
import { CORRECTIONS } from './corrections.js';
import { seed } from './random.js';
import { prepare } from './run.js';

const SHRINKING = 400;

/** Both texts, from a little before the place where they part. */
function contrast(before, now) {
  let at = 0;
  while (at < before.length && before[at] === now[at]) at++;
  const from = Math.max(0, at - 120);
  const cut = (text) => (from > 0 ? '…' : '') + text.slice(from, at + 200);
  return `  release: ${cut(before)}\n  today:   ${cut(now)}`;
}

const told = ({ kind, text, message = '' }) => `${kind} ${text} ${message}`;

function breach(before, now) {
  const isSame = before.kind === now.kind && before.text === now.text;
  const changed = () => `The outcome differs.\n${contrast(told(before), told(now))}`;
  if (before.kind === 'refused') return isSame || now.kind === 'gave' ? undefined : changed();
  if (before.kind !== 'gave' && before.kind !== 'passed on') return undefined;
  if (!isSame) return changed();
  // A trace ends with the data, so one that is longer differs within the shorter.
  const at = before.trace.findIndex((line, i) => line !== now.trace[i]);
  return at < 0
    ? undefined
    : `The trace differs at ${at}.\n${contrast(before.trace[at], now.trace[at])}`;
}

/** Runs a case on both copies. It gives what the release did, and the fault if there is one. */
export async function compare(example, { release, today }) {
  const program = programOf(example);
  const run = prepare(program, example.compile);
  const before = await run(release);
  if (before.kind === 'ran out of fuel') return { before };
  const now = await run(today);
  const fault = breach(before, now);
  if (!fault) return { before };
  const traced = (outcome) => ({
    ...outcome,
    trace: CORRECTIONS.reduce((trace, one) => one.trace?.(trace, program) ?? trace, outcome.trace),
  });
  for (const { program: rewrite } of CORRECTIONS) {
    const rewritten = rewrite?.(program) ?? program;
    const right =
      rewritten === program ? before : await prepare(rewritten, example.compile)(release);
    const text = CORRECTIONS.reduce(
      (text, one) => one.text?.(text, program, now.text) ?? text,
      right.text,
    );
    if (
      right.kind === now.kind &&
      text === now.text &&
      !breach(traced({ ...right, text }), traced(now))
    )
      return { before };
  }
  return { before, fault };
}

async function shrink(example, fault, copies) {
  let best = { example, fault };
  let candidates = simpler(example);
  for (let tries = 0; tries < SHRINKING; tries++) {
    const { done, value } = candidates.next();
    if (done) break;
    const found = await compare(value, copies);
    if (!found.fault) continue;
    best = { example: value, fault: found.fault };
    candidates = simpler(value);
  }
  return best;
}

/** Throws a small counterexample if any case is at fault. Otherwise it gives the share that gave results. */
export async function check(examples, copies) {
  let [all, results] = [0, 0];
  for (const found of examples) {
    const { before, fault } = await compare(found, copies);
    all++;
    if (before.kind === 'gave') results++;
    if (!fault) continue;
    const small = await shrink(found, fault, copies);
    const where = `With SEED=${seed} and compile: '${small.example.compile}'`;
    throw new Error(
      `${small.fault}\n${where} (run.js defines the names):\n${programOf(small.example)}`,
    );
  }
  return results / all;
}
