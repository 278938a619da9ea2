// A market's draft with its couples in their short form, wherever that still means the same.
import { nearnessOf, spellOutCouple, type Nearness } from '../market/couple-words';
import { optionsOf, range, type Market } from '../market/market';
import { entryOfPlace, wordAt, type CoupleWord, type OwnList, type ShortForm } from '../market/own-lists';
import { optionRank } from '../market/ranks';
import { sameItems } from '../market/same-market';
import type { CoupleDraft, ListDraft, MarketDraft } from './draft';
import { toDraft } from './to-draft';

/** What `toDraft` gives, with own lists and words. */
export function toShortDraft(loaded: Parameters<typeof toDraft>[0]): MarketDraft {
  const [draft, { market }] = [toDraft(loaded), loaded];
  if (!market.shortForms) return draft;
  const isNear = nearnessOf(market);
  const applicants = draft.applicants.map((each, index) => {
    const form = market.shortForms?.[index];
    return form && each.members ? shortened(each, market, index, form, isNear) : each;
  });
  return { ...draft, applicants };
}

/** The same market, as if each couple had written its pairs. */
export function withoutShortForms<Loaded extends { readonly market: Market }>(loaded: Loaded): Loaded {
  return { ...loaded, market: { ...loaded.market, shortForms: undefined } };
}

function shortened(draft: CoupleDraft, market: Market, index: number, form: ShortForm, isNear: Nearness): CoupleDraft {
  const named = ({ jobs, ranks }: OwnList): ListDraft<string> => ({
    ranks: jobs.map((job) => market.jobNames[job]),
    ...((ranks.at(-1) ?? 0) < ranks.length && { tiers: ranks }),
  });
  const own = [named(form.own[0]), named(form.own[1])] as const;
  const allJobs = market.optionJobs.subarray(2 * market.optionStart[index], 2 * market.optionStart[index + 1]);
  const allRanks = optionsOf(market, index).map((option) => optionRank(market, option));
  const places = range(0, allRanks.length).filter((place) => wordAt(form, place) < 0);
  const words = form.words.map(({ word, start }) => ({ word, after: entryOfPlace(form, start) }));
  const jobs = places.flatMap((place) => [allJobs[2 * place], allJobs[2 * place + 1]]);
  const tiers = places.map((place) => allRanks[place]);
  // A lottery may have broken the ties among a word's pairs.
  const again = spellOutCouple({ own: form.own, words, jobs, tiers }, isNear);
  if (!sameItems(again.jobs, allJobs) || !sameItems(again.ranks, allRanks)) return { ...draft, own };
  const ranks = places.map((place) => draft.ranks[place]);
  return { ...draft, own, words, ranks, tiers: new Set(tiers).size < tiers.length ? tiers : undefined };
}

/** The lists of a couple made of two singles. An own list cannot have `*`, so that is left out. */
export function joinedLists(
  partners: readonly ListDraft<string>[],
  words: readonly CoupleWord[],
): Required<Pick<CoupleDraft, 'own' | 'words' | 'ranks'>> {
  const [first, second] = partners.map(({ ranks, tiers }) => ({ ranks, ...(tiers && { tiers }) }));
  return { own: [first, second], words: words.map((word) => ({ word, after: 0 })), ranks: [] };
}
