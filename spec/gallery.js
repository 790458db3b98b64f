// Plausible mistakes, each beside its right twin. A row has a name, the law that the mistake
// breaks, and a check of the code with the mistake (`wrong` is true) or without it. The check of an
// async subject gives a promise.
import { COLLECTIONS } from './gallery/collections.js';
import { FLOWS } from './gallery/flows.js';
import { OBJECTS } from './gallery/objects.js';
import { REPOSITORIES } from './gallery/repositories.js';

export const GALLERY = [...FLOWS, ...OBJECTS, ...COLLECTIONS, ...REPOSITORIES];
