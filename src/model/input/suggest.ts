// Suggests the name that a mistyped one may mean.
import { distance } from 'fastest-levenshtein';
import { spell } from '../words/names';

const LONGEST_COMPARED = 200;

/** The declared name that a mistyped one most likely means, if any is close enough. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const folded = name.toLowerCase();
  let nearest: string | undefined;
  let least = Math.min(name.length, Math.ceil(name.length / 3) + 1);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(folded, candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** "; did you mean h1?", or nothing. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  if (nearest === undefined) return '';
  const note = nearest.toLowerCase() === name.toLowerCase() ? ' Names are case-sensitive.' : '';
  return `; did you mean ${spell(nearest)}?${note}`;
}
