// Reads a market or a matching from .match text at once, for callers that cannot wait for Langium to be loaded.
import type { LoadedMarket } from '../input/loaded-market';
import type { NamedMatching } from '../input/resolve-matching';
import type { Market } from '../market/market';
import { marketOf, matchingOf, parsedBy, plainSlices } from './load-slices';
import { parseSlice } from './lower';

export function loadMatchText(file: string, text: string): LoadedMarket {
  return marketOf(parsedBy(parseSlice, file, text, plainSlices(file, text)));
}

/** The one `matching` block of a file, as a matching of another file's market. */
export function loadMatchingText(file: string, text: string, market: Market): NamedMatching {
  return matchingOf(file, parsedBy(parseSlice, file, text, plainSlices(file, text)), market);
}
