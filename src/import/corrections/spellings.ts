// Names in cells that no row declares: the spellings that were accepted for them, and those to offer.
import type { MarketError } from '../../model/input/problems';
import { nearestName } from '../../model/input/suggest';
import type { Roster } from '../apply/names';
import { foldName } from '../cells';
import type { CorrectedSide, Correction } from './correction';

export interface UnknownName {
  readonly side: CorrectedSide;
  readonly name: string;
  /** The declared name that it may be a slip for. */
  readonly alike?: string;
}

/** With more, the tables do not belong together. */
const MOST_OFFERED = 50;

export function acceptedSpellings(all: readonly Correction[] = [], side: CorrectedSide): Map<string, string> {
  return new Map(
    all.flatMap((each) =>
      each.kind === 'spelling' && each.side === side ? [[foldName(each.written), each.means]] : [],
    ),
  );
}

const offers = new WeakMap<MarketError, readonly UnknownName[]>();

/** The same error, which `unknownNamesOf` then knows. */
export function withUnknownNames(
  error: MarketError,
  rosters: Record<CorrectedSide, Roster>,
  corrections: readonly Correction[] = [],
): MarketError {
  const settled = new Set(corrections.flatMap((each) => Object.values<unknown>(each)));
  const unknown = (['job', 'person'] as const).flatMap((side) => {
    const { names, byName } = rosters[side];
    return [...names.unknown]
      .filter((name) => !settled.has(name) && name !== '*')
      .slice(0, MOST_OFFERED)
      .map((name) => ({ side, name, alike: nearestName(name, byName.keys()) }));
  });
  offers.set(error, unknown);
  return error;
}

export const unknownNamesOf = (error: MarketError): readonly UnknownName[] => offers.get(error) ?? [];
