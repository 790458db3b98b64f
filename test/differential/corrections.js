// Results of the release that were wrong. A correction excuses nothing by itself: it says what is
// right, by `program`, which rewrites what the release runs, by `text`, which rewrites what it gave,
// or by `trace`, which leaves lines out of both traces.

/** Puts `added` after each call of `name` whose arguments pass the test. */
function afterCalls(program, name, test, added) {
  const start = program.lastIndexOf(`.${name}(`);
  if (start < 0) return program;
  const open = start + name.length + 2;
  let end = open;
  for (let depth = 1; depth > 0; end++) depth += { '(': 1, ')': -1 }[program[end]] ?? 0;
  const tail = test(program.slice(open, end - 1)) ? added : '';
  const before = afterCalls(program.slice(0, start), name, test, added);
  return before + program.slice(start, end) + tail + program.slice(end);
}

// It hides from a sort how few elements are wanted.
const BARRIER = '.filter(() => true)';
const isGiven = (args) => args !== '' && !args.startsWith('undefined');
const isHandMade = (args) => args.includes('collator: { compare');

const withoutShortcuts = (text) =>
  text.replaceAll(': does not compile', ': compiles').replace(/; seeks( for [\w ,]+)?/g, '');

export const CORRECTIONS = [
  {
    reason:
      'A comparator or a hand-made collator may be inconsistent, so a page of its sort is a page of the whole sort.',
    program: (program) =>
      afterCalls(afterCalls(program, 'sort', isGiven, BARRIER), 'sortBy', isHandMade, BARRIER),
  },
  {
    reason: 'Such a sort keeps all its elements, and explain() says so.',
    text(text, program) {
      const rows = isHandMade(program)
        ? /(\\n {2}sort(?:By)?\([^)][^\\]*?)/
        : /(\\n {2}sort\([^)][^\\]*?)/;
      return text.replace(new RegExp(`${rows.source}; keeps only its first \\d+`, 'g'), '$1');
    },
  },
  {
    reason: 'An index and an array after the arguments are no slip, so a later fault may show.',
    text: (text, program, now) =>
      text.includes('BAD_ARGUMENT') && /, \d+, data\)/.test(program) ? now : text,
  },
  {
    reason: 'More steps seek, so the function of a tabulate is called for fewer elements.',
    trace: (trace, program) =>
      /\.(chunk|window|pluck|keys|values|combinations|permutations|toAsync)\(|\bA\./.test(program)
        ? trace.filter((line) => !line.startsWith('(i) => '))
        : trace,
  },
  {
    reason: 'More operators have a fragment or seek, and explain() says so.',
    text: (text, _, now) => (withoutShortcuts(text) === withoutShortcuts(now) ? now : text),
  },
];
