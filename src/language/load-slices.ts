// Reads a market or a matching from the slices of .match text, and loads Langium when a slice first needs it.
import type { MarketDraft, Spot } from '../model/input/draft';
import { relocate, type Finding } from '../model/input/findings';
import { enforceLimit, LIMITS } from '../model/input/limits';
import { placeFinder } from '../model/input/lines';
import { loadDraft, loadMatching, type LoadedMarket } from '../model/input/loaded-market';
import { refusal, type Place } from '../model/input/problems';
import type { NamedMatching } from '../model/input/resolve-matching';
import type { Market } from '../model/market/market';
import { count } from '../model/words/english';
import { assemble, spanInSlice, type Declared } from './assemble';
import { shortcutFor } from './plain';
import { sliceDeclarations, sliceTexts } from './slices';
import type { ParsedSlice } from './syntax';

interface Reading {
  readonly draft: MarketDraft;
  readonly locate: (spot: Spot) => Place;
  readonly errors: readonly Finding<Place>[];
}

export async function readMatchText(file: string, text: string, keepsOutdated?: boolean): Promise<LoadedMarket> {
  return marketOf(await readSparingly(file, text), keepsOutdated);
}

/** The one `matching` block of a file, as a matching of another file's market. */
export async function readMatchingText(file: string, text: string, market: Market): Promise<NamedMatching> {
  return matchingOf(file, await readSparingly(file, text), market);
}

export function marketOf({ draft, locate, errors }: Reading, keepsOutdated?: boolean): LoadedMarket {
  return loadDraft(draft, locate, errors, keepsOutdated);
}

export function matchingOf(file: string, { draft, locate, errors }: Reading, market: Market): NamedMatching {
  if (draft.matchings.length === 1) return loadMatching(market, draft.matchings[0], locate, errors);
  throw refusal(
    'unreadable-file',
    { file },
    `this has ${count(draft.matchings.length, 'matching block')}, and needs exactly one`,
  );
}

async function readSparingly(file: string, text: string): Promise<Reading> {
  const slices = plainSlices(file, text);
  if (slices.every((slice) => typeof slice !== 'string')) return readingOf(file, text, slices);
  return parsedBy((await import('./lower')).parseSlice, file, text, slices);
}

/** Each slice as the shortcut reads it, or its text where Langium must. */
export function plainSlices(file: string, text: string): (ParsedSlice | string)[] {
  const texts = sliceTexts(text, sliceDeclarations(text));
  enforceDeclarationLimits(file, texts);
  const shortcut = shortcutFor(text, texts.length, 'numbers');
  return texts.map((slice) => shortcut(slice) ?? slice);
}

/** The places of a list's entries would be most of the memory, so they are dropped, and found again for a message. */
export function parsedBy(
  parse: (text: string) => ParsedSlice,
  file: string,
  text: string,
  slices: readonly (ParsedSlice | string)[],
): Reading {
  const withoutPlaces = (slice: string): ParsedSlice => {
    const parsed = parse(slice);
    return { ...parsed, declaration: parsed.declaration && { ...parsed.declaration, entries: [] } };
  };
  const parsed = slices.map((slice) => (typeof slice === 'string' ? withoutPlaces(slice) : slice));
  const reparsed = new Map<Declared, Declared>();
  return readingOf(file, text, parsed, (slice) => {
    if (slice.declaration.entries.length > 0) return slice;
    if (!reparsed.has(slice)) reparsed.set(slice, { ...slice, ...parse(slice.text) });
    return reparsed.get(slice) as Declared;
  });
}

function readingOf(
  file: string,
  text: string,
  slices: readonly ParsedSlice[],
  withPlaces = (slice: Declared): Declared => slice,
): Reading {
  const { draft, declared, errors } = assemble(text, slices);
  const placeAt = placeFinder(file, text);
  return {
    draft,
    locate: (spot) => placeAt(spanInSlice(withPlaces(declared[spot.side][spot.index]), spot).start),
    errors: errors.list().map((error) => relocate(error, ({ start }) => placeAt(start))),
  };
}

/** Counting keywords is far quicker than parsing what would be refused anyway. */
function enforceDeclarationLimits(file: string, slices: readonly string[]): void {
  if (slices.length <= Math.min(LIMITS.jobs, LIMITS.people / 2)) return;
  const countOf = (start: RegExp): number => slices.filter((slice) => start.test(slice)).length;
  enforceLimit('jobs', countOf(/^job(?!\s*\*)/), { file });
  enforceLimit('people', countOf(/^single/) + 2 * countOf(/^couple/), { file });
}
