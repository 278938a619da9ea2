// Reads a market from .match text at once, for callers that cannot wait for Langium to be loaded.
import type { LoadedMarket } from '../model/input/loaded-market';
import { marketOf, parsedBy, plainSlices } from './load-slices';
import { parseSlice } from './lower';

export function loadMatchText(file: string, text: string): LoadedMarket {
  return marketOf(parsedBy(parseSlice, file, text, plainSlices(file, text)));
}
