// The law that transducers and reductions share: one run leaves nothing behind for another.
import type fc from 'fast-check';
import type { Checker } from './checker.js';
import { Unseen } from './equality.js';
import { hasInnerState, mayChangeUnseen } from './hidden.js';
import { type Imprint, imprintsOf } from './imprint.js';
import { fail, type Law } from './law.js';
import { SHORT } from './lists.js';
import { snapshot } from './report.js';
import type { AnyReduction } from './subjects.js';
import type { Input } from './supply.js';

interface Witness {
  readonly input: Input;
  readonly result: unknown;
  readonly shown: string;
  /** The objects with private fields, which a snapshot does not show, in the result of a short input. */
  readonly parts: readonly Imprint[];
}

const FRESH_STATE: Law = {
  name: 'fresh state',
  demand: 'A run must give the same result whatever other runs came before it or overlap it.',
  cause:
    'state that is made outside the factory, a seed factory that returns the same object each time, or a callback that is not repeatable.',
  repeats: true,
};

/** The objects with inner state that two results share, other than those of the input. */
function sharedBy({ input, parts }: Witness, later: unknown): Imprint[] {
  if (parts.length === 0) return [];
  const [held, given] = [later, input.own()].map(partsOf);
  return parts.filter(({ object }) => held?.has(object) && !given?.has(object));
}

const partsOf = (value: unknown): Set<object> =>
  new Set(imprintsOf(value).map(({ object }) => object));

export function checkRepeatable(
  checker: Checker,
  run: (input: unknown[]) => unknown,
  lists: fc.Arbitrary<Input>,
): void {
  // Shared state may fill up and then stay as it is, so the first real run is kept to compare with.
  let earliest: Witness | undefined;
  const confirm = (witness: Witness): void => {
    const { input, result, shown } = witness;
    const later = run(input.own());
    checker.same(['First run', result], ['Later run', later], input);
    if (snapshot(result) !== shown)
      fail(['Result of the first run', shown], ['The same object after later runs', result], input);
    const shared = sharedBy(witness, later);
    const suspect = shared.map(({ object }) => object).find(mayChangeUnseen);
    const isSeed = suspect !== undefined && suspect === result && suspect === run([]);
    if (isSeed || !shared.every(({ looksTheSame }) => looksTheSame))
      fail(['Runs share an object whose private fields change', true], ['Demanded', false], input);
    if (suspect && !checker.hasOwnEquals) throw new Unseen(suspect, false);
  };
  checker.check(FRESH_STATE, lists, (input) => {
    const result = run(input.own());
    const parts = imprintsOf(input.length <= SHORT && result).filter(({ object }) =>
      hasInnerState(object),
    );
    const witness = { input, result, shown: snapshot(result), parts };
    confirm(witness);
    // A long witness is costly to confirm, so it only stands in until a short one has come.
    if (earliest) confirm(earliest);
    if (input.length > 0 && (!earliest || earliest.input.length > SHORT)) earliest = witness;
  });
}

export function checkOverlapping(
  checker: Checker,
  reductionFor: (input: Input) => AnyReduction,
  lists: fc.Arbitrary<Input>,
): void {
  checker.check(FRESH_STATE, lists, (input) => {
    const reduction = reductionFor(input);
    const alone = reduction.from(input.own());
    const runs = [0, 1].map(() => ({ run: reduction.start(), values: input.own() }));
    for (let i = 0; i < input.length; i++) for (const { run, values } of runs) run.push(values[i]);
    for (const { run } of runs) checker.same(['Alone', alone], ['Beside another run', run.end()]);
  });
}
