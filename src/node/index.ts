/** @module eduction/node */
export type { Input } from './input.js';
export { jsonLines, lines, linesSync } from './lines.js';
export type { JsonLinesOptions, LineError, LinesOptions, Progress } from './options.js';
export { text } from './text.js';
export { toTransform } from './transform.js';
export { type WriteOptions, writeLines } from './write-lines.js';
