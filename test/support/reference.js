// The text of docs/reference.md, from the TSDoc in the built declarations.
import { Eduction } from 'eduction';
import ts from 'typescript';
import { DECLARATIONS, exportsOf } from './declarations.js';
import { ENTRIES } from './project.js';

/** Each section has a title, an introduction, and the declarations whose members it lists. */
const SECTIONS = [
  ['Sources', 'These make an Eduction.', ['Eduction']],
  [
    'Steps',
    'Each step is a method of `Transducer`, `Eduction`, `AsyncEduction` and `Collection`. All but `pipe` are also statics of `Transducer`.',
    ['Steps'],
  ],
  [
    'Drains',
    'A drain runs an `Eduction` or a `Collection` now, and returns a promise on an `AsyncEduction`. As a method of `Transducer` or a static of `Reduction`, it returns a Reduction. Where an empty input has no answer, the result is `undefined`.',
    ['Sourced', 'Drains'],
  ],
  ['Eduction and Collection', 'These come in addition to the steps and drains.', ['Collection']],
  ['Transducer', '', ['Transducer']],
  ['Reduction', '', ['Reduction', 'DrainStatics']],
  ['AsyncEduction', '', ['AsyncEduction']],
  ['Enumerable', 'A class that extends `Enumerable(base)` has these.', ['Enumeration', 'Species']],
  [
    'AsyncEnumerable',
    'A class that extends `AsyncEnumerable(base)` has these.',
    ['AsyncEnumeration', 'AsyncSpecies'],
  ],
  ['Bag', '', ['Bag']],
  ['Channel', '', ['Channel']],
  ['Cursor', '', ['Cursor']],
];

const TITLES = {
  eduction: 'Functions',
  'eduction/stats': 'Statistics',
  'eduction/laws': 'Laws',
  'eduction/node': 'Files',
  'eduction/csv': 'CSV',
  'eduction/parallel': 'Folds on threads',
  'eduction/bullmq': 'Folds on many machines',
  'eduction/redux': 'Redux',
};

const STATEMENTS = DECLARATIONS.flatMap((file) => [...file.statements]);
const nameOf = (node) => node.name?.getText();
const isStatic = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword);
const tagOf = (node, name) => ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);

function prefixOf(node) {
  if (nameOf(node.parent) === 'DrainStatics') return 'Reduction.';
  return isStatic(node) ? `${nameOf(node.parent)}.` : '';
}

const proseOf = (node) =>
  (ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment) ?? '')
    .replace(/\{@link (\w+)\s*\}/g, '`$1`')
    .replace(/\s+/g, ' ');

/** A call with the parameters of the longest overload. Those that some overload lacks are optional. */
function callOf(overloads) {
  const lists = overloads.map(({ parameters = [] }) =>
    parameters.filter(
      (p) => !['this', 'surplus'].includes(nameOf(p)) && p.type?.getText() !== "K['options']",
    ),
  );
  const least = Math.min(...lists.map((list) => list.length));
  const parameters = Eduction.from(lists)
    .maxBy((list) => list.length)
    .map((p, i) =>
      p.dotDotDotToken ? `...${nameOf(p)}` : nameOf(p) + (p.questionToken || i >= least ? '?' : ''),
    );
  const isCalled = overloads[0].parameters && !ts.isAccessor(overloads[0]);
  return nameOf(overloads[0]) + (isCalled ? `(${parameters.join(', ')})` : '');
}

/** One table for each group. Overloads share a row, and a member with no TSDoc is an inherited one. */
function tablesOf(nodes) {
  const groups = Eduction.from(nodes)
    .filter(nameOf)
    .groupedBy((node) => prefixOf(node) + nameOf(node))
    .values()
    .filter((overloads) => overloads.some(proseOf))
    .groupBy((overloads) => overloads.map((node) => tagOf(node, 'group')).find(Boolean)?.comment);
  return [...groups].map(([group = 'Member', members]) => {
    const rows = members.map((overloads) => {
      const prose = overloads.map(proseOf).filter(Boolean).join(' ');
      return `| \`${prefixOf(overloads[0])}${callOf(overloads)}\` | ${prose.replaceAll('|', '\\|')} |`;
    });
    return [`| ${group} | |`, '| --- | --- |', ...rows].join('\n');
  });
}

const named = (name) => STATEMENTS.filter((node) => nameOf(node) === name);
const membersOf = (name) => named(name).flatMap((node) => [...(node.members ?? [])]);

function classSection([title, introduction, names]) {
  const members = names.flatMap(membersOf);
  return [`## ${title}`, introduction || proseOf(named(title)[0]), ...tablesOf(members)];
}

function entrySection(entry) {
  const exported = exportsOf(entry).flatMap(named);
  const classes = entry === 'eduction' ? [] : exported.filter(ts.isClassDeclaration);
  const title = TITLES[entry];
  const members = classes.flatMap((node) => [...node.members]).filter(ts.isMethodDeclaration);
  return [
    `## ${title}`,
    `From \`${entry}\`.`,
    ...tablesOf([...exported.filter(ts.isFunctionDeclaration), ...classes, ...members]),
  ];
}

export const REFERENCE = `${[
  '# Reference',
  '<!-- Made from the TSDoc by npm test -- --update. Do not edit. -->',
  'Your editor shows an example for each member. `npm run docs` builds a searchable site with the full types.',
  ...SECTIONS.flatMap(classSection),
  ...ENTRIES.flatMap(entrySection),
].join('\n\n')}\n`;
