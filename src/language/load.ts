import { relocate } from '../input/findings';
import { placeFinder } from '../input/lines';
import { loadDraft, type LoadedMarket } from '../input/loaded-market';
import { parseDocument, spanOfSpot } from './document';

export function loadMatchText(file: string, text: string): LoadedMarket {
  const document = parseDocument(text);
  const placeAt = placeFinder(file, text);
  const errors = document.errors.list().map((error) => relocate(error, ({ start }) => placeAt(start)));
  return loadDraft(document.draft, (spot) => placeAt(spanOfSpot(document, spot).start), errors);
}
