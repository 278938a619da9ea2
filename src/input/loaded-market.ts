import type { Market } from '../market/market';
import { Directory } from './directory';
import type { MarketDraft, MatchingDraft, Spot } from './draft';
import { type Finding, Findings, relocate } from './findings';
import { MarketError, type Place, problemsOf } from './problems';
import { resolveMarket } from './resolve-market';
import { type NamedMatching, resolveMatchings } from './resolve-matching';

/** A market without errors, from any format. */
export interface LoadedMarket {
  readonly market: Market;
  readonly matchings: readonly NamedMatching[];
  readonly locate: (spot: Spot) => Place;
  readonly suiteIds?: SuiteIds;
}

/** The numbers that a `.smp` file gives to jobs and people, by which answer files name them. */
export interface SuiteIds {
  readonly jobs: readonly number[];
  readonly people: readonly number[];
}

/** Resolves a reader's draft, or throws the reader's own errors together with the draft's. */
export function loadDraft(
  draft: MarketDraft,
  locate: (spot: Spot) => Place,
  readerErrors: readonly Finding<Place>[] = [],
): LoadedMarket {
  const findings = new Findings();
  const resolved = resolveMarket(draft, findings);
  const matchings = resolveMatchings(draft.matchings, resolved, findings);
  refuseErrors(findings, locate, readerErrors);
  return { market: resolved.market, matchings: matchings.filter((each) => each !== undefined), locate };
}

/** Resolves a matching that comes from elsewhere than its market. */
export function loadMatching(
  market: Market,
  draft: MatchingDraft,
  locate: (spot: Spot) => Place,
  readerErrors: readonly Finding<Place>[] = [],
): NamedMatching {
  const findings = new Findings();
  const [matching] = resolveMatchings([draft], { market, directory: new Directory(market) }, findings);
  refuseErrors(findings, locate, readerErrors);
  return { ...(matching as NamedMatching), locate };
}

function refuseErrors(
  findings: Findings,
  locate: (spot: Spot) => Place,
  readerErrors: readonly Finding<Place>[],
): void {
  const errors = [...readerErrors, ...findings.list().map((finding) => relocate(finding, locate))];
  if (errors.length > 0) throw new MarketError(problemsOf(errors));
}
