/** The projects in test/types, and the packages whose types they need. */
export const TYPE_PROJECTS = ['tsconfig.json', 'tsconfig.web.json', 'tsconfig.node.json'];
export const TYPE_PEERS = ['@types/node', 'fast-check', 'redux', 'immutable'];
