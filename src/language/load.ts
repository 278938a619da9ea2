// Reads a market or a matching from .match text.
import type { MarketDraft, Spot } from '../input/draft';
import { type Finding, relocate } from '../input/findings';
import { enforceLimit, LIMITS } from '../input/limits';
import { placeFinder } from '../input/lines';
import { loadDraft, type LoadedMarket, loadMatching } from '../input/loaded-market';
import { type Place, refusal } from '../input/problems';
import type { NamedMatching } from '../input/resolve-matching';
import type { Market } from '../market/market';
import { count } from '../wording/english';
import { type Declared, parseDocument, spanInSlice } from './document';
import { parseSlice } from './lower';
import { sliceDeclarations } from './slices';
import type { ParsedSlice } from './syntax';

export function loadMatchText(file: string, text: string): LoadedMarket {
  const { draft, locate, errors } = readDraft(file, text);
  return loadDraft(draft, locate, errors);
}

/** The one `matching` block of a file, as a matching of another file's market. */
export function loadMatchingText(file: string, text: string, market: Market): NamedMatching {
  const { draft, locate, errors } = readDraft(file, text);
  if (draft.matchings.length === 1) return loadMatching(market, draft.matchings[0], locate, errors);
  throw refusal(
    'unreadable-file',
    { file },
    `this has ${count(draft.matchings.length, 'matching block')}, and needs exactly one`,
  );
}

/** The places of a list's entries would be most of the memory, so they are dropped, and found again for a message. */
function readDraft(
  file: string,
  text: string,
): { draft: MarketDraft; locate: (spot: Spot) => Place; errors: Finding<Place>[] } {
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
  return { draft: document.draft, locate, errors };
}

/** Counting keywords is far quicker than parsing what would be refused anyway. */
function enforceDeclarationLimits(file: string, text: string): void {
  if (text.length < LIMITS.jobs) return;
  const { starts } = sliceDeclarations(text);
  const countOf = (keyword: string): number => starts.filter((start) => text.startsWith(keyword, start)).length;
  const commonOrder = /job\s*\*/y;
  const commonOrders = starts.filter((start) => ((commonOrder.lastIndex = start), commonOrder.test(text))).length;
  enforceLimit('jobs', countOf('job') - commonOrders, { file });
  enforceLimit('people', countOf('single') + 2 * countOf('couple'), { file });
}
