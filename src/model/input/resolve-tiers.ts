// Turns a draft's ties, open lists and common order into a market's columns.
import { NONE, type MarketLists } from '../market/market';
import { singlePastLimit, spellOut } from '../market/open-lists';
import { ranksIfTied } from '../market/ranks';
import { figure } from '../words/english';
import type { Directory } from './directory';
import { rankCount, type ListDraft, type MarketDraft } from './draft';
import type { Findings } from './findings';
import { LIMITS } from './limits';
import { withWordsSpelledOut } from './resolve-couples';

/** Numbers the tiers 1, 2, 3, … whatever numbers the reader gave them. */
export function ranksOf(lists: readonly ListDraft<unknown>[], start: Int32Array): Int32Array | undefined {
  if (!lists.some(({ tiers }) => tiers)) return undefined;
  const ranks = new Int32Array(start[lists.length]);
  lists.forEach(({ tiers }, owner) => {
    const length = start[owner + 1] - start[owner];
    for (let [entry, rank] = [0, 0]; entry < length; entry++)
      ranks[start[owner] + entry] = entry > 0 && tiers && tiers[entry] === tiers[entry - 1] ? rank : ++rank;
  });
  return ranksIfTied(ranks, start);
}

export function writtenCounts(lists: readonly ListDraft<unknown>[]): Int32Array | undefined {
  if (!lists.some(({ open }) => open)) return undefined;
  return Int32Array.from(lists, (list) => (list.open ? rankCount(list) : NONE));
}

/** `lists` has the draft's written entries. */
export function withTiers(
  lists: MarketLists,
  draft: MarketDraft,
  directory: Directory,
  findings: Findings,
): MarketLists {
  const { jobs, applicants } = draft;
  const tiered = {
    ...lists,
    optionRanks: ranksOf(applicants, lists.optionStart),
    contractRanks: ranksOf(jobs, lists.contractStart),
    writtenOptions: writtenCounts(applicants),
    writtenContracts: writtenCounts(jobs),
  };
  const written = withWordsSpelledOut(tiered, draft, directory, findings);
  const most = LIMITS['pairs that * stands for'];
  const index = singlePastLimit(written, most);
  if (index === NONE) return spellOut(written);
  const [singles, openJobs] = [applicants, jobs].map((side) => figure(side.filter(({ open }) => open).length));
  const cause = `${singles} singles who would take any job and ${openJobs} jobs that would take anyone make more than ${figure(most)} pairs, which is the limit; end these singles' lists without *`;
  findings.add('over-limit', { side: 'applicant', index, star: true }, cause);
  return spellOut({ ...written, writtenOptions: undefined });
}
