export { jsonLines, lines, linesSync } from './lines.js';
export type { LinesOptions, Progress } from './options.js';
export { toTransform } from './transform.js';
export { writeLines } from './write-lines.js';
