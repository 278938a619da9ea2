import type { Spot } from '../input/draft';
import { relocate } from '../input/findings';
import { enforceLimit, LIMITS } from '../input/limits';
import { placeFinder } from '../input/lines';
import { loadDraft, type LoadedMarket } from '../input/loaded-market';
import type { Place } from '../input/problems';
import { type Declared, parseDocument, spanInSlice } from './document';
import { parseSlice } from './lower';
import { sliceDeclarations } from './slices';
import type { ParsedSlice } from './syntax';

/** The places of a list's entries would be most of the memory, so they are dropped, and found again for a message. */
export function loadMatchText(file: string, text: string): LoadedMarket {
  enforceDeclarationLimits(file, text);
  const parseWithoutPlaces = (slice: string): ParsedSlice => {
    const parsed = parseSlice(slice);
    return { ...parsed, declaration: parsed.declaration && { ...parsed.declaration, entries: [] } };
  };
  const document = parseDocument(text, undefined, parseWithoutPlaces);
  const placeAt = placeFinder(file, text);
  const reparsed = new Map<Declared, Declared>();
  const locate = (spot: Spot): Place => {
    const slice = document.declared[spot.side][spot.index];
    if (!reparsed.has(slice)) reparsed.set(slice, { ...slice, ...parseSlice(slice.text) });
    return placeAt(spanInSlice(reparsed.get(slice) as Declared, spot).start);
  };
  const errors = document.errors.list().map((error) => relocate(error, ({ start }) => placeAt(start)));
  return loadDraft(document.draft, locate, errors);
}

/** Counting keywords is far quicker than parsing what would be refused anyway. */
function enforceDeclarationLimits(file: string, text: string): void {
  if (text.length < LIMITS.jobs) return;
  const { starts } = sliceDeclarations(text);
  const countOf = (keyword: string): number => starts.filter((start) => text.startsWith(keyword, start)).length;
  enforceLimit('jobs', countOf('job'), { file });
  enforceLimit('people', countOf('single') + 2 * countOf('couple'), { file });
}
