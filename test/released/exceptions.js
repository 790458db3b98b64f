// The released tests that today's build may fail, each with the reason. One that passes is an error.

/** These test the repository, and not what the package does. */
export const LEFT_OUT = [
  'test/docs/**',
  'test/integration/{browser,docs,git,newest}.test.js',
  'test/package/{api,imports,size}.test.js',
  // These need the history in git. Today's versions of them cover every release.
  'test/{package/versions,integration/released-workers}.test.js',
];

/** It compares the methods of each class with the rows of the released table, so any addition fails it. */
export const LAYOUT = 'the table has every public operator';

const PARTS_IN_LOOP = {
  test: /^the plain parts of a fuse run in the loop itself/,
  reason: 'It names a frame. A part that stops now runs in the loop too. No result changes.',
};

/** For each release. `test` matches the full name of a test. */
export const EXCEPTIONS = {
  ccd03e9: [
    PARTS_IN_LOOP,
    {
      test: /a range has exactly the elements before its end/,
      reason: 'Its model keeps a last element that only rounding parts from the end.',
    },
    {
      test: /^short runs, runs that may stop soon, and 'never' generate nothing/,
      reason: 'Short runs now share one generated loop for their shape. No result changes.',
    },
    {
      test: /^long runs of two callers whose callbacks have the same text get a loop each/,
      reason: 'The stack is no longer sampled: a kept flow owns its loop. No result changes.',
    },
    {
      test: /^generated code is what calls the callback of an iterated and gated run/,
      reason:
        'It names a frame. An iterated flatMap is now one generated reader. No result changes.',
    },
  ],
  6974896: [
    {
      test: /^the top of a sort takes about one comparison for each element/,
      reason: 'It sorts by a comparator, which is now always a whole sort, so that pages agree.',
    },
    PARTS_IN_LOOP,
    {
      test: /^one long pulled run of unknown length moves to generated code/,
      reason: 'An iterated run gets its generated code from the next run on. No result changes.',
    },
    {
      test: /^a loop that takes over a zip goes on from where/,
      reason: 'It quotes generated code, in which a member has another path. No result changes.',
    },
  ],
};
