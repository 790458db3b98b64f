// What the releases stored, with the reductions and folds that made it.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import * as first from '../fixtures/format-1/reductions.js';
import * as second from '../fixtures/format-2/reductions.js';
import { ROOT } from './processes.js';

const recorded = (format) =>
  JSON.parse(readFileSync(`${ROOT}test/fixtures/format-${format}/recorded.json`, 'utf8'));

export const FORMATS = [first, second].map(({ REDUCTIONS, SHARDS, ...folds }, i) => ({
  format: i + 1,
  REDUCTIONS,
  SHARDS,
  folds,
  ...recorded(i + 1),
}));

export const decode = (text) => deserialize(Buffer.from(text, 'base64'));
