// What shrinking a market has led to, in words.
import type { Market } from '../../model/market/market';
import { definitionLines } from '../../model/words/definition';
import { capitalized, count, listed } from '../../model/words/english';
import type { Property, ShrinkEnding } from '../../paper/shrink/shrink';

export interface Shrunk {
  readonly keep: Property;
  readonly given: Market;
  /** The smallest that is known to have the property. */
  readonly market?: Market;
  readonly ending: ShrinkEnding;
  readonly stopped?: string;
}

export const PROPERTY_TEXTS: Readonly<Record<Property, string>> = {
  'no-stable': 'no stable matching exists',
  'pi-misses': 'a stable matching exists, and the PI-Algorithm misses it',
  several: 'there are several stable matchings',
};

const LACKS: Readonly<Record<Property, string>> = {
  'no-stable': 'This market has a stable matching',
  'pi-misses': "Either the PI-Algorithm's matching is stable here, or none is",
  several: 'This market has at most one stable matching',
};

export function extentText({ personNames, jobNames, effective, contractPerson }: Market): string {
  const ranks = effective.length + contractPerson.length;
  return listed([count(personNames.length, 'person', 'people'), count(jobNames.length, 'job'), count(ranks, 'rank')]);
}

export function shrunkLines({ keep, given, market, ending, stopped }: Shrunk): string[] {
  if (ending === 'lacking') return [`${LACKS[keep]}, so there is nothing to shrink.`, ...definitionLines(given)];
  if (!market) return [`It is not known whether ${PROPERTY_TEXTS[keep]}, because ${stopped}.`];
  return [
    `${capitalized(PROPERTY_TEXTS[keep])}.`,
    `Shrunk from ${extentText(given)} to ${extentText(market)}.`,
    ending === 'minimal'
      ? 'No single person, job, rank or position can go without losing that property.'
      : `More may be able to go: shrinking ended because ${stopped}.`,
    ...definitionLines(market),
  ];
}
