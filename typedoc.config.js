import { Converter } from 'typedoc';

/** Names each page after its heading. By default it is named after its file. */
function titles({ converter }) {
  converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    const text = page.content.map((part) => part.text).join('');
    page.name = text.match(/^# (.*)/m)[1];
  });
}

/**
 * A static shows the docs of the method of its name. TypeDoc finds them by itself, unless the method
 * has overloads. Transducer has both, so its statics are listed apart.
 */
function statics({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const [transducer, reduction] = ['Transducer', 'Reduction'].map((name) =>
      project.getChildByName(['eduction', name]),
    );
    const docsOf = (name) => {
      const method = transducer.children.find((it) => it.name === name && !it.flags.isStatic);
      return (method.comment ?? method.signatures[0].comment).clone();
    };
    for (const { name, flags, parent, signatures } of [transducer, reduction].flatMap(
      (Class) => Class.children,
    )) {
      if (!flags.isStatic) continue;
      for (const signature of signatures) {
        signature.comment ??= signatures[0].comment?.clone() ?? docsOf(name);
        if (parent === transducer)
          signature.comment.getTag('@group').content = [{ kind: 'text', text: 'Starting a chain' }];
      }
    }
  });
}

export default {
  plugin: [titles, statics],
  entryPoints: ['src/index.ts', 'src/*/index.ts'],
  projectDocuments: [
    'docs/tutorial.md',
    'docs/domain-classes.md',
    'docs/virtual-collections.md',
    'docs/grouping.md',
    'docs/types.md',
    'docs/extending.md',
    'docs/laws.md',
    'docs/async.md',
    'docs/files.md',
    'docs/statistics.md',
    'docs/folds.md',
    'docs/concepts.md',
    'docs/reference.md',
    'docs/coming-from.md',
    'docs/interop.md',
    'docs/errors.md',
    'docs/performance.md',
    'docs/design.md',
    'CONTRIBUTING.md',
    'CHANGELOG.md',
  ],
  sortEntryPoints: false,
  sort: ['kind', 'alphabetical'],
  groupOrder: [
    'Documents',
    'Modules',
    'Classes',
    'Functions',
    'Sources',
    'Creating',
    'Transforming',
    'Filtering',
    'Slicing',
    'Chunking',
    'Sorting',
    'Combining',
    'Grouping',
    'Collecting',
    'Arithmetic',
    'Extremes',
    'Finding',
    'Testing',
    'Reducing',
    '*',
  ],
  out: 'site',
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
  searchInComments: true,
  searchInDocuments: true,
  treatWarningsAsErrors: true,
  validation: { notDocumented: true, notExported: false, invalidLink: true },
  requiredToBeDocumented: [
    'Class',
    'Interface',
    'TypeAlias',
    'Function',
    'Variable',
    'Method',
    'Accessor',
  ],
};
