// What is known of a flow's end.

import { rangeError } from '../base/errors.js';

/** How sure it is that a source never ends: 0, `LIKELY` or `SURELY`. */
export type Endless = number;

/** It may yet turn out empty, or be ended by a callback. That is enough to refuse to print it. */
export const LIKELY = 1;
export const SURELY = 2;

export function mostEndless(
  sources: readonly { readonly endless?: Endless | undefined }[],
): Endless {
  return sources.reduce((most, { endless = 0 }) => Math.max(most, endless), 0);
}

export function endlessError(method: string): Error {
  return rangeError('ENDLESS_SOURCE', method, 'the source never ends. Limit it with take.');
}
