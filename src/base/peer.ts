import { typeError } from './errors.js';

export function missingPeer(method: string, packages: string, cause: unknown): Error {
  const text = `an optional dependency is missing. Run: npm install ${packages}`;
  return typeError('MISSING_DEPENDENCY', method, text, { cause });
}

/** Loads an optional peer dependency, or says how to install it. */
export async function loadPeer<T>(
  method: string,
  packages: string,
  load: () => Promise<T>,
): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    if (!/MODULE_NOT_FOUND$/.test(String((cause as { code?: unknown }).code))) throw cause;
    throw missingPeer(method, packages, cause);
  }
}
