// Files as organisers' tools write them, each kind for a cohort of any size. `sure` kinds need no question.
import { cohortOf, draftOf } from './cohort';
import { FORMS } from './forms';
import { LISTS } from './lists';
import { saved } from './sheets';
import { TRAPS } from './traps';

export const EXPORTS = { ...FORMS, ...LISTS, ...TRAPS };

/** In the shape of a generated layout. */
export function exportOf(name, size, seed) {
  const kind = EXPORTS[name];
  const cohort = cohortOf(seed, size, kind);
  return {
    files: Object.entries(kind.files(cohort)).map(([file, content]) => saved(file, content)),
    options: { positions: kind.positions },
    expected: draftOf(cohort, kind),
    certainty: kind.sure ? 'sure' : 'guessable',
  };
}
